// A shape with its text set in lines, and the place where its ink lies.
import type { Element } from '../../engine/xml/element.js';
import { mapped } from '../../pictures/raster.js';
import { sum } from '../../sum.js';
import type { Sizing } from '../../typography/lines/sizing.js';
import type { Faces } from '../../typography/metrics/font-library.js';
import { around, frameAt, rectangleOn, type Bounds } from '../drawing/geometry.js';
import { TextMeasurer, type MeasuredText } from '../drawing/layout/measure-text.js';
import { holdsEquation } from '../drawing/layout/paragraph-content.js';
import {
  placeLines,
  textFrameOf,
  textFrameOnSlide,
  type PlacedLines,
} from '../drawing/layout/place-lines.js';
import { FULL_SIZE, stepOf } from '../drawing/layout/steps.js';
import {
  columnWidthsOf,
  growRows,
  layOutCell,
  layOutTable,
  measureTable,
  type Cell,
} from '../drawing/layout/table-layout.js';
import { layOut, type TextBlock } from '../drawing/layout/text-block.js';
import type { BoxStyle, Frame } from '../drawing/styles/box-style.js';
import type { Inheritance } from '../drawing/styles/inheritance.js';
import { writeFrame } from '../drawing/write-frame.js';
import { identityIn, type Place } from './shape-tree.js';
import { Shape, tableIn } from './shape.js';

/** What a slide is read with. */
export interface Reading {
  readonly inherited: Inheritance;
  readonly measurer: TextMeasurer;
}

export const readingOf = (inherited: Inheritance, fonts: Faces): Reading => ({
  inherited,
  measurer: new TextMeasurer(fonts, inherited),
});

export interface SetText {
  readonly block: TextBlock;
  readonly lines: PlacedLines;
}

/** A cell of a table, in a row that is as high as its text makes it. */
export interface PlacedCell extends Cell {
  readonly bounds: Bounds;
  readonly set: SetText;
}

/** Shares of its width by which a box is tried wider, until its text has the lines that PowerPoint set. */
const WIDENINGS = [0.04, 0.1, 0.2];

/** Wider by a share of its width. */
export const withSpare = (frame: Frame, share: number): Frame => ({
  ...frame,
  x: frame.x - (share * frame.width) / 2,
  width: (1 + share) * frame.width,
});

export function setText(
  { paragraphs }: Pick<MeasuredText, 'paragraphs'>,
  box: BoxStyle,
  frame: Frame,
  sizing: Sizing,
): SetText {
  const area = textFrameOf(box, frame);
  const block = layOut(paragraphs, box, area.width, sizing);
  return { block, lines: placeLines(block, box, area, sizing) };
}

export const hasLink = (shape: Element): boolean =>
  identityIn(shape)
    ?.children()
    .some(({ name }) => name.startsWith('a:hlink')) ?? false;

/** Ask for its text and ink before it is edited. They are measured only then, as many slides need neither. */
export class MeasuredShape extends Shape {
  readonly textFrame: Frame;
  readonly hasText: boolean;
  /** Of a table, once its ink has been asked for. */
  cutWords = 0;
  private readonly found: { text?: SetText; outline?: Bounds | undefined } = {};

  constructor(
    element: Element,
    place: Place,
    readonly reading: Reading,
    owner = reading.inherited.part,
  ) {
    super(element, place, reading.inherited, owner);
    this.textFrame = textFrameOnSlide(this.style.box, this.frame);
    this.hasText = /\S/.test(this.style.textBody?.text ?? '');
  }

  /** What holds its text: itself, or the cells of a table. */
  get holders(): Element[] {
    return tableIn(this.element)?.descendants('a:tc') ?? (this.style.textBody ? [this.element] : []);
  }

  /** Whether a click on it, or the pointer over it, does something. */
  get isLinked(): boolean {
    return hasLink(this.element);
  }

