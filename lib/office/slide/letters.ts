// Where on the slide each letter of a shape or a table lies.
import { sum } from '../../sum.js';
import { widthOf } from '../../typography/lines/paragraph.js';
import type { Sizing } from '../../typography/lines/sizing.js';
import { sizeOf, type Bounds, type Piece } from '../drawing/geometry.js';
import type { MeasuredParagraph } from '../drawing/layout/measure-text.js';
import { SIDE_CLEARANCE } from '../drawing/layout/place-lines.js';
import { FULL_SIZE, stepOf } from '../drawing/layout/steps.js';
import type { MeasuredShape, SetText } from './measured-shape.js';

export interface Letter extends Bounds {
  /** The same for all the letters of one word. */
  readonly word: object;
}

/** In reading order, without spaces. Text that is turned has none. */
export function lettersOf(shape: MeasuredShape): Letter[] {
  const { frame, style, text } = shape;
  if (frame.rotation !== 0 || style.box.direction !== 'horz' || style.box.warped) return [];
  if (text) return lettersIn(text, stepOf(style.box));
  return shape
    .cells()
    .flatMap((cell) => (cell.box.direction === 'horz' ? lettersIn(cell.set, FULL_SIZE) : []));
}

/** The lines have one piece for each span of each row. */
function lettersIn({ block, lines }: SetText, sizing: Sizing): Letter[] {
  const spans = block.rows.flatMap(({ line }) => line.spans.map((span) => ({ ...span, line })));
  return spans.flatMap(({ start, end, line: { paragraph, statedSize } }, index) => {
    const piece = lines.whole.pieces[index] as Piece;
    const clearance = SIDE_CLEARANCE * sizing.sizeOf(statedSize);
    const scale = (sizeOf(piece).width - 2 * clearance) / (advanceOf(paragraph, start, end) || 1);
    const edgeAt = (at: number): number => {
      const distance = clearance + scale * advanceOf(paragraph, start, at);
      return paragraph.style.rightToLeft ? piece.right - distance : piece.left + distance;
    };
    return [...paragraph.text.slice(start, end).matchAll(/\S+/g)].flatMap((word) =>
      Array.from({ length: word[0].length }, (_, offset) => {
        const edges = [0, 1].map((side) => edgeAt(start + word.index + offset + side));
        return {
          left: Math.min(...edges),
          top: piece.top,
          right: Math.max(...edges),
          bottom: piece.bottom,
          word,
        };
      }),
    );
  });
}

const advanceOf = (paragraph: MeasuredParagraph, start: number, end: number): number =>
  sum(
    paragraph.runs
      .filter((run) => run.start < end && run.end > start)
      .map((run) => widthOf(paragraph, run, run.size, Math.max(start, run.start), Math.min(end, run.end))),
  );
