// Where on the slide the lines of a text lie.
import type { BoxStyle, Frame } from '../../../lib/index.js';
import { cornersOf, regionOf, type Bounds, type Polygon, type Region } from '../geometry.js';
import { LINE_HEIGHT, type Row, type TextBlock } from '../layout.js';
import type { MeasuredParagraph } from '../measure-text.js';
import type { Sizing } from '../steps.js';
import { textArea, textTurns } from '../text-area.js';

export interface PlacedLines {
  /** For each paragraph, where its letters are. */
  readonly paragraphs: Region[];
  /** Around the lines that hold letters, in the text area's own coordinates. */
  readonly extent: Bounds;
}

/** As shares of the font size. */
const ASCENT = 0.72;
const DESCENT = 0.16;
const BELOW_BASELINE = 0.24;
/** Letters this close to something seem to touch it. */
const SIDE_CLEARANCE = 0.15;

/** The rectangle that a box's text is set in, turned so that its lines run from left to right. */
export function textFrameOf(box: BoxStyle, frame: Frame): Frame {
  const { width, height } = textArea(box, frame);
  const { left, top, right, bottom } = box.insets;
  // Text is never mirrored: a shape flipped upside down turns it half round instead.
  const turn = frame.rotation + (frame.flipV ? 180 : 0);
  const angle = (turn * Math.PI) / 180;
  const [across, down] = [(left - right) / 2, (top - bottom) / 2];
  return {
    x: frame.x + (frame.width - width) / 2 + across * Math.cos(angle) - down * Math.sin(angle),
    y: frame.y + (frame.height - height) / 2 + across * Math.sin(angle) + down * Math.cos(angle),
    width,
    height,
    rotation: turn + textTurns(box) * 90,
    flipH: false,
    flipV: box.direction === 'mongolianVert',
  };
}

export function placeLines(block: TextBlock, box: BoxStyle, area: Frame, sizing: Sizing): PlacedLines {
  const letters = new Map<MeasuredParagraph, Polygon[]>();
  const extent = { left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity };
  const columnWidth = box.wrap ? block.columnWidth : area.width;
  const start = (area.height - block.height) * (box.anchor === 'ctr' ? 0.5 : box.anchor === 'b' ? 1 : 0);
  const columnEnd = start + Math.max(area.height, block.height) + 0.05;
  let [x, y] = [0, start];

  for (const row of block.rows) {
    y += row.gapBefore + row.height;
    if (box.wrap && box.columns > 1 && y > columnEnd) {
      [x, y] = [x + columnWidth + box.columnGap, start + row.height];
    }
    const polygons = letters.get(row.paragraph) ?? [];
    letters.set(row.paragraph, polygons);
    const size = sizing.sizeOf(row.line.statedSize);
    const baseline = y - BELOW_BASELINE * Math.min(size, row.height / LINE_HEIGHT);
    for (const [from, to] of alignedSpans(row, columnWidth)) {
      const [left, right] = [x + from, x + to];
      const clearance = SIDE_CLEARANCE * size;
      polygons.push(
        cornersOf(area, {
          left: left - clearance,
          top: baseline - ASCENT * size,
          right: right + clearance,
          bottom: baseline + DESCENT * size,
        }),
      );
      extent.left = Math.min(extent.left, left);
      extent.right = Math.max(extent.right, right);
      extent.top = Math.min(extent.top, y - row.height);
      extent.bottom = Math.max(extent.bottom, y);
    }
  }
  return { paragraphs: [...letters.values()].map(regionOf), extent };
}

function alignedSpans({ line, paragraph }: Row, width: number): (readonly [number, number])[] {
  const { align } = paragraph.style;
  const spare = width - line.width;
  const [first] = line.spans;
  if (first && (align.endsWith('ist') || (align.startsWith('just') && line.wraps))) {
    return [[first[0], Math.max(width, line.width)]];
  }
  const shift = align === 'ctr' ? spare / 2 : align === 'r' ? spare : 0;
  return line.spans.map(([left, right]) => [left + shift, right + shift]);
}
