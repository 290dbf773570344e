// Finds the cells that a rule matches, and where they lie, for the texts that are copies of them.
import type { Element, OfficeFile, PartInfo } from '../../lib/index.js';
import { decodeExcelString } from '../shared/excel-strings.js';
import { stringPieces } from './pieces.js';
import type { Replacer } from './replacer.js';

export interface MatchedCell {
  readonly sheet: PartInfo;
  /** Both count from 1. */
  readonly row: number;
  readonly column: number;
  readonly text: string;
  /** False for a formula's value, a number, and a string out of scope. */
  readonly isReached: boolean;
}

export interface Area {
  readonly top: number;
  readonly left: number;
  readonly bottom: number;
  readonly right: number;
}

const AREA = /^\$?([A-Z]{1,3})\$?(\d+)(?::\$?([A-Z]{1,3})\$?(\d+))?$/i;

/** For "B2" or "$B$2:$D$9". */
export function areaOf(reference: string): Area | undefined {
  const [, first, top, last = first, bottom = top] = AREA.exec(reference) ?? [];
  if (first === undefined || last === undefined) return undefined;
  const columnOf = (letters: string): number =>
    Array.from(letters).reduce((sum, letter) => sum * 26 + parseInt(letter, 36) - 9, 0);
  return { top: Number(top), left: columnOf(first), bottom: Number(bottom), right: columnOf(last) };
}

export const liesIn = ({ row, column }: MatchedCell, { top, left, bottom, right }: Area): boolean =>
  top <= row && row <= bottom && left <= column && column <= right;

const textOf = (holder: Element): string =>
  stringPieces(holder)
    .map(({ text }) => text)
    .join('');

export async function findMatchedCells(file: OfficeFile, replacer: Replacer): Promise<MatchedCell[]> {
  const shared = new Map<number, string>();
  const strings = file.parts.find(({ kind }) => kind === 'strings');
  let count = 0;
  if (strings) {
    await file.read(strings, () => ({
      'x:si'(holder) {
        const text = textOf(holder);
        if (replacer.changes(text)) shared.set(count, text);
        count++;
      },
    }));
  }

  const cells: MatchedCell[] = [];
  for (const sheet of file.parts.filter(({ kind }) => kind === 'sheets')) {
    // A row or a cell that does not say where it is follows the last one.
    let [row, column] = [0, 0];
    await file.read(sheet, () => ({
      'x:row': { start: (element) => ([row, column] = [Number(element.get('r') ?? row + 1), 0]) },
      'x:c'(cell) {
        column = areaOf(cell.get('r') ?? '')?.left ?? column + 1;
        const [type, inline, value = ''] = [cell.get('t'), cell.child('x:is'), cell.child('x:v')?.text];
        const text =
          type === 's' ? shared.get(Number(value)) : inline ? textOf(inline) : decodeExcelString(value);
        if (text === undefined || (type !== 's' && !replacer.changes(text))) return;
        const isString = type === 's' || inline !== undefined || (type === 'str' && !cell.child('x:f'));
        const isReached = isString && file.isSelected(type === 's' && strings ? strings : sheet);
        cells.push({ sheet, row, column, text, isReached });
      },
    }));
  }
  return cells;
}
