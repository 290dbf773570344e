import type { Finding } from '../../../lib/findings/finding.js';
import type { Counted } from '../../../lib/findings/records.js';
import type { Report } from '../../../lib/index.js';

/** Something in a part that a run would change. It is off brand if a page shows it. */
export interface Change {
  readonly part: string;
  readonly finding: Finding;
  /** For what a page may inherit and yet not show: a font's key, a colour in hex, or the old words. */
  readonly value?: string;
  /** Set for a font that the run leaves to the bullets that have it. */
  readonly sparesBullets?: boolean;
}

export interface Replacement {
  from: string;
  to: string;
}

/** One group of a trial's records. */
export const talliedBy = <Fields = object>(records: Report['records'], transform: string, group: string) =>
  (records[transform]?.[group] ?? []) as Counted<Fields & { part: string }>;
