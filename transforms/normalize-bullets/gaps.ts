// The room between a bullet and its text. Lengths are in points.
import type { BulletStyle } from '../../lib/index.js';
import { bulletSizeOf } from '../../lib/office/drawing/styles/paragraph-style.js';
import { characterIn, fontIn, lookAlikeOf } from './glyphs.js';
import type { Look } from './house-style.js';

/** As shares of the bullet's size, near those of Arial. */
const WIDTHS: [characters: string, width: number][] = [
  ['•·∙◦▪▫‣⁃-*›', 0.35],
  ['–»>o§', 0.56],
  ['●○■□', 0.6],
  ['—―→・', 1],
];
const OTHER_WIDTH = 0.8;
/** Symbol fonts hold many small dots and arrows. */
const UNKNOWN_SYMBOL_WIDTH = 0.56;

/** As shares of the text's size. Office's own templates go down to about the first. */
const LEAST_GAP = 0.2;
const CLEAR_GAP = 0.38;

function widthOf(bullet: BulletStyle, textSize: number): number {
  const seen = lookAlikeOf(characterIn({ bullet }), fontIn({ bullet }));
  const width =
    seen === undefined
      ? UNKNOWN_SYMBOL_WIDTH
      : (WIDTHS.find(([characters]) => seen !== '' && characters.includes(seen))?.[1] ?? OTHER_WIDTH);
  return width * bulletSizeOf(bullet, textSize);
}

/** Where the bullet stands, or the first line of a paragraph that has none. */
export const startOf = ({ marginLeft, indent }: Omit<Look, 'bullet'>): number =>
  Math.max(0, marginLeft + indent);

/** With less than this hanging indent, the bullet seems to touch its text. */
export const leastHang = (bullet: BulletStyle, size: number): number =>
  widthOf(bullet, size) + LEAST_GAP * size;

export const clearHang = (bullet: BulletStyle, size: number): number =>
  widthOf(bullet, size) + CLEAR_GAP * size;

export const isTight = ({ bullet, indent }: Look, size: number): boolean => -indent < leastHang(bullet, size);

/** Whether a change leaves a bullet tight against its text, and tighter than it was. A new bullet has no `before`. */
export function jams(after: Look, before: Look | undefined, size: number): boolean {
  const gapOf = ({ bullet, indent }: Look): number => -indent - widthOf(bullet, size);
  return isTight(after, size) && (!before || gapOf(after) < gapOf(before) - 0.01);
}

/** The bullet stays where it is, and the text moves away from it. */
export function widened(look: Look, size: number): Look {
  const hang = clearHang(look.bullet, size);
  return { bullet: look.bullet, marginLeft: startOf(look) + hang, indent: -hang };
}

/** The text size that `clearHang` gives this hanging indent for, if there is a whole one. */
export function sizeClearedBy({ bullet, indent }: Look): number | undefined {
  const base = clearHang(bullet, 0);
  const size = (-indent - base) / (clearHang(bullet, 1) - base);
  return Math.abs(size - Math.round(size)) < 0.001 ? Math.round(size) : undefined;
}
