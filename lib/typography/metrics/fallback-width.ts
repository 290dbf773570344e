import { builtInFace } from './built-in-faces.js';
import type { FaceStyle } from './face.js';

const INVISIBLE = /[\p{Mn}\p{Me}\p{Cf}]/u;
const HALF_WIDTH = /[\uff61-\uffdc]/;
const FULL_WIDTH =
  /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\ufe30-\ufe4f\uff01-\uff60\uffe0-\uffe6\u{20000}-\u{3ffff}]/u;
const PICTOGRAPH = /\p{Emoji_Presentation}/u;
const LETTER = /\p{L}|\p{N}|\p{Mc}/u;

const PICTOGRAPH_WIDTH = 1.3;
const LETTER_WIDTH = 0.52;
/** The wide glyphs of symbol fonts. */
export const SYMBOL_WIDTH = 0.8;

/** The width of a character that is the same in every font. */
export function universalWidth(codePoint: number): number | undefined {
  const character = String.fromCodePoint(codePoint);
  if (INVISIBLE.test(character)) return 0;
  if (FULL_WIDTH.test(character)) return 1;
  return HALF_WIDTH.test(character) ? 0.5 : undefined;
}

/** A guess at a character whose width in its font is not known. */
export function guessedWidth(codePoint: number): number {
  const character = String.fromCodePoint(codePoint);
  if (PICTOGRAPH.test(character)) return PICTOGRAPH_WIDTH;
  return LETTER.test(character) ? LETTER_WIDTH : SYMBOL_WIDTH;
}

/** For a character that its font lacks. Nobody knows which font will stand in, so it is taken to be a wide one. */
export function substituteWidth(codePoint: number, style: FaceStyle): number {
  return builtInFace('verdana', style).advance(codePoint) ?? guessedWidth(codePoint);
}
