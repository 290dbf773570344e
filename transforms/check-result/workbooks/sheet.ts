// Reads one version of a sheet, row by row, into a table of its faulty cells.
import type { Element, Visitor } from '../../../lib/index.js';
import { liesIn, type Area } from '../../../lib/office/excel/areas.js';
import { innerWidthOf, roomToRunOn } from '../../../lib/office/excel/layout/cell-room.js';
import { fittedRowHeight, linePitchOf, widestDigitOf } from '../../../lib/office/excel/layout/fonts.js';
import { Grid } from '../../../lib/office/excel/layout/grid.js';
import { plainTextOf } from '../../../lib/office/excel/layout/rich-text.js';
import { isTrue, numberOf } from '../../../lib/office/values.js';
import type { Check } from '../check.js';
import { isPlainlyFaint } from '../legibility.js';
import { CellFaults, Grade, type CellFault } from './cell-faults.js';
import { clippingOf, lowRowOf, numberFaultOf, ONE_LINE, wrap } from './cell-fit.js';
import { CellMeasurer } from './cell-measurer.js';
import { cellsOf, type Cell } from './cells.js';
import { RowHeights } from './row-heights.js';
import type { Workbook } from './workbook.js';

/** What a sheet says after its rows, and so was read ahead. No transform changes it. */
export interface Surveyed {
  /** For its merged cells and its conditional formats. */
  readonly grid: Grid;
  readonly tables: readonly Area[];
}

/** In points. A row or a column that is thinner is a spacer, or hides what it holds on purpose. */
const THINNEST = 4;
/** The contrast ratios under which text is a grade worse than slightly pale. */
const FAINTER = [2, 1.3];

export class Sheet {
  readonly faults = new CellFaults();
  readonly measurer: CellMeasurer;
  /** The sizes of rows and columns in this version. */
  private readonly sizes = new Grid();
  private readonly heights = new RowHeights(() => this.defaultHeight);
  private readonly digit: number;
  private row = 0;
  /** The last that holds anything. */
  lastColumn = 0;

  constructor(
    private readonly workbook: Workbook,
    private readonly surveyed: Surveyed,
    private readonly check: Pick<Check, 'fonts' | 'oldWordsIn'>,
  ) {
    this.measurer = new CellMeasurer(workbook, check.fonts);
    this.digit = widestDigitOf(workbook.normal, check.fonts);
  }

  handlers(): Visitor {
    return {
      ...this.sizes.sizeReader(),
      'x:row': (row) => this.readRow(row),
      'x:sheetData': { end: () => this.heights.passRow(Infinity, 0) },
    };
  }

  /** Of the columns up to the last that holds anything. */
  get width(): number {
    return this.sizes.widthOf(1, this.lastColumn, this.digit);
  }

  private get defaultHeight(): number {
    return (
      this.sizes.defaultRowHeight ?? fittedRowHeight(1, linePitchOf(this.workbook.normal, this.check.fonts))
    );
  }

  private readRow(element: Element): void {
    const row = (this.row = numberOf(element.get('r')) ?? this.row + 1);
    const stated = numberOf(element.get('ht'));
    const height = isTrue(element.get('hidden')) ? 0 : (stated ?? this.defaultHeight);
    const isFixed =
      stated === undefined ? this.sizes.isDefaultHeightFixed : isTrue(element.get('customHeight'));
    const covering = this.heights.areas;
    const cells = height < THINNEST ? [] : cellsOf(element, row, this.workbook);
    this.lastColumn = Math.max(this.lastColumn, cells.at(-1)?.column ?? 0);
    let mayGrow = false;
    for (const [index, cell] of cells.entries()) {
      if (covering.some((area) => liesIn(cell, area))) continue;
      const merge = this.surveyed.grid.mergeAt(cell);
      if (merge) covering.push(merge);
      else mayGrow ||= cell.style.wraps || cell.style.look.size > this.workbook.normal.size;
      this.readCell(cell, merge, [cells[index - 1], cells[index + 1]], isFixed ? height : Infinity);
    }
    // No row fits itself to a merged cell, but one that states no height may have grown for another.
    this.heights.passRow(row, mayGrow && !isFixed && stated === undefined ? Infinity : height);
  }

  private readCell(
    cell: Cell,
    merge: Area | undefined,
    [before, after]: (Cell | undefined)[],
    height: number,
  ): void {
    const { faults, measurer, sizes, digit } = this;
    const { column, content, style } = cell;
    const outer = sizes.widthOf(column, merge?.right ?? column, digit);
    const shown = typeof content === 'number' ? measurer.shownNumber(content, style) : content;
    if (outer < THINNEST || style.isBlanked || !/\S/.test(plainTextOf(shown))) return;
    faults.add(cell, this.faintnessOf(cell));
    for (const found of (typeof content !== 'number' && this.check.oldWordsIn?.(plainTextOf(shown))) || []) {
      faults.add(cell, { kind: 'old-words', grade: Grade.plain, found });
    }
    if (!style.isChecked) return;

    const text = measurer.measure(shown, style);
    const width = innerWidthOf(outer, style, digit);
    const wraps = style.wraps && typeof content !== 'number';
    const lines = wraps ? wrap(text, width, merge ? 0 : height) : ONE_LINE;
    if (wraps) faults.add(cell, lines.cut);
    else if (typeof content === 'number') faults.add(cell, numberFaultOf(text, width, style.isGeneral));
    else if (text.width > width && style.horizontal !== 'centerContinuous') {
      const widthOf = (first: number, last: number): number =>
        innerWidthOf(sizes.widthOf(first, last, digit), style, digit);
      faults.add(
        cell,
        clippingOf(text, merge ? width : roomToRunOn(cell, before?.column, after?.column, widthOf)),
      );
    }
    const judge = (room: number): void => faults.add(cell, lowRowOf(lines, text, style.look, room));
    if (merge && (wraps || merge.bottom > merge.top)) this.heights.wait(merge, judge);
    else if (lines.most * text.pitch > height) judge(height);
  }

  /** A conditional format, a table's style or a run's own font may give the cell other colours than its format does. */
  private faintnessOf(cell: Cell): CellFault | undefined {
    const contrast = cell.style.lowContrast;
    if (!contrast) return undefined;
    const { grid, tables } = this.surveyed;
    const isCertain =
      isPlainlyFaint(contrast) &&
      typeof cell.content !== 'object' &&
      !grid.hasConditionAt(cell) &&
      !tables.some((table) => liesIn(cell, table));
    const grade = Grade.slight + FAINTER.filter((ratio) => contrast.ratio < ratio).length;
    return { kind: 'contrast', grade, contrast, isOnlyIfNew: !isCertain };
  }
}
