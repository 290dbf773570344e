// Excel shows a line break only in a cell that wraps its text, and that is a matter of the cell's format.
import { finding } from '../../../lib/findings/finding.js';
import { groupBy } from '../../../lib/group-by.js';
import type { Element, OfficeFile } from '../../../lib/index.js';
import { addressOf } from '../../../lib/office/excel/areas.js';
import { CellCursor } from '../../../lib/office/excel/cell-cursor.js';
import { workbookStylesOf } from '../../../lib/office/excel/styles.js';
import { isTrue } from '../../../lib/office/values.js';
import type { ChangedCell } from './cell-changes.js';

const lineCount = (text: string): number => text.split('\n').length;

/** Gives each cell that gains a line break a copy of its format that wraps, and lets its row grow. */
export async function wrapCells(file: OfficeFile, changed: readonly ChangedCell[]): Promise<void> {
  const cells = changed.filter(({ text, newText }) => lineCount(newText) > lineCount(text));
  if (cells.length === 0) return;
  const wrapping = await addWrappingFormats(file, new Set(cells.map(({ style }) => style)));
  for (const [sheet, own] of groupBy(cells, (cell) => cell.sheet)) {
    const formats = new Map(own.map((cell) => [addressOf(cell), wrapping.get(cell.style)]));
    const rows = new Set(own.map(({ row }) => row));
    file.edit(sheet, (part) => {
      const cursor = new CellCursor();
      const hidden: string[] = [];
      let isHeightFixed = false;
      return {
        'x:row': {
          start(row) {
            cursor.enterRow(row);
            isHeightFixed = isTrue(row.get('customHeight'));
            if (rows.has(cursor.row) && !isHeightFixed) row.set('ht', undefined);
          },
        },
        'x:c'(cell) {
          cursor.enterCell(cell);
          const address = rows.has(cursor.row) ? addressOf(cursor) : '';
          if (!formats.has(address)) return;
          const format = formats.get(address);
          if (format !== undefined) cell.set('s', format);
          if (format === undefined || isHeightFixed) hidden.push(address);
        },
        'x:worksheet': {
          end() {
            if (hidden.length === 0) return;
            part.warn(finding('line-hidden/cells', { cells: hidden }));
          },
        },
      };
    });
  }
}

/** For each format that is wanted and exists, the index of one like it that wraps. */
async function addWrappingFormats(
  file: OfficeFile,
  wanted: ReadonlySet<number>,
): Promise<Map<number, number>> {
  const { part, formats } = await workbookStylesOf(file);
  const wrapping = new Map<number, number>();
  let count = formats.length;
  for (const [index, { alignment }] of formats.entries()) {
    if (wanted.has(index)) wrapping.set(index, isTrue(alignment?.get('wrapText')) ? index : count++);
  }
  const extend = (list: Element): void => {
    const originals = list.children('x:xf').filter((_, index) => (wrapping.get(index) ?? index) !== index);
    list.append(...originals.map(wrapped));
    list.set('count', count);
  };
  if (part && count > formats.length) file.edit(part, () => ({ 'x:cellXfs': extend }));
  return wrapping;
}

function wrapped(format: Element): Element {
  const copy = format.copy();
  if (!copy.child('x:alignment')) copy.prepend({ name: 'x:alignment' });
  copy.child('x:alignment')?.set('wrapText', '1');
  copy.set('applyAlignment', '1');
  return copy;
}
