// Excel's strings may spell any character as "_x0020_", and must do so for an underscore that starts such a code.

/** The characters that XML cannot hold. */
const UNWRITABLE = String.raw`\0-\x08\v-\x1f\ufffe\uffff\p{Cs}`;
/** The underscore that ends such a code may also be the first of the next character's code. */
const needingCode = (characters: string): RegExp =>
  new RegExp(`_(?=x[\\da-fA-F]{4}[_${characters}])|[${characters}]`, 'gu');
const NEEDS_CODE = needingCode(UNWRITABLE);
const NEEDS_CODE_IN_ATTRIBUTE = needingCode(String.raw`\n${UNWRITABLE}`);

export const PAGE_TEXTS = ['odd', 'even', 'first'].flatMap((page) => [`x:${page}Header`, `x:${page}Footer`]);
/** In a page header or footer: either plain text, in which "&&" is an ampersand, or one code. */
export const PAGE_TEXT_TOKEN = /(?:[^&]|&&)+|&(?:"[^"]*"|\d+|K[\da-f+-]{6}|.|$)/gis;
/** Excel asks to repair a workbook with a longer header or footer, codes included. */
export const LONGEST_PAGE_TEXT = 255;

export function decodeExcelString(written: string): string {
  if (!written.includes('_x')) return written;
  return written.replace(/_x([\da-fA-F]{4})_/g, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
}

const codeOf = (character: string): string =>
  `_x${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`;

export const encodeExcelString = (text: string): string => text.replace(NEEDS_CODE, codeOf);

/** In an attribute, Excel spells a line break so too. */
export const encodeExcelAttribute = (text: string): string =>
  text.replace(NEEDS_CODE_IN_ATTRIBUTE, (character) => (character === '\n' ? '_x000a_' : codeOf(character)));

export const folded = (text: string): string => text.toLowerCase();
