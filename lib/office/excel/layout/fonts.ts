// What Excel derives from a font: the unit of its columns, and the height of its rows. Lengths are in points.
import type { Element } from '../../../engine/xml/element.js';
import type { Look } from '../../../typography/lines/width-ratios.js';
import { lineHeightOf } from '../../../typography/metrics/face.js';
import type { FontLibrary } from '../../../typography/metrics/font-library.js';
import type { Inheritance } from '../../drawing/styles/inheritance.js';
import { numberOf } from '../../values.js';
import { hasFlag, shownFontName } from '../styles.js';

export const BARE_LOOK: Look = { font: 'Calibri', size: 11, bold: false, italic: false };
/** On a screen of 96 dots an inch, by which Excel counts. */
export const PIXEL = 0.75;

const DIGITS = Array.from('0123456789', (digit) => digit.charCodeAt(0));
const USUAL_DIGIT = 0.55;
const ROW_PADDING = 2 * PIXEL;

/** For an `x:font`, or a run's `x:rPr`. `base` gives what it leaves out. */
export function lookOfFont(font: Element, inherited: Inheritance, base = BARE_LOOK): Look {
  return {
    font: shownFontName(font, inherited) || base.font,
    size: numberOf(font.child('x:sz')?.get('val')) || base.size,
    bold: hasFlag(font, 'x:b'),
    italic: hasFlag(font, 'x:i'),
    isRaised: (font.child('x:vertAlign')?.get('val') ?? 'baseline') !== 'baseline',
  };
}

/** Columns are counted in this width of the Normal font. A screen rounds it to whole pixels, and a printer does not. */
export function widestDigitOf(look: Look, fonts: FontLibrary): number {
  const face = fonts.face(look.font, look);
  return Math.max(...DIGITS.map((digit) => face.advance(digit) ?? USUAL_DIGIT)) * look.size;
}

export const linePitchOf = (look: Look, fonts: FontLibrary): number =>
  lineHeightOf(fonts.face(look.font, look)) * look.size;

/** What Excel gives a row that fits itself to lines of that pitch: 15 pt for one of Calibri 11, 12.75 for Arial 10. */
export const fittedRowHeight = (lines: number, pitch: number): number =>
  lines * (Math.floor(pitch / PIXEL + 0.3) * PIXEL + ROW_PADDING);
