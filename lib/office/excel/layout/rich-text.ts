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

/** For the `x:v` of a cell whose type is neither a number nor a shared string. */
export const storedTextOf = ({ text }: Element, type: string): string =>
  type === 'b' ? (text === '1' ? 'TRUE' : 'FALSE') : decodeExcelString(text);

/** About 50 MB of memory. Each string counts for some characters more, for what holds it. */
const MOST_CHARACTERS = 20e6;
const STRING_OVERHEAD = 40;

/** A workbook's shared strings by index, as far as they fit into a bounded memory. */
export class HeldStrings<Text> {
  readonly all: Text[] = [];
  private room = MOST_CHARACTERS;

  get isFull(): boolean {
    return this.room < 0;
  }

  add(text: Text, shown: RichText): void {
    this.room -= plainTextOf(shown).length + STRING_OVERHEAD;
    this.all.push(text);
  }
}
