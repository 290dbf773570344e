// Reads the rows of one sheet ahead: for the heights that they had, and for cells that no longer fit.
import { asRead } from '../../../lib/authoring/handlers.js';
import type { Element, Part, Visitor } from '../../../lib/index.js';
import { FontNotes } from '../../../lib/office/drawing/font-notes.js';
import { liesIn, type Area } from '../../../lib/office/excel/areas.js';
import { innerWidthOf, roomToRunOn } from '../../../lib/office/excel/layout/cell-room.js';
import {
  measureCell,
  runsOf,
  wrappedLines,
  type CellText,
} from '../../../lib/office/excel/layout/cell-text.js';
import { fittedRowHeight, linePitchOf } from '../../../lib/office/excel/layout/fonts.js';
import type { Grid } from '../../../lib/office/excel/layout/grid.js';
import { shownNumber } from '../../../lib/office/excel/layout/number-formats.js';
import type { RichText } from '../../../lib/office/excel/layout/rich-text.js';
import { isTrue, numberOf } from '../../../lib/office/values.js';
import { RunMeasurer, type TextRun } from '../../../lib/typography/lines/run-measurer.js';
import type { Versions } from '../versions.js';
import { AutomaticRows } from './automatic-rows.js';
import { faultOnOneLine, faultWhenWrapped, type CellFault } from './cell-fit.js';
import type { Plan } from './plan.js';
import { cellsOf, type Cell } from './row-cells.js';

interface Row {
  readonly height: number;
  readonly isFixed: boolean;
}

/** The sizes that a tight cell may take, as shares of the kept size. */
const SMALLER_SIZES = [0.97, 0.94, 0.9, 0.85, 0.8];
const TALLEST_ROW = 409;

export class SheetSurvey {
  /** The height of a row that states none and holds only Normal text. */
  readonly defaultHeight: number;
  /** By row: the heights that are neither stated nor the default. */
  readonly heights = new Map<number, number>();
  readonly automatic: AutomaticRows;
  lastRow = 0;
  /** The lowest row that a chart or a picture is anchored in. It is looked up only if some rows stay automatic. */
  lastDrawnRow = 0;
  private readonly measurers: Versions<RunMeasurer>;
  private readonly boldAreas: readonly Area[];

  constructor(
    readonly grid: Grid,
    private readonly name: string | undefined,
    private readonly plan: Plan,
  ) {
    const { fonts, workbook } = plan;
    this.defaultHeight = grid.defaultRowHeight ?? fittedRowHeight(1, linePitchOf(workbook.normal.old, fonts));
    this.boldAreas = grid.boldAreas(workbook.styles.boldWhenApplied);
    this.automatic = new AutomaticRows(grid, plan);
    this.measurers = { old: new RunMeasurer(fonts), now: new RunMeasurer(fonts) };
  }

  reader(part: Part): Visitor {
    return {
      'x:row': (row) => this.readRow(row, (this.lastRow = Number(row.get('r') ?? this.lastRow + 1)), part),
      'x:worksheet': { end: () => this.finish(part) },
    };
  }

  private readRow(row: Element, number: number, part: Part): void {
    const { workbook, styles } = this.plan;
    const cells = cellsOf(row, number, workbook, styles);
    const stated = numberOf(asRead(row).get('ht'));
    const isFixed = stated === undefined ? this.grid.isDefaultHeightFixed : isTrue(row.get('customHeight'));
    let height = stated ?? (isFixed ? this.defaultHeight : this.fittedHeight(cells));
    this.automatic.read(row, cells, isFixed);
    // A hidden row needs its height for when it is shown again, but its cells need no mending.
    const shownCells = isTrue(row.get('hidden')) ? [] : cells;
    shownCells.forEach((cell, index) => {
      const found =
        cell.style.isChecked &&
        this.lastingFault(cell, [cells[index - 1], cells[index + 1]], { height, isFixed }, part);
      // A row that fitted itself to its text still does.
      if (found && found.code === 'too-tall' && !isFixed && !this.grid.mergeAt(cell)) {
        height = Math.min(found.height, TALLEST_ROW);
      }
    });
    // Excel fits such a row on loading, and with the old fonts comes to the old height.
    if (row.get('ht') === undefined && (!this.plan.changesRows || this.automatic.numbers.has(number))) return;
    if (height !== (numberOf(row.get('ht')) ?? this.defaultHeight)) this.heights.set(number, height);
  }

