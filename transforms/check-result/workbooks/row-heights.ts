// Holds the lines of cells against the height of their rows. A merged cell waits until its last row has passed.
import type { Area } from '../../../lib/office/excel/areas.js';

interface Waiting {
  readonly area: Area;
  /** Of its rows down to `reached`. */
  height: number;
  reached: number;
  readonly judge: (height: number) => void;
}

export class RowHeights {
  private waiting: Waiting[] = [];

  /** `defaultHeight` gives that of a row which the sheet does not list. */
  constructor(private readonly defaultHeight: () => number) {}

  /** The merged areas that reach the current row. */
  get areas(): Area[] {
    return this.waiting.map(({ area }) => area);
  }

  /** Call it before `passRow` for the area's first row. */
  wait(area: Area, judge: (height: number) => void): void {
    this.waiting.push({ area, height: 0, reached: area.top - 1, judge });
  }

  /** With Infinity for the row, it ends the sheet. */
  passRow(row: number, height: number): void {
    if (this.waiting.length === 0) return;
    for (const merged of this.waiting) {
      const { bottom } = merged.area;
      const unlisted = Math.max(0, Math.min(row - 1, bottom) - merged.reached);
      merged.height += unlisted * this.defaultHeight() + (row <= bottom ? height : 0);
      merged.reached = row;
      if (row >= bottom) merged.judge(merged.height);
    }
    this.waiting = this.waiting.filter(({ area }) => area.bottom > row);
  }
}
