import { parseColor } from '../../lib/office/color/names.js';
import { readMapFile, type MapKind } from '../../lib/user-input/map-file.js';
import type { ColorRule } from './rules.js';

/** Six places, of which at most one is neither a hex digit nor the letter O. */
const MISTYPED_HEX = /^#(?=\w{6}$)[\da-fo]*\w[\da-fo]*$/i;

const COLOR_MAP: MapKind = {
  noun: 'colour',
  nouns: 'colou?rs?|hex|rgb|code|value|farbe|couleur',
  // What starts like a colour, or stands beside one, is a colour, even if it is mistyped.
  isComment([first = '', ...others]) {
    const looksLikeColor = /^#\s*([\da-f]{3,8}|\w*\d\w*\d\w*)$/i.test(first);
    const isBesideColor =
      /^#[^#\s]/.test(first) && others.some((cell) => parseColor(cell) ?? MISTYPED_HEX.test(cell));
    return first.startsWith('#') && !looksLikeColor && !isBesideColor;
  },
};

/** Reads the rules for `rewriteColors` from a CSV or JSON file. docs/maps.md describes both. */
export function readColorMap(path: string): Promise<ColorRule[]> {
  return readMapFile(path, COLOR_MAP);
}

/** Two rules with the same one speak of the same colour. */
export const colorRuleId = ({ from }: ColorRule): string => parseColor(from)?.name ?? from;