  /** Whether it shows nothing but its words. */
  get isPlainText(): boolean {
    const { filled, outlined, warped, direction } = this.style.box;
    return (
      this.hasText && !filled && !outlined && !warped && direction === 'horz' && this.frame.rotation === 0
    );
  }

  get text(): SetText | undefined {
    return this.hasText ? (this.found.text ??= this.setAsStored()) : undefined;
  }

  /** Of a table. They are laid out anew each time. */
  cells(sizingOf: (cell: Cell) => Sizing = () => FULL_SIZE): PlacedCell[] {
    const { element, frame, reading } = this;
    const table = tableIn(element);
    if (!table) return [];
    const { cells, rowHeights } = measureTable(table, reading.inherited, reading.measurer);
    const blocks = cells.map((cell) => layOutCell(cell, sizingOf(cell)));
    const [columns, rows] = [columnWidthsOf(table), growRows(cells, blocks, rowHeights)];
    const tops = [0, ...rows].map((_, row) => frame.y + sum(rows.slice(0, row)));
    return cells.map((cell) => {
      const left = frame.x + sum(columns.slice(0, cell.column));
      const bounds = {
        left,
        top: tops[cell.firstRow] ?? 0,
        right: left + cell.width,
        bottom: tops[cell.lastRow + 1] ?? 0,
      };
      return Object.assign(
        { bounds, set: setText(cell.text, cell.box, frameAt(bounds), sizingOf(cell)) },
        cell,
      );
    });
  }

  /** What it shows besides text. */
  get outline(): Bounds | undefined {
    if (!('outline' in this.found)) this.found.outline = this.findOutline();
    return this.found.outline;
  }

  get ink(): Bounds | undefined {
    const letters = this.text?.lines.whole;
    return around([this.outline, letters && letters.area > 0 ? letters : undefined]);
  }

  /** Gives its element a new place on the slide, also within a group, unless that is mirrored. Read it again afterwards. */
  placeAt(place: Bounds): void {
    const { element, frame, ownFrame } = this;
    const properties = element.child('p:spPr');
    const isMirrored = frame.flipH !== ownFrame.flipH || frame.flipV !== ownFrame.flipV;
    if (!properties || isMirrored || frame.width * frame.height === 0) return;
    const own = frameAt(mapped(place, rectangleOn(frame), rectangleOn(ownFrame)));
    writeFrame(properties, { ...own, flipH: ownFrame.flipH, flipV: ownFrame.flipV });
  }

  /** A box that follows its text has the height of the lines that PowerPoint set, which may be fewer than ours. */
  private setAsStored(): SetText {
    const { style, textFrame, reading } = this;
    const measured = reading.measurer.measure(style);
    const setWith = (spare: number): SetText =>
      setText(measured, style.box, withSpare(textFrame, spare), stepOf(style.box));
    const text = setWith(0);
    const isTooHigh = ({ block }: SetText): boolean =>
      block.height - (block.rows[0]?.height ?? 0) / 2 > textFrameOf(style.box, textFrame).height;
    if (style.box.autofit !== 'resize' || !isTooHigh(text)) return text;
    return WIDENINGS.map(setWith).find((wider) => !isTooHigh(wider)) ?? text;
  }

  private findOutline(): Bounds | undefined {
    const { element, frame, style, reading } = this;
    const { filled, outlined, warped } = style.box;
    if (this.isSpeck) return undefined;
    const table = tableIn(element);
    if (table) {
      const measured = measureTable(table, reading.inherited, reading.measurer);
      const { rowHeights, cutWords } = layOutTable(measured);
      this.cutWords = cutWords.length;
      return rectangleOn({ ...frame, width: measured.width || frame.width, height: sum(rowHeights) });
    }
    const isHotSpot = !this.hasText && this.isLinked;
    if (this.isShape && !filled && !outlined && !warped && !isHotSpot && !holdsEquation(style.textBody)) {
      return undefined;
    }
    return this.extent;
  }
}
