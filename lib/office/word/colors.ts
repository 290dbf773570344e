import type { Part } from '../../engine/transform/definition.js';
import type { Color } from '../color/names.js';
import { linkedColor } from '../color/values.js';

/** The hex value to write for a colour. Word follows the theme, but other programs show this. */
export type WordPalette = (color: Color) => string;

export function wordPaletteOf({ inherited }: Part): WordPalette {
  return ({ name, word }) =>
    (word.theme === undefined ? undefined : linkedColor(name, inherited.colors)) ?? word.value;
}
