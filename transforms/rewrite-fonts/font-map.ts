import { readMapFile, type MapKind } from '../shared/map-file.js';
import type { FontRule } from './rules.js';

const FONT_MAP: MapKind = {
  noun: 'font',
  nouns: 'fonts?|typeface|schrift(art)?|police',
  prefixColumn: /^slot$/i,
  isComment: ([first]) => first?.startsWith('#') === true,
};

/** Reads the rules for `rewriteFonts` from a CSV or JSON file. docs/maps.md describes both. */
export function readFontMap(path: string): Promise<FontRule[]> {
  return readMapFile(path, FONT_MAP);
}
