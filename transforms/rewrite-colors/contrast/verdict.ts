import type { Contrast } from '../../../lib/findings/catalogue/colors.js';
import type { About } from '../../../lib/index.js';
import { memoized } from '../../../lib/memoize.js';
import { LEAST_CONTRAST } from '../../../lib/office/color/readable.js';
import { contrast } from '../../../lib/office/color/values.js';

export type Pair = readonly [text: string | undefined, ground: string | undefined];

/** A file has few colours, and each of its runs asks. */
const contrastOf = memoized((text) => memoized((ground) => contrast(text, ground)));

export function isUnreadable([text, ground]: Pair): boolean {
  return text !== undefined && ground !== undefined && contrastOf(text)(ground) < LEAST_CONTRAST;
}

/** If text that could be read no longer can. */
export function lossOf(before: Pair, after: Pair): Contrast | undefined {
  if (before.includes(undefined) || isUnreadable(before) || !isUnreadable(after)) return undefined;
  const [text = '', ground = ''] = after;
  const ratio = Math.floor(contrast(text, ground) * 10) / 10;
  return { text, ground, ratio };
}

/** The `colors` of a warning. */
export const colorsOf = ({ text, ground }: Contrast): About['colors'] => ({ text, ground });

/** The same for losses that need only one warning. */
export const keyOf = ({ text, ground }: Contrast): string => `${text} ${ground}`;
