import { groupBy } from '../../../lib/group-by.js';
import type { PartInfo } from '../../../lib/index.js';
import type { Position, Range } from '../../../lib/office/excel/areas.js';

/** Finds a cell in a range without looking at each: a workbook may ask that for a million formulas. */
export class CellIndex<Cell extends Position & { sheet: PartInfo }> {
  private readonly sheets = new Map<PartInfo, Map<number, Cell[]>>();

  constructor(cells: readonly Cell[]) {
    const byRow = cells.toSorted((one, other) => one.row - other.row);
    for (const [sheet, own] of groupBy(byRow, (cell) => cell.sheet)) {
      const columns = groupBy(own, (cell) => cell.column);
      this.sheets.set(sheet, columns);
    }
  }

  firstIn({ sheet, area }: Range): Cell | undefined {
    for (const columns of sheet ? [this.sheets.get(sheet) ?? []] : this.sheets.values()) {
      for (const [column, cells] of columns) {
        const cell = area.left <= column && column <= area.right ? firstFrom(cells, area.top) : undefined;
        if (cell && cell.row <= area.bottom) return cell;
      }
    }
    return undefined;
  }
}

function firstFrom<Cell extends Position>(byRow: readonly Cell[], row: number): Cell | undefined {
  let [low, high] = [0, byRow.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((byRow[middle]?.row ?? row) < row) low = middle + 1;
    else high = middle;
  }
  return byRow[low];
}
