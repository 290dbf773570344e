// The cells of a row that show something.
import { asRead } from '../../../lib/authoring/handlers.js';
import type { Element } from '../../../lib/index.js';
import type { Position } from '../../../lib/office/excel/areas.js';
import { columnOfCell } from '../../../lib/office/excel/cell-cursor.js';
import { storedTextOf, type RichText } from '../../../lib/office/excel/layout/rich-text.js';
import { formatIndexOf } from '../../../lib/office/excel/styles.js';
import type { Versions } from '../versions.js';
import type { CellStyle } from './cell-styles.js';
import { versionsOfText, type Workbook } from './workbook.js';

export interface Cell extends Position {
  readonly style: CellStyle;
  readonly content: Versions<RichText> | number;
  /** Of its shared string. */
  readonly stringIndex: number | undefined;
}

export function cellsOf(
  row: Element,
  rowNumber: number,
  workbook: Workbook,
  styles: readonly CellStyle[],
): Cell[] {
  const cells: Cell[] = [];
  let column = 0;
  for (const cell of row.children('x:c')) {
    column = columnOfCell(cell, column);
    if (!cell.firstElement) continue;
    const type = cell.get('t') ?? 'n';
    const stringIndex = type === 's' ? Number(cell.child('x:v')?.text) : undefined;
    const content =
      stringIndex === undefined ? contentOf(cell, type, workbook) : workbook.strings[stringIndex];
    const style = styles[formatIndexOf(cell)] ?? styles[0];
    if (style && content !== undefined) cells.push({ row: rowNumber, column, style, content, stringIndex });
  }
  return cells;
}

function contentOf(cell: Element, type: string, workbook: Workbook): Cell['content'] | undefined {
  const inline = cell.child('x:is');
  if (inline) return versionsOfText(inline, workbook);
  const value = cell.child('x:v');
  if (!value) return undefined;
  if (type === 'n') return Number(value.text);
  return { old: storedTextOf(asRead(value), type), now: storedTextOf(value, type) };
}
