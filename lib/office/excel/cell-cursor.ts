import type { Element } from '../../engine/xml/element.js';
import { areaOf, columnOf, liesIn, type Area, type Position } from './areas.js';

/** `previous` is the column of the cell before it. */
export const columnOfCell = (cell: Element, previous: number): number =>
  columnOf(/^\$?([A-Z]{1,3})\$?\d/i.exec(cell.get('r') ?? '')?.[1] ?? '') || previous + 1;

/** Follows a sheet's rows and cells. One that does not say where it is comes after the last. */
export class CellCursor implements Position {
  row = 0;
  column = 0;
  /** Whether the cell holds what a formula gave. Of an array's cells, only the first has the formula. */
  isResult = false;
  private arrays: Area[] = [];

  enterRow(row: Element): void {
    this.row = Number(row.get('r') ?? this.row + 1);
    this.column = 0;
    this.arrays = this.arrays.filter(({ bottom }) => bottom >= this.row);
  }

  enterCell(cell: Element): void {
    this.column = columnOfCell(cell, this.column);
    const formula = cell.child('x:f');
    const isArray = formula?.get('t') === 'array' || formula?.get('t') === 'dataTable';
    const area = isArray ? areaOf(formula.get('ref') ?? '') : undefined;
    if (area) this.arrays.push(area);
    this.isResult = formula !== undefined || this.arrays.some((array) => liesIn(this, array));
  }
}
