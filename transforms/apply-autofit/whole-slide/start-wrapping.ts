// Generators often make a box that does not wrap, and put a sentence in it. `fit` wraps that rather than make it tiny.
import type { Frame } from '../../../lib/index.js';
import type { BoxedText } from '../../../lib/office/drawing/layout/measure-text.js';
import { stepOf } from '../../../lib/office/drawing/layout/steps.js';
import { textArea, textTurns } from '../../../lib/office/drawing/layout/text-area.js';
import { cutWordsOf, layOut, type Size } from '../../../lib/office/drawing/layout/text-block.js';

/** A narrower box, as a share of the slide, is a label's anchor and no column for its text. */
const LEAST_WIDTH = 0.2;

export function shouldStartWrapping(
  { box, text }: BoxedText,
  frame: Frame,
  slide: Size | undefined,
): boolean {
  if (box.wrap || !slide || textTurns(box) !== 0 || frame.width < slide.width * LEAST_WIDTH) return false;
  const area = textArea(box, frame);
  // A box that resizes with its text has all the slide to its right and below.
  const [right, below] =
    box.autofit === 'resize'
      ? [slide.width - frame.x - frame.width, slide.height - frame.y - frame.height]
      : [0, 0];
  if (layOut(text.paragraphs, box, area.width, stepOf(box)).width <= area.width + Math.max(0, right)) {
    return false;
  }
  const wrapped = layOut(text.paragraphs, { ...box, wrap: true }, area.width, stepOf(box));
  return cutWordsOf(wrapped).length === 0 && wrapped.height <= area.height + Math.max(0, below);
}
