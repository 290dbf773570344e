import type { Contrast } from '../../../lib/findings/catalogue/colors.js';
import type { About } from '../../../lib/index.js';
import { lowContrastOf } from '../../../lib/office/color/readable.js';

export type Pair = readonly [text: string | undefined, ground: string | undefined];

export const isUnreadable = (pair: Pair): boolean => lowContrastOf(...pair) !== undefined;

/** If text that could be read no longer can. */
export function lossOf(before: Pair, after: Pair): Contrast | undefined {
  return before.includes(undefined) || isUnreadable(before) ? undefined : lowContrastOf(...after);
}

/** The `colors` of a warning. */
export const colorsOf = ({ text, ground }: Contrast): About['colors'] => ({ text, ground });

/** The same for losses that need only one warning. */
export const keyOf = ({ text, ground }: Contrast): string => `${text} ${ground}`;
