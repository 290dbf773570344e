import type { Frame } from '../../../lib/index.js';
import { joined, rectangleOn, regionOf } from '../../../lib/office/drawing/geometry.js';
import type { MeasuredText } from '../../../lib/office/drawing/layout/measure-text.js';
import { isSameText } from '../../../lib/office/drawing/layout/same-text.js';
import { FULL_SIZE } from '../../../lib/office/drawing/layout/steps.js';
import {
  cellThatCuts,
  cutWordsIn,
  growRows,
  layOutCell,
  layOutTable,
  type Cell,
  type MeasuredTable,
} from '../../../lib/office/drawing/layout/table-layout.js';
import { sum } from '../../../lib/sum.js';
import { stretched, type Sizing } from '../../../lib/typography/lines/sizing.js';
import {
  errorOf,
  sizesIn,
  type Choice,
  type Goal,
  type Layout,
  type Subject,
  type Typesetting,
} from './subject.js';

/** A table that ends right at the slide's edge looks cut off. */
const BOTTOM_MARGIN = 9;

/** All the cells of a table, which share one choice. */
export class TableSubject implements Subject {
  readonly texts: readonly MeasuredText[];
  readonly oldTexts: readonly MeasuredText[];
  readonly sizes: ReadonlyMap<number, number>;
  readonly changed: boolean;
  readonly reference: Layout;
  readonly keepsLines = [];
  readonly wouldCollapse = false;
  readonly stored = FULL_SIZE;
  readonly storedAsRead = FULL_SIZE;
  private readonly error: number;

  /** `fit` makes rows lower, where their text allows, until the table is no higher than `tallest`. */
  constructor(
    private readonly frame: Frame,
    readonly table: MeasuredTable,
    private readonly old: MeasuredTable,
    private readonly goal: Goal,
    private readonly tallest: number,
  ) {
    this.texts = table.cells.map(({ text }) => text);
    this.oldTexts = old.cells.map(({ text }) => text);
    this.sizes = sizesIn(this.texts);
    this.changed =
      table.cells.length !== old.cells.length ||
      table.cells.some((cell, index) => !isSameText(cell, old.cells[index] ?? cell));
    this.error = errorOf(this.texts, goal === 'keep' ? this.oldTexts : []);
    this.reference =
      goal === 'keep'
        ? this.layoutOf(old, {
            sizeOf: FULL_SIZE.sizeOf,
            lineReduction: 0,
            stretch: 1 - errorOf(this.oldTexts, this.texts),
          })
        : this.rowsOf(table.width, table.rowHeights, []);
  }

  layOut(sizeOf: Choice['sizeOf']): Typesetting {
    return { layouts: [this.layoutOf(this.table, this.sizingOf(sizeOf))] };
  }

  layOutAsRead(): Layout {
    const { rowHeights, cutWords } = layOutTable(this.old);
    return this.rowsOf(this.old.width, rowHeights, cutWords);
  }

  cellThatCuts(word: string, { sizeOf }: Pick<Choice, 'sizeOf'>): Cell | undefined {
    return cellThatCuts(this.table.cells, word, this.sizingOf(sizeOf));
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

    const needed = growRows(
      cells,
      blocks,
      rowHeights.map(() => 0),
    ).map((height, row) => Math.min(height, grown[row] ?? 0));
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
