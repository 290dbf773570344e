// The rules here were fitted to the values that PowerPoint stored in real decks: see docs/autofit-accuracy.md.
import { breakLines, type Line } from '../../../typography/lines/break-lines.js';
import type { Sizing } from '../../../typography/lines/sizing.js';
import type { BoxStyle } from '../styles/box-style.js';
import type { ParagraphStyle } from '../styles/paragraph-style.js';
import type { MeasuredParagraph } from './measure-text.js';

/** In points, along the lines and across them: for vertical text, the width runs down the slide. */
export interface Size {
  readonly width: number;
  readonly height: number;
}

/** Whatever the font. */
export const LINE_HEIGHT = 1.2;

/** A line, with the room that it takes from top to bottom. */
export interface Row {
  readonly line: Line<MeasuredParagraph>;
  readonly gapBefore: number;
  readonly height: number;
}

/** Text that has been set, and the room that it takes. */
export interface TextBlock extends Size {
  readonly rows: readonly Row[];
  /** Infinity for text that does not wrap. */
  readonly columnWidth: number;
}

/** Only spacing that is a percentage is reduced. */
function points({ unit, value }: ParagraphStyle['lineSpacing'], size: number, reduction = 0): number {
  return unit === 'points' ? value : Math.max(0, value - reduction) * LINE_HEIGHT * size;
}

/** Sets the text in a box `width` wide. */
export function layOut(
  paragraphs: readonly MeasuredParagraph[],
  box: BoxStyle,
  width: number,
  sizing: Sizing,
): TextBlock {
  const columns = columnsOf(box);
  const columnWidth = box.wrap ? (width - box.columnGap * (columns - 1)) / columns : Infinity;
  const lines: Line<MeasuredParagraph>[] = [];
  for (const paragraph of paragraphs) {
    for (const line of breakLines(paragraph, columnWidth, sizing)) lines.push(line);
  }
  return stack(lines, box, columnWidth, sizing);
}

/** The same lines, as far apart as they would be at another sizing. */
export function respace({ rows, columnWidth }: TextBlock, box: BoxStyle, sizing: Sizing): TextBlock {
  const lines = rows.map(({ line }) => line);
  return stack(lines, box, columnWidth, sizing);
}

const columnsOf = (box: BoxStyle): number => (box.wrap ? Math.max(1, box.columns) : 1);

function stack(
  lines: readonly Line<MeasuredParagraph>[],
  box: BoxStyle,
  columnWidth: number,
  sizing: Sizing,
): TextBlock {
  const rows: Row[] = [];
  let widest = 0;
  let spaceAfter = 0;
  let previous: MeasuredParagraph | undefined;
  for (const line of lines) {
    const { style } = line.paragraph;
    const size = sizing.sizeOf(line.statedSize);
    const hasGap = previous ? previous !== line.paragraph : box.spaceAtEdges;
    const gapBefore = hasGap ? spaceAfter + points(style.spaceBefore, size) : 0;
    rows.push({ line, gapBefore, height: points(style.lineSpacing, size, sizing.lineReduction) });
    widest = Math.max(widest, line.width);
    spaceAfter = points(style.spaceAfter, size);
    previous = line.paragraph;
  }
  const height = columnHeight(rows, columnsOf(box)) + (box.spaceAtEdges ? spaceAfter : 0);
  return { width: widest, height, rows, columnWidth };
}

export function cutWordsOf({ rows }: TextBlock): string[] {
  const words: string[] = [];
  for (const { line } of rows) {
    if (line.cutWord !== undefined && !words.includes(line.cutWord)) words.push(line.cutWord);
  }
  return words;
}

/** The least height at which the rows go into that many columns. */
function columnHeight(rows: readonly Row[], columns: number): number {
  let enough = rows.reduce((sum, row) => sum + row.gapBefore + row.height, 0);
  if (columns === 1) return enough;
  for (let tooLow = 0; enough - tooLow > 0.01;) {
    const middle = (enough + tooLow) / 2;
    if (columnsNeeded(rows, middle) <= columns) enough = middle;
    else tooLow = middle;
  }
  return enough;
}

function columnsNeeded(rows: readonly Row[], height: number): number {
  let columns = 1;
  let used = 0;
  for (const row of rows) {
    if (row.height > height) return Infinity;
    used += row.gapBefore + row.height;
    if (used > height) {
      columns++;
      used = row.height;
    }
  }
  return columns;
}

/** Empty paragraphs at the end make a box grow, but never make its text shrink. */
export function withoutEmptyEnd(paragraphs: readonly MeasuredParagraph[]): readonly MeasuredParagraph[] {
  return paragraphs.slice(0, paragraphs.findLastIndex(({ text }) => text !== '') + 1);
}
