// The text of a shared or inline string, run by run.
import type { Element } from '../../../engine/xml/element.js';
import type { Look } from '../../../typography/lines/width-ratios.js';
import type { Inheritance } from '../../drawing/styles/inheritance.js';
import { decodeExcelString } from '../strings.js';
import { lookOfFont } from './fonts.js';

/** A run without a look has that of its cell. */
export type RichText = string | readonly { readonly text: string; readonly look: Look | undefined }[];

const textOf = (holder: Element): string =>
  decodeExcelString(holder.child('x:t')?.text ?? '').replaceAll('\r', '');

/** `holder` is an `x:si` or an `x:is`. */
export function richTextOf(holder: Element, inherited: Inheritance, normal: Look): RichText {
  const runs = holder.children('x:r');
  if (runs.length === 0) return textOf(holder);
  return runs.map((run) => {
    const font = run.child('x:rPr');
    return { text: textOf(run), look: font && lookOfFont(font, inherited, normal) };
  });
}

export const plainTextOf = (text: RichText): string =>
  typeof text === 'string' ? text : text.map((run) => run.text).join('');