  /** What Excel worked out on loading the input. */
  private fittedHeight(cells: readonly Cell[]): number {
    const { fonts, workbook } = this.plan;
    const normalPitch = linePitchOf(workbook.normal.old, fonts);
    let height = this.defaultHeight;
    for (const cell of cells) {
      const { style, content } = cell;
      const merge = this.grid.mergeAt(cell);
      let [lines, pitch] = [1, linePitchOf(style.looks.old, fonts)];
      if (typeof content === 'object' && !merge && (style.wraps || typeof content.old !== 'string')) {
        const text = measureCell(runsOf(content.old, style.looks.old), this.measurers.old, fonts);
        const width = this.widthOf(cell, cell.column, cell.column);
        [lines, pitch] = [style.wraps && width > 0 ? wrappedLines(text, width).length : 1, text.pitch];
      }
      if (merge && merge.bottom > merge.top) continue;
      height = Math.max(
        height,
        pitch === normalPitch ? lines * this.defaultHeight : fittedRowHeight(lines, pitch),
      );
    }
    return Math.min(height, TALLEST_ROW);
  }

  /** Mends the cell if it can. `neighbours` are the nearest cells on either side that show something. */
  private lastingFault(
    cell: Cell,
    neighbours: (Cell | undefined)[],
    row: Row,
    part: Part,
  ): CellFault | undefined {
    const { fonts, sizer, mends } = this.plan;
    const runs = this.runsOf(cell);
    if (!runs) return undefined;
    const old = measureCell(runs.old, this.measurers.old, fonts);
    const faultAt = (factor: number): CellFault | undefined => {
      const scaled =
        factor === 1 ? runs.now : runs.now.map((run) => ({ ...run, ...sizer.scaled(run, factor) }));
      const now = measureCell(scaled, this.measurers.now, fonts);
      return this.faultOf(cell, { old, now }, neighbours, row);
    };
    const fault = faultAt(1);
    const factor = fault && SMALLER_SIZES.find((each) => !faultAt(each));
    if (factor === undefined) return fault;
    return mends.add(part, cell, sizer.scaled(cell.style.looks.now, factor).size, factor) ? undefined : fault;
  }

  /** Undefined for a number that cannot have become wider. */
  private runsOf(cell: Cell): Versions<TextRun[]> | undefined {
    const { content, style } = cell;
    const { plan } = this;
    const mayTurnBold = this.boldAreas.some((area) => liesIn(cell, area));
    if (typeof content === 'number' && style.keepsNumbers && !mayTurnBold) return undefined;
    const { numberFormats } = plan.workbook.styles;
    const shown = typeof content === 'number' ? shownNumber(content, style.numberFormat, numberFormats) : '';
    const texts: Versions<RichText> = typeof content === 'number' ? { old: shown, now: shown } : content;
    const weighted = (runs: TextRun[]): TextRun[] =>
      mayTurnBold ? runs.map((run) => ({ ...run, bold: true })) : runs;
    return {
      old: weighted(runsOf(texts.old, style.looks.old)),
      now: weighted(runsOf(plan.kept(texts), style.looks.now)),
    };
  }

  private faultOf(
    cell: Cell,
    { old, now }: Versions<CellText>,
    [before, after]: (Cell | undefined)[],
    row: Row,
  ): CellFault | undefined {
    const { column, style, content } = cell;
    const merge = this.grid.mergeAt(cell);
    const width = this.widthOf(cell, column, merge?.right ?? column);
    if (width <= 0) return undefined;
    if (typeof content === 'number') return faultOnOneLine(old, now, width);
    if (style.wraps) {
      const height = row.height + (merge ? merge.bottom - merge.top : 0) * this.defaultHeight;
      return faultWhenWrapped(old, now, { width, height, fitsItself: !row.isFixed && !merge });
    }
    if (merge ?? now.width <= old.width) return faultOnOneLine(old, now, width);
    const room = roomToRunOn(cell, before?.column, after?.column, (first, last) =>
      this.widthOf(cell, first, last),
    );
    return faultOnOneLine(old, now, room);
  }

  private widthOf({ style }: Cell, first: number, last: number): number {
    const { digit } = this.plan.sizer;
    return innerWidthOf(this.grid.widthOf(first, last, digit), style, digit);
  }

  private finish(part: Part): void {
    const about = { sheet: this.name };
    new FontNotes(part).add(this.measurers.now, () => ({ about, before: this.measurers.old }));
  }
}
