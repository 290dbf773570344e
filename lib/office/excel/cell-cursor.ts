import type { Element } from '../../engine/xml/element.js';
import { areaOf, columnOf, liesIn, type Area, type Position } from './areas.js';

/** `previous` is the column of the cell before it. */
export const columnOfCell = (cell: Element, previous: number): number =>
  columnOf(/^\$?([A-Z]{1,3})\$?\d/i.exec(cell.get('r') ?? '')?.[1] ?? '') || previous + 1;

/** Follows a sheet's rows and cells. One that does not say where it is comes after the last. */
export class CellCursor implements Position {
  row = 0;
  /** Whether the cell holds what a formula gave. Of an array's cells, only the first has the formula. */
  isResult = false;
  private arrays: Area[] = [];
  /** The row's cells since the last whose column is known. Parsing their tags is slow, and seldom needed. */
  private readonly unplaced: Element[] = [];
  private lastColumn = 0;

  get column(): number {
    for (const cell of this.unplaced) this.lastColumn = columnOfCell(cell, this.lastColumn);
    this.unplaced.length = 0;
    return this.lastColumn;
  }

  enterRow(row: Element): void {
    this.row = Number(row.get('r') ?? this.row + 1);
    this.lastColumn = this.unplaced.length = 0;
    this.arrays = this.arrays.filter(({ bottom }) => bottom >= this.row);
  }

  enterCell(cell: Element): void {
    this.unplaced.push(cell);
    const formula = cell.child('x:f');
    const isArray = formula?.get('t') === 'array' || formula?.get('t') === 'dataTable';
    const area = isArray ? areaOf(formula.get('ref') ?? '') : undefined;
    if (area) this.arrays.push(area);
    this.isResult = formula !== undefined || this.arrays.some((array) => liesIn(this, array));
  }
}
