// Where on the slide the lines of a text lie.
import type { Sizing } from '../../../typography/lines/sizing.js';
import { rectangleOn, regionOf, type Bounds, type Piece, type Region } from '../geometry.js';
import type { BoxStyle, Frame } from '../styles/box-style.js';
import { textArea, textInsets, textTurns } from './text-area.js';
import { LINE_HEIGHT, type TextBlock } from './text-block.js';

export interface PlacedLines {
  /** For each paragraph, where its letters are. */
  readonly paragraphs: Region[];
  readonly whole: Region;
  /** For each paragraph, how many of its lines end because the box does. */
  readonly wraps: number[];
  /** Around the lines that hold letters, in the text area's own coordinates. */
  readonly extent: Bounds;
}

/** As shares of the font size. */
const ASCENT = 0.72;
const DESCENT = 0.16;
const BELOW_BASELINE = 0.24;
/** Letters this close to something seem to touch it. */
export const SIDE_CLEARANCE = 0.15;
const ROUNDING = 0.05;

/** SmartArt gives its text a frame of its own. `frame` is the shape's, on the slide. */
export function textFrameOnSlide({ textFrame, frame: own }: BoxStyle, frame: Frame): Frame {
  if (!textFrame || !own) return frame;
  const [across, down] = [frame.width / own.width || 1, frame.height / own.height || 1];
  return {
    ...textFrame,
    x: frame.x + (textFrame.x - own.x) * across,
    y: frame.y + (textFrame.y - own.y) * down,
    width: textFrame.width * across,
    height: textFrame.height * down,
    rotation: frame.rotation + textFrame.rotation,
  };
}

/** The share of a box's spare height that lies above its text. */
export const shareAbove = ({ anchor }: BoxStyle): number => (anchor === 'ctr' ? 0.5 : anchor === 'b' ? 1 : 0);

/** The share of a line's spare width that lies to its left. */
export const shareToLeft = (align: string | undefined): number =>
  align === 'ctr' ? 0.5 : align === 'r' ? 1 : 0;

/** The rectangle that a box's text is set in, turned so that its lines run from left to right. */
export function textFrameOf(box: BoxStyle, frame: Frame): Frame {
  const { width, height } = textArea(box, frame);
  const { left, top, right, bottom } = textInsets(box, frame);
  // Text is never mirrored: a shape flipped upside down turns it half round instead.
  const turn = frame.rotation + (frame.flipV ? 180 : 0);
  const angle = (turn * Math.PI) / 180;
  // A mirror moves the area within its shape, but leaves the insets on their sides.
  const own = box.insets.left - box.insets.right;
  const ofShape = (left - right - own) * (frame.flipH === frame.flipV ? 1 : -1);
  const [across, down] = [(own + ofShape) / 2, (top - bottom) / 2];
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
  const paragraphs: Region[] = [];
  const wraps: number[] = [];
  const extent = { left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity };
  const width = box.wrap ? block.columnWidth : area.width;
  const start = (area.height - block.height) * shareAbove(box);
  const columnEnd =
    box.wrap && box.columns > 1 ? start + Math.max(area.height, block.height) + ROUNDING : Infinity;
  let x = 0;
  let y = start;
  const letters: Piece[] = [];
  let paragraphStart = 0;
  let wrapped = 0;

  const { rows } = block;
  for (let index = 0, row; (row = rows[index]); index++) {
    const { line, gapBefore, height } = row;
    y += gapBefore + height;
    if (y > columnEnd) {
      x += width + box.columnGap;
      y = start + height;
    }
    const size = sizing.sizeOf(line.statedSize);
    const baseline = y - BELOW_BASELINE * Math.min(size, height / LINE_HEIGHT);
    const { align } = line.paragraph.style;
    const spare = width - line.width;
    const shift = x + spare * shareToLeft(align);
    const isSpread = align.endsWith('ist') || (line.wraps && align.startsWith('just'));
    for (const span of line.spans) {
      const left = shift + span.left;
      const right = shift + span.right + (isSpread ? Math.max(0, spare) : 0);
      const clearance = SIDE_CLEARANCE * size;
      letters.push(
        rectangleOn(
          area,
          left - clearance,
          baseline - ASCENT * size,
          right + clearance,
          baseline + DESCENT * size,
        ),
      );
      extent.left = Math.min(extent.left, left);
      extent.right = Math.max(extent.right, right);
      extent.top = Math.min(extent.top, y - height);
      extent.bottom = Math.max(extent.bottom, y);
    }
    if (line.wraps) wrapped++;
    if (rows[index + 1]?.line.paragraph === line.paragraph) continue;
    paragraphs.push(regionOf(letters.slice(paragraphStart)));
    wraps.push(wrapped);
    paragraphStart = letters.length;
    wrapped = 0;
  }
  return {
    paragraphs,
    whole: (paragraphs.length === 1 && paragraphs[0]) || regionOf(letters),
    wraps,
    extent,
  };
}
