// `keep` for shapes outside slides: on a sheet, on a chart, and in the SmartArt of a document or a workbook.
import { asRead, each } from '../../lib/authoring/handlers.js';
import type { Element, Part, Visitor } from '../../lib/index.js';
import { textOf } from '../../lib/office/drawing/about-shape.js';
import { blockOf, DRAWN_SHAPES } from '../../lib/office/drawing/drawn-text.js';
import { FontNotes } from '../../lib/office/drawing/font-notes.js';
import {
  boxedTextOf,
  isSameText,
  textLengthOf,
  type BoxedText,
} from '../../lib/office/drawing/layout/measure-text.js';
import { FULL_SIZE, type Step } from '../../lib/office/drawing/layout/steps.js';
import { textArea } from '../../lib/office/drawing/layout/text-area.js';
import { cutWordsOf, type TextBlock } from '../../lib/office/drawing/layout/text-block.js';
import { bakeStep } from '../../lib/office/drawing/layout/write-fit.js';
import { firstWords } from '../../lib/wording/first-words.js';
import type { KeepSettings } from './keeper.js';

/** As shares of the size at which the text is as long as it was. */
const SHARES = [1, 0.96, 0.92, 0.88];
const LEAST_FACTOR = 0.55;

/** The text is sized as that of the cells or labels around it is: to take the room that it did. */
export function drawnShapeHandlers(
  part: Part,
  { fonts, minFontSize }: KeepSettings,
  sheet: string | undefined,
): Visitor {
  const fontNotes = new FontNotes(part);

  function keep(shape: Element): void {
    const style = part.inherited.shape(shape);
    if (!style.textBody || style.box.warped) return;
    const old = boxedTextOf(part.inheritedAsRead.shape(asRead(shape)), part.inheritedAsRead, fonts);
    const now = boxedTextOf(style, part.inherited, fonts);
    if (textLengthOf(now.text) === 0 || isSameText(old, now)) return;
    const about = { sheet, text: firstWords(textOf(shape)) };
    fontNotes.add(now.text, () => ({ about, before: old.text }));

    const was = blockOf(old, FULL_SIZE);
    const parity = Math.max(LEAST_FACTOR, Math.min(1, textLengthOf(old.text) / textLengthOf(now.text)));
    const steps = SHARES.map((share) => stepAt(parity, share, minFontSize));
    const step =
      steps.find((each) => !isWorse(blockOf(now, each), was, now)) ?? stepAt(parity, 1, minFontSize);
    if (now.text.paragraphs.every(({ runs }) => runs.every(({ size }) => step.sizeOf(size) === size))) return;
    bakeStep(style, step, part);
    part.count();
  }
  return each(DRAWN_SHAPES, keep);
}

function stepAt(parity: number, share: number, minFontSize: number): Step {
  const fontScale = parity * share;
  const sizeOf = (size: number): number =>
    Math.min(size, Math.max(minFontSize, 1, Math.floor(size * parity * share * 10) / 10));
  return fontScale === 1 ? FULL_SIZE : { fontScale, lineReduction: 0, sizeOf };
}

function isWorse(block: TextBlock, was: TextBlock, { box }: BoxedText): boolean {
  if (cutWordsOf(block).some((cut) => !cutWordsOf(was).includes(cut))) return true;
  const room = box.frame ? textArea(box, box.frame) : was;
  return (
    block.height > Math.max(was.height, room.height) + 1 || block.width > Math.max(was.width, room.width) + 1
  );
}
