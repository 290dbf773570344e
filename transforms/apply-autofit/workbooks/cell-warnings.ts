// Tells of the cells of one sheet that no longer fit: once for each column and kind of fault.
import { finding, type Finding } from '../../../lib/findings/finding.js';
import type { Part } from '../../../lib/index.js';
import { addressOf } from '../../../lib/office/excel/areas.js';
import { plainTextOf } from '../../../lib/office/excel/layout/rich-text.js';
import { firstWords } from '../../../lib/wording/first-words.js';
import type { CellFault } from './cell-fit.js';
import type { Cell } from './row-cells.js';

export class CellWarnings {
  private readonly firsts = new Map<string, { cell: Cell; fault: CellFault; more: number }>();

  add(cell: Cell, fault: CellFault): void {
    const key = `${cell.column} ${fault.code} ${typeof cell.content}`;
    const first = this.firsts.get(key);
    if (first) first.more++;
    else this.firsts.set(key, { cell, fault, more: 0 });
  }

  report(part: Part, sheet: string | undefined): void {
    for (const { cell, fault, more } of this.firsts.values()) {
      const { row, column, content } = cell;
      const text = typeof content === 'number' ? undefined : firstWords(plainTextOf(content.now));
      part.warn(findingOf(fault, cell, more), { sheet, cell: { row, column }, text });
    }
  }
}

function findingOf(fault: CellFault, cell: Cell, more: number): Finding {
  const where = { address: addressOf(cell), more };
  if (fault.code === 'cut-word') return finding('cut-word/cell', { ...where, word: fault.word });
  return finding(typeof cell.content === 'number' ? 'overflow/cell-number' : 'overflow/cell-text', where);
}
