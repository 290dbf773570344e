// Gives Word's paragraphs to typography as plain runs, and tells how tall their lines are.
import { breakLines, type Line } from '../../../typography/lines/break-lines.js';
import type { Paragraph } from '../../../typography/lines/paragraph.js';
import { textRun, type RunMeasurer, type TextRun } from '../../../typography/lines/run-measurer.js';
import { AS_STATED } from '../../../typography/lines/sizing.js';
import type { Look } from '../../../typography/lines/width-ratios.js';
import type { Inheritance } from '../../drawing/styles/inheritance.js';
import { slotOf, themeScriptOf } from '../../fonts/slots.js';
import { BARE_FONT } from '../fonts.js';
import type { ParagraphFormat, RunFormat } from '../formats.js';
import type { RunContent } from './paragraph-content.js';

/** A run or a list's label, ready to be set. */
export interface Piece extends Pick<RunContent, 'text' | 'object'> {
  readonly look: Look;
  readonly isBullet?: boolean;
}

const COMPLEX_SCRIPT = /[\u0900-\u109f\u0590-\u07bf\u1780-\u18af\ufb1d-\ufdff\ufe70-\ufefc]/;
/** Stands for a picture. Lines may break on either side of it. */
const OBJECT = '\ufffc';

export const isComplexScript = (text: string): boolean => COMPLEX_SCRIPT.test(text);

/** Word sets a run in a complex script with another font and size. */
export function lookOf(format: RunFormat, inherited: Inheritance, isComplex = false): Look {
  const font = inherited.font(format.latin) || BARE_FONT;
  const size = isComplex ? format.complexSize : format.size;
  return {
    font: (isComplex && inherited.font(format.cs)) || font,
    size: size * format.stretch,
    bold: format.bold,
    italic: format.italic,
    letterSpacing: format.letterSpacing,
    caps: format.caps ? 'all' : format.smallCaps ? 'small' : 'none',
    isRaised: format.isRaised,
    isKerned: format.kerningFrom > 0 && size >= format.kerningFrom,
    fontOf(codePoint) {
      const slot = slotOf(codePoint, '');
      const link = slot === 'ea' || slot === 'cs' ? format[slot] : '';
      const name = link && inherited.font(link, themeScriptOf(codePoint, ''));
      return { name: name || font, isExpected: slot === 'latin' };
    },
  };
}

export interface SetParagraph extends Paragraph {
  /** An indent may lead into the margin. Then all positions are this much further right, so that none is negative. */
  readonly shift: number;
}

export function typeset(
  pieces: readonly Piece[],
  format: ParagraphFormat,
  tabSize: number,
  measurer: RunMeasurer,
): SetParagraph {
  const content: TextRun[] = [];
  for (const { text, object, look } of pieces) {
    if (text !== '') content.push(textRun(text, look));
    if (object) content.push({ ...look, text: OBJECT, size: object.width, fixedAdvance: 1 });
  }
  const { text, hasGaps, offsets, runs } = measurer.measure(content);
  const { marginLeft, marginRight, indent } = format;
  const shift = Math.max(0, -marginLeft, -marginLeft - indent);
  const tabs = format.tabs.map(({ position, align }) => ({ position: position + shift, align }));
  const style = { marginLeft: marginLeft + shift, marginRight, indent, tabs, tabSize };
  return { text, hasGaps, offsets, runs, style, shift, endSize: 0, bullet: undefined };
}

export const linesOf = (paragraph: SetParagraph, width: number): Line[] =>
  breakLines(paragraph, width + paragraph.shift, AS_STATED);
