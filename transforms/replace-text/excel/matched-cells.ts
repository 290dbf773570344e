// Finds the cells that a rule matches, and where they lie, for all that copies them or looks them up.
import { readShared } from '../../../lib/authoring/surveys.js';
import type { OfficeFile, PartInfo } from '../../../lib/index.js';
import type { Position } from '../../../lib/office/excel/areas.js';
import { CellCursor } from '../../../lib/office/excel/cell-cursor.js';
import { eachSharedString, stringOf, stringsPartOf } from '../../../lib/office/excel/shared-strings.js';
import { decodeExcelString } from '../../../lib/office/excel/strings.js';
import type { Replacer } from '../replacer.js';

export interface MatchedCell extends Position {
  readonly sheet: PartInfo;
  readonly text: string;
  /** The index of its format. */
  readonly style: number;
  /** False for a formula's value, a number, and a string out of scope. */
  readonly isReached: boolean;
}

export interface CellSearch {
  readonly cells: MatchedCell[];
  /** The names of the sheets whose cells hold no text: only shared strings, and numbers that no rule matches. */
  readonly textless: Set<string>;
}

export async function searchCells(file: OfficeFile, replacer: Replacer): Promise<CellSearch> {
  const shared = new Map<number, string>();
  const strings = stringsPartOf(file);
  await eachSharedString(file, (text, index) => replacer.changes(text) && shared.set(index, text));

  const cells: MatchedCell[] = [];
  const textless = new Set<string>();
  for (const sheet of file.parts.filter(({ kind }) => kind === 'sheets')) {
    const cursor = new CellCursor();
    textless.add(sheet.name);
    await readShared(file, sheet, () => ({
      'x:row': { start: (row) => cursor.enterRow(row) },
      'x:c'(cell) {
        cursor.enterCell(cell);
        const [inline, value = ''] = [cell.child('x:is'), cell.child('x:v')?.text];
        const mayMatch = inline !== undefined || replacer.changes(decodeExcelString(value));
        if (mayMatch || Number.isNaN(Number(value)) || cell.child('x:f')?.text.includes('"')) {
          textless.delete(sheet.name);
        }
        // Each cell's tag is unlike any other, and so is parsed only where its value may match.
        if (!mayMatch && !shared.has(Number(value))) return;
        const type = cell.get('t');
        const text =
          type === 's' ? shared.get(Number(value)) : inline ? stringOf(inline) : decodeExcelString(value);
        if (text === undefined || (type !== 's' && !replacer.changes(text))) return;
        const isString = type === 's' || ((inline !== undefined || type === 'str') && !cursor.isResult);
        const isReached = isString && file.isSelected(type === 's' && strings ? strings : sheet);
        const { row, column } = cursor;
        cells.push({ sheet, row, column, text, style: Number(cell.get('s') ?? 0), isReached });
      },
    }));
  }
  return { cells, textless };
}
