import type { Part, Visitor } from '../../lib/index.js';
import type { FontLibrary } from '../../lib/typography/metrics/font-library.js';

export interface KeepSettings {
  readonly fonts: FontLibrary;
  /** In points. */
  readonly minFontSize: number;
}

/** Gives the handlers for the parts of one file. */
export type Keeper = (part: Part) => Visitor | undefined;
