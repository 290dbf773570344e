// Whether words cannot be read for what lies over them. They must then not be moved out from under it.
import { fillOf } from '../../../lib/office/color/fill.js';
import { clipped, contains, rectangleOn, touches } from '../../../lib/office/drawing/geometry.js';
import { lettersOf } from '../../../lib/office/slide/letters.js';
import type { MeasuredShape } from '../../../lib/office/slide/measured-shape.js';
import type { Item } from './items.js';
import { isUnder } from './word-marks.js';

/** A fill that is more opaque than this hides words. */
const SEE_THROUGH = 0.8;

export const hides = (cover: Item, { index, shape }: Item): boolean =>
  shape !== undefined && cover.index > index && cover.shown.some((leaf) => hidesLetters(leaf, shape));

function hidesLetters({ frame, element, reading }: MeasuredShape, text: MeasuredShape): boolean {
  const [box, own] = [rectangleOn(frame), rectangleOn(text.frame)];
  // What runs out of its own box meets other things only by accident.
  if (!touches(box, own) || !text.ink || !touches(box, clipped(text.ink, own))) return false;
  const letters = lettersOf(text);
  const fill = fillOf(element, reading.inherited.colors);
  // A picture may be clear where it overlaps the words, so it counts only if it lies over all of them.
  if (fill === 'picture') {
    return letters.length > 0 && letters.every((letter) => isUnder(box, letter));
  }
  return fill !== undefined && fill.opacity > SEE_THROUGH && letters.some((letter) => contains(box, letter));
}
