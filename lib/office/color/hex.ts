export const isHex = (text: string): boolean => /^[\da-f]{6}$/i.test(text);

/** In capitals, if it is six digits. */
export function checkedHex(text: string | undefined): string | undefined {
  return text !== undefined && isHex(text) ? text.toUpperCase() : undefined;
}
