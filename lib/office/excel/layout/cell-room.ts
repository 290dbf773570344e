// How much room a cell gives its text. Lengths are in points.
import type { Element } from '../../../engine/xml/element.js';
import { isTrue, numberOf } from '../../values.js';
import { CELL_PADDING } from './grid.js';

export interface Alignment {
  readonly horizontal: string;
  readonly wraps: boolean;
  /** At an angle, or in stacked letters. */
  readonly isTurned: boolean;
  /** False for text that shrinks to fit, is repeated to fill its cell, or is turned. */
  readonly isChecked: boolean;
  /** In digits. */
  readonly indent: number;
}

/** Text runs on over empty cells. This many of them are room enough. */
const MOST_NEIGHBOURS = 50;
/** A step of indent is this much wider than a digit. */
const INDENT_EXTRA = 1.5;

/** For an `x:alignment`. */
export function alignmentOf(alignment: Element | undefined): Alignment {
  const horizontal = alignment?.get('horizontal') ?? 'general';
  const vertical = alignment?.get('vertical') ?? '';
  const wraps = isTrue(alignment?.get('wrapText')) || /justify|distributed/.test(horizontal + vertical);
  const isTurned = Number(alignment?.get('textRotation') ?? 0) !== 0;
  return {
    horizontal,
    wraps,
    isTurned,
    isChecked: !isTurned && horizontal !== 'fill' && (wraps || !isTrue(alignment?.get('shrinkToFit'))),
    indent: numberOf(alignment?.get('indent')) ?? 0,
  };
}

/** What the margins and the indent leave of some columns' width. */
export const innerWidthOf = (width: number, { indent }: Alignment, digit: number): number =>
  width - CELL_PADDING - indent * (digit + INDENT_EXTRA);

/**
 * For text that does not wrap. `before` and `after` are the nearest columns in its row that are taken, and `widthOf`
 * gives the inner width of some columns.
 */
export function roomToRunOn(
  { column, style }: { readonly column: number; readonly style: Alignment },
  before: number | undefined,
  after: number | undefined,
  widthOf: (first: number, last: number) => number,
): number {
  const toLeft = (): number => widthOf(Math.max((before ?? 0) + 1, column - MOST_NEIGHBOURS), column);
  const toRight = (): number => widthOf(column, Math.min((after ?? Infinity) - 1, column + MOST_NEIGHBOURS));
  if (style.horizontal === 'center') return 2 * Math.min(toLeft(), toRight()) - widthOf(column, column);
  return style.horizontal === 'right' ? toLeft() : toRight();
}
