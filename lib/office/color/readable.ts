// Chooses another colour for text or a line that cannot be read on its ground.
import type { Contrast } from '../../findings/catalogue/colors.js';
import { memoized } from '../../memoize.js';
import { hexOfTarget, tintedName } from './color-use.js';
import type { Colors } from './inherited-colors.js';
import { contrast, tinted } from './values.js';

/** WCAG's least contrast for large text, and for body text. */
export const LEAST_CONTRAST = 3;
export const GOOD_CONTRAST = 4.5;

/** Those of Office's picker first, as they are the nearest. */
const TINTS = [-0.25, 0.4, -0.5, 0.6, -0.65, 0.8, -0.75, -0.9];
/** The theme's dark and light colours, and then black and white. */
export const PLAIN_COLORS = ['dk1', 'lt1', 'dk2', 'lt2', '000000', 'FFFFFF'];

/** A file has few colours, and each of its runs asks. */
const contrastOf = memoized((text) => memoized((ground) => contrast(text, ground)));

/** Undefined if the text can be read, or a colour is not known. */
export function lowContrastOf(text: string | undefined, ground: string | undefined): Contrast | undefined {
  if (text === undefined || ground === undefined) return undefined;
  const ratio = contrastOf(text)(ground);
  return ratio < LEAST_CONTRAST ? { text, ground, ratio: Math.floor(ratio * 10) / 10 } : undefined;
}

/** The same hue, darker and lighter. `link` is the theme colour that it is, if any. */
export const tintsOf = (hex: string, link?: string): string[] =>
  TINTS.map((tint) => (link ? tintedName(link, tint) : tinted(hex, tint)));

/** The first of the targets that has that contrast on all the grounds. */
export const firstReadable = (
  targets: readonly string[],
  grounds: readonly string[],
  least: number,
  colors: Colors,
): string | undefined =>
  targets.find((target) => {
    const hex = hexOfTarget(target, colors);
    return hex !== undefined && grounds.every((ground) => contrast(hex, ground) >= least);
  });

export const isDark = (hex: string): boolean => contrast(hex, 'FFFFFF') > contrast(hex, '000000');
