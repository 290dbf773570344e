import { readMapFile, type MapKind } from '../../lib/user-input/map-file.js';
import type { FontRule } from './rules.js';

const FONT_MAP: MapKind = {
  noun: 'font',
  nouns: 'fonts?|typeface|schrift(art)?|police',
  prefixColumn: /^slot$/i,
  isComment: ([first]) => first?.startsWith('#') === true,
};

/** Reads the rules for `rewriteFonts` from a CSV or JSON file. docs/maps.md describes both. */
export async function readFontMap(path: string): Promise<FontRule[]> {
  const rows = await readMapFile(path, FONT_MAP);
  // An apostrophe keeps a name that starts with "#" from being a comment.
  return rows.map((row) => ({ ...row, from: row.from.replace(/^'(?=#)/, '') }));
}
