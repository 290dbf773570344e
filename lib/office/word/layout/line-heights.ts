// How tall the lines of a paragraph are.
import { sum } from '../../../sum.js';
import type { Line } from '../../../typography/lines/break-lines.js';
import { pitchOf, type LineSpacing } from '../formats.js';
import type { Piece } from './typeset.js';

/** What is tallest on a line, in points: a single-spaced line of its text, and a picture. */
export interface LineHeight {
  readonly text: number;
  readonly object: number;
}

/** A line with nothing but blanks is as tall as the paragraph mark. Bullets are left out: their fonts stay. */
export function heightsOf<Of extends Piece>(
  lines: readonly Line[],
  pieces: readonly Of[],
  heightOf: (piece: Of) => number,
  markHeight: number,
): LineHeight[] {
  let [index, start] = [0, 0];
  return lines.map((line) => {
    let [text, object] = [0, 0];
    for (let piece; (piece = pieces[index]) && start < line.end; index++) {
      const end = start + piece.text.length + (piece.object ? 1 : 0);
      if (/\S/.test(piece.text) && !piece.isBullet) text = Math.max(text, heightOf(piece));
      if (piece.object) object = Math.max(object, piece.object.height);
      if (end > line.end) break;
      start = end;
    }
    return { text: text || markHeight, object };
  });
}

export const meanTextHeight = (heights: readonly LineHeight[]): number =>
  sum(heights.map(({ text }) => text)) / heights.length;

export function totalHeight(
  heights: readonly LineHeight[],
  spacing: LineSpacing,
  gridPitch: number | undefined,
): number {
  let total = 0;
  for (const { text, object } of heights) {
    const pitch = pitchOf(spacing, gridPitch ? Math.ceil(text / gridPitch) * gridPitch : text);
    total += spacing.rule === 'exact' ? pitch : Math.max(pitch, object);
  }
  return total;
}
