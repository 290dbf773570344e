// `keep` for shapes outside slides: on a sheet, on a chart, and in the SmartArt of a document or a workbook.
import { asRead, each } from '../../lib/authoring/handlers.js';
import { finding, type Finding } from '../../lib/findings/finding.js';
import type { Element, Part, ShapeStyle, Visitor } from '../../lib/index.js';
import { textOf } from '../../lib/office/drawing/about-shape.js';
import { FontNotes } from '../../lib/office/drawing/font-notes.js';
import { TextMeasurer } from '../../lib/office/drawing/layout/measure-text.js';
import { isSameText, textLengthOf, type BoxedText } from '../../lib/office/drawing/layout/same-text.js';
import { textArea } from '../../lib/office/drawing/layout/text-area.js';
import { cutWordsOf, layOut, type TextBlock } from '../../lib/office/drawing/layout/text-block.js';
import { writeSizes } from '../../lib/office/drawing/layout/write-fit.js';
import { firstWords } from '../../lib/wording/first-words.js';
import type { KeepSettings } from './keeper.js';

const SHAPES = ['xdr:sp', 'cdr:sp', 'dsp:sp'];
/** As shares of the size at which the text is as long as it was. */
const STEPS = [1, 0.96, 0.92, 0.88];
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
    const oldStyle = part.inheritedAsRead.shape(asRead(shape));
    const old = { box: oldStyle.box, text: new TextMeasurer(fonts, part.inheritedAsRead).measure(oldStyle) };
    const now = { box: style.box, text: new TextMeasurer(fonts, part.inherited).measure(style) };
    if (textLengthOf(now.text) === 0 || isSameText(old, now)) return;
    const about = { sheet, text: firstWords(textOf(shape)) };
    fontNotes.add(now.text, () => ({ about, before: old.text }));

    const was = blockOf(old, (size) => size);
    const parity = Math.max(LEAST_FACTOR, Math.min(1, textLengthOf(old.text) / textLengthOf(now.text)));
    const trials = STEPS.map((step) => {
      const sizeOf = (size: number): number =>
        parity * step === 1
          ? size
          : Math.min(size, Math.max(minFontSize, 1, Math.floor(size * parity * step * 10) / 10));
      return { sizeOf, fault: () => faultOf(blockOf(now, sizeOf), was, now) };
    });
    const [plain] = trials;
    const chosen = trials.find(({ fault }) => !fault()) ?? plain;
    const fault = chosen?.fault();
    if (fault) part.warn(fault, about);
    if (chosen && resize(style, now, chosen.sizeOf)) part.count();
  }
  return each(SHAPES, keep);
}

function blockOf({ box, text }: BoxedText, sizeOf: (size: number) => number): TextBlock {
  const frame = box.textFrame ?? box.frame;
  const width = frame?.width ? textArea(box, frame).width : Infinity;
  return layOut(text.paragraphs, box, width, { sizeOf, lineReduction: 0 });
}

function faultOf(block: TextBlock, was: TextBlock, { box }: BoxedText): Finding | undefined {
  const word = cutWordsOf(block).find((cut) => !cutWordsOf(was).includes(cut));
  if (word !== undefined) return finding('cut-word/box', { word });
  const room = box.frame ? textArea(box, box.frame) : was;
  const isTooLarge =
    block.height > Math.max(was.height, room.height) + 1 || block.width > Math.max(was.width, room.width) + 1;
  return isTooLarge ? finding('overflow/box', { what: 'text' }) : undefined;
}

function resize(style: ShapeStyle, { text }: BoxedText, sizeOf: (size: number) => number): boolean {
  if (text.paragraphs.every(({ runs }) => runs.every(({ size }) => sizeOf(size) === size))) return false;
  for (const paragraph of style.textBody?.children('a:p') ?? []) {
    const paragraphStyle = style.paragraph(paragraph);
    writeSizes(paragraph, (properties) => sizeOf(style.run(paragraphStyle, properties).size));
  }
  return true;
}
