// The cells of a row that hold something.
import type { Element } from '../../../lib/index.js';
import type { Position } from '../../../lib/office/excel/areas.js';
import { columnOfCell } from '../../../lib/office/excel/cell-cursor.js';
import { richTextOf, storedTextOf, type RichText } from '../../../lib/office/excel/layout/rich-text.js';
import { formatIndexOf } from '../../../lib/office/excel/styles.js';
import type { CellStyle, Workbook } from './workbook.js';

export interface Cell extends Position {
  readonly style: CellStyle;
  /** A formula without a stored result has '', and still keeps its neighbours' text out. */
  readonly content: RichText | number;
}

export function cellsOf(element: Element, row: number, workbook: Workbook): Cell[] {
  const cells: Cell[] = [];
  const elements = element.children('x:c');
  // Parsing a tag is slow, so the blank cells, which are most, are asked for their column only if the next has none.
  let [column, placed] = [0, 0];
  elements.forEach((cell, index) => {
    if (!cell.firstElement) return;
    const unplaced = cell.get('r') === undefined ? elements.slice(placed, index + 1) : [cell];
    column = unplaced.reduce((previous, each) => columnOfCell(each, previous), column);
    placed = index + 1;
    const style = workbook.styles[formatIndexOf(cell)] ?? workbook.styles[0];
    if (style) cells.push({ row, column, style, content: contentOf(cell, workbook) });
  });
  return cells;
}

function contentOf(cell: Element, { strings, inherited, normal }: Workbook): Cell['content'] {
  const value = cell.child('x:v');
  if (!value) {
    const inline = cell.child('x:is');
    return inline ? richTextOf(inline, inherited, normal) : '';
  }
  const { text } = value;
  const type = cell.get('t') ?? 'n';
  if (text === '') return '';
  if (type === 's') return strings.all[Number(text)] ?? '';
  // A date in ISO form shows in its number format, and not as it is stored.
  if (type === 'd') return '';
  return type === 'n' ? Number(text) : storedTextOf(value, type);
}
