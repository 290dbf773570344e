import type { PartInfo } from '../../engine/package/part.js';
/** Both count from 1. */
export interface Position {
  readonly row: number;
  readonly column: number;
}

export interface Area {
  readonly top: number;
  readonly left: number;
  readonly bottom: number;
  readonly right: number;
}

/** How many further rows and columns a formula is filled into. */
export interface Spread {
  readonly rows: number;
  readonly columns: number;
}

export const NO_SPREAD: Spread = { rows: 0, columns: 0 };
export const WHOLE_SHEET: Area = { top: 1, left: 1, bottom: Infinity, right: Infinity };

const CELL = /^\$?[A-Z]{1,3}\$?\d+$/i;
const CORNER = /^(?:(\$?)([A-Z]{1,3}))?(?:(\$?)(\d+))?$/i;

export function columnOf(letters: string): number {
  let column = 0;
  // In either case, the low five bits of a letter's code are its place in the alphabet.
  for (let at = 0; at < letters.length; at++) column = column * 26 + (letters.charCodeAt(at) & 0b11111);
  return column;
}

/** For "B2", "$B$2:$D$9", "B:D" or "2:9". A corner without "$" moves along as its formula is filled. */
export function areaOf(reference: string, spread = NO_SPREAD): Area | undefined {
  if (!reference.includes(':') && !CELL.test(reference)) return undefined;
  const [rows, columns]: [number[], number[]] = [[], []];
  for (const corner of reference.split(':')) {
    const [found, isColumnFixed, letters, isRowFixed, digits] = CORNER.exec(corner) ?? [];
    if (!found) return undefined;
    if (letters) columns.push(columnOf(letters), columnOf(letters) + (isColumnFixed ? 0 : spread.columns));
    else columns.push(1, Infinity);
    if (digits) rows.push(Number(digits), Number(digits) + (isRowFixed ? 0 : spread.rows));
    else rows.push(1, Infinity);
  }
  return {
    top: Math.min(...rows),
    left: Math.min(...columns),
    bottom: Math.max(...rows),
    right: Math.max(...columns),
  };
}

export const liesIn = ({ row, column }: Position, { top, left, bottom, right }: Area): boolean =>
  top <= row && row <= bottom && left <= column && column <= right;

export function addressOf({ row, column }: Position): string {
  let letters = '';
  for (let rest = column; rest > 0; rest = Math.floor((rest - 1) / 26)) {
    letters = (((rest - 1) % 26) + 10).toString(36) + letters;
  }
  return `${letters.toUpperCase()}${row}`;
}

/** Without a sheet, it is that area of every sheet. */
export interface Range {
  readonly sheet: PartInfo | undefined;
  readonly area: Area;
}
