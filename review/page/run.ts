import type { Report } from '../../lib/index.js';
import type { Inspection } from '../../transforms/inspect/index.js';
import type { TextRule } from '../../transforms/replace-text/index.js';
import type { Thumbnails } from '../thumbnails.js';

/** What is known of the run as a whole. */
export interface Run extends Omit<Report, 'status'> {
  readonly kind: 'rewrite' | 'dry-run' | 'inspection';
  /** Of an inspection. */
  readonly fonts?: Inspection['fonts'];
  readonly colors?: Inspection['colors'];
  readonly pictures?: Inspection['pictures'];
  /** Of an inspection with a brand. */
  readonly scores?: Inspection['scores'];
  readonly offBrand?: Inspection['offBrand'];
  readonly textRules?: readonly TextRule[];
  readonly thumbnails?: Thumbnails;
}
