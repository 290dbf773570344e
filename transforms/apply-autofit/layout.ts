// The rules here were fitted to the values that PowerPoint stored in real decks: see docs/autofit-accuracy.md.
import type { BoxStyle, ParagraphStyle } from '../../lib/index.js';
import { breakLines, type Line } from './break-lines.js';
import type { MeasuredParagraph } from './measure-text.js';
import type { Sizing } from './steps.js';

/** In points, along the lines and across them: for vertical text, the width runs down the slide. */
export interface Size {
  readonly width: number;
  readonly height: number;
}

/** Whatever the font. */
export const LINE_HEIGHT = 1.2;

/** A line, with the room that it takes from top to bottom. */
export interface Row {
  readonly line: Line;
  readonly paragraph: MeasuredParagraph;
  readonly gapBefore: number;
  readonly height: number;
}

/** Text that has been set, and the room that it takes. */
export interface TextBlock extends Size {
  readonly rows: readonly Row[];
  /** Infinity for text that does not wrap. */
  readonly columnWidth: number;
}

function points({ unit, value }: ParagraphStyle['lineSpacing'], size: number): number {
  return unit === 'points' ? value : value * LINE_HEIGHT * size;
}

/** Sets the text in a box `width` wide. */
export function layOut(
  paragraphs: readonly MeasuredParagraph[],
  box: BoxStyle,
  width: number,
  sizing: Sizing,
): TextBlock {
  const columns = box.wrap ? Math.max(1, box.columns) : 1;
  const columnWidth = box.wrap ? (width - box.columnGap * (columns - 1)) / columns : Infinity;
  const spacedAs = sizing.spacedAs ?? sizing.sizeOf;
  const rows: Row[] = [];
  let widest = 0;
  let spaceAfter = 0;
  for (const paragraph of paragraphs) {
    const { lineSpacing, spaceBefore } = paragraph.style;
    // Only line spacing that is a percentage is reduced.
    const spacing =
      lineSpacing.unit === 'lines'
        ? { unit: lineSpacing.unit, value: Math.max(0, lineSpacing.value - sizing.lineReduction) }
        : lineSpacing;
    breakLines(paragraph, columnWidth, sizing).forEach((line, index) => {
      const size = spacedAs(line.statedSize);
      const gapBefore =
        index > 0 || (rows.length === 0 && !box.spaceAtEdges) ? 0 : spaceAfter + points(spaceBefore, size);
      rows.push({ line, paragraph, gapBefore, height: points(spacing, size) });
      widest = Math.max(widest, line.width);
      spaceAfter = points(paragraph.style.spaceAfter, size);
    });
  }
  const height = columnHeight(rows, columns) + (box.spaceAtEdges ? spaceAfter : 0);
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
