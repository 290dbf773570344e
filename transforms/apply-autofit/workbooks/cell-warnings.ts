// Tells of the cells of one sheet that no longer fit: once for each column and kind of fault.
import type { Part } from '../../../lib/index.js';
import { addressOf } from '../../../lib/office/excel/areas.js';
import { plainTextOf } from '../../../lib/office/excel/layout/rich-text.js';
import { firstWords } from '../../../lib/wording/first-words.js';
import { numeral } from '../../../lib/wording/lists.js';
import { cutWordMessage } from '../old-faults.js';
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
      const others = more > 0 ? ` (and ${numeral(more)} more in its column)` : '';
      const code = fault.code === 'cut-word' ? 'cut-word' : 'overflow';
      part.warn(code, `in cell ${addressOf(cell)}${others}, ${reasonOf(fault, cell)}`, {
        sheet,
        cell: { row, column },
        text,
      });
    }
  }
}

function reasonOf(fault: CellFault, { content }: Cell): string {
  if (fault.code === 'cut-word') return cutWordMessage(fault.word);
  return typeof content === 'number' ? 'the number shows as ###' : 'the text is clipped';
}
