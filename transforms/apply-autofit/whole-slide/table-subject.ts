import type { Frame } from '../../../lib/index.js';
import { joined, rectangleOn, regionOf } from '../../../lib/office/drawing/geometry.js';
import { FULL_SIZE } from '../../../lib/office/drawing/layout/steps.js';
import {
  cutWordsIn,
  growRows,
  layOutCell,
  type MeasuredTable,
} from '../../../lib/office/drawing/layout/table-layout.js';
import { sum } from '../../../lib/sum.js';
import { stretched, type Sizing } from '../../../lib/typography/lines/sizing.js';
import { errorOf, Subject, type Choice, type Goal, type Layout, type Typesetting } from './subject.js';

/** A table that ends right at the slide's edge looks cut off. */
const BOTTOM_MARGIN = 9;

/** All the cells of a table, which share one choice. */
export class TableSubject extends Subject {
  readonly reference: Layout;

  /** `fit` makes rows lower, where their text allows, until the table is no higher than `tallest`. */
  constructor(
    private readonly frame: Frame,
    readonly table: MeasuredTable,
    old: MeasuredTable,
    private readonly goal: Goal,
    private readonly tallest: number,
  ) {
    super(table.cells, old.cells, goal);
    const oldSizing = stretched(FULL_SIZE, 1 - errorOf(this.oldTexts, this.texts));
    this.reference =
      goal === 'keep' ? this.layoutOf(old, oldSizing) : this.rowsOf(table.width, table.rowHeights, []);
  }

  layOut(sizeOf: Choice['sizeOf']): Typesetting {
    return { layouts: [this.layoutOf(this.table, this.sizingOf(sizeOf))] };
  }

  private sizingOf(sizeOf: Choice['sizeOf']): Sizing {
    return stretched({ sizeOf, lineReduction: 0 }, 1 + this.error);
  }

  private layoutOf({ cells, rowHeights, width }: MeasuredTable, sizing: Sizing): Layout {
    const blocks = cells.map((cell) => layOutCell(cell, sizing));
    const cutWords = cutWordsIn(blocks);
    const grown = growRows(cells, blocks, rowHeights);
    const excess = sum(grown) - this.tallest;
    if (this.goal === 'keep' || excess <= 0) return this.rowsOf(width, grown, cutWords);

    const noHeights = rowHeights.map(() => 0);
    const needed = growRows(cells, blocks, noHeights).map((height, row) => Math.min(height, grown[row] ?? 0));
    const share = Math.min(1, (excess + BOTTOM_MARGIN) / (sum(grown) - sum(needed)));
    const lowered = grown.map((height, row) => height - (height - (needed[row] ?? 0)) * share);
    return { rowHeights: lowered, ...this.rowsOf(width, lowered, cutWords) };
  }

  /** Row by row, so that a row cannot slide under something that was laid over another. */
  private rowsOf(width: number, heights: readonly number[], cutWords: Layout['cutWords']): Layout {
    let bottom = 0;
    const regions = heights.map((height) =>
      regionOf([rectangleOn(this.frame, 0, bottom, width, (bottom += height))]),
    );
    return { regions, whole: joined(regions), overflow: 0, cutWords, wraps: [] };
  }
}
