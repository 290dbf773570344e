import { lengthOfRuns } from '../../../typography/lines/paragraph.js';
import type { BoxStyle } from '../styles/box-style.js';
import type { MeasuredText } from './measure-text.js';

export interface BoxedText {
  readonly box: BoxStyle;
  readonly text: MeasuredText;
}

/** Whether all that decides how much room two texts take is the same. */
export function isSameText(one: BoxedText, other: BoxedText): boolean {
  return textLengthOf(one.text) === textLengthOf(other.text) && fingerprintOf(one) === fingerprintOf(other);
}

/** Of all the text on one line, in points. */
export function textLengthOf({ paragraphs }: MeasuredText): number {
  return paragraphs.reduce((length, paragraph) => length + lengthOfRuns(paragraph), 0);
}

function fingerprintOf({ box, text }: BoxedText): string {
  const paragraphs = text.paragraphs.map(({ style: { bullet, run, ...style }, ...rest }) => [
    style,
    rest,
    bullet.marker.name,
    run.size,
  ]);
  return JSON.stringify([box, paragraphs, [...text.estimatedFonts]]);
}
