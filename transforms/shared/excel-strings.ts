// Excel's strings may spell any character as "_x0020_", and must do so for an underscore that starts such a code.

/** With that underscore, the characters that XML cannot hold. */
const NEEDS_CODE = /_(?=x[\da-fA-F]{4}_)|[\0-\x08\v-\x1f\ufffe\uffff\p{Cs}]/gu;

export const PAGE_TEXTS = ['odd', 'even', 'first'].flatMap((page) => [`x:${page}Header`, `x:${page}Footer`]);
/** Excel asks to repair a workbook with a longer header or footer, codes included. */
export const LONGEST_PAGE_TEXT = 255;

export function decodeExcelString(written: string): string {
  return written.replace(/_x([\da-fA-F]{4})_/g, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
}

export function encodeExcelString(text: string): string {
  return text.replace(
    NEEDS_CODE,
    (character) => `_x${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`,
  );
}
