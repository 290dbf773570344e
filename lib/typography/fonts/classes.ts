// What a font's name tells about it.
import { memoized } from '../../memoize.js';
import {
  CODE_FONTS,
  EAST_ASIAN_FONTS,
  ENCODED_FONTS,
  LATIN_TEXT_FONTS,
  OFFICE_FONTS,
  SMALL_BULLET_FONTS,
  SYMBOL_FONTS,
  type NameList,
} from './known-fonts.js';
import { fontKey, matcherOf, spellingsOf, translationsOf } from './names.js';

export type SpecialFont = 'symbol' | 'encoded' | 'monospace';

function isListedIn(list: NameList): (name: string) => boolean {
  let matches: ((key: string) => boolean) | undefined;
  // The fallbacks after a comma say nothing of the font itself.
  return (name) => spellingsOf(name.split(',')[0] ?? '').some((matches ??= matcherOf(list)));
}

/** "Code 128" is a barcode before it is a code font. */
const CLASSES: [SpecialFont, (name: string) => boolean][] = [
  ['encoded', isListedIn(ENCODED_FONTS)],
  ['symbol', isListedIn(SYMBOL_FONTS)],
  ['monospace', isListedIn(CODE_FONTS)],
];
const listedClassOf = memoized((name) => CLASSES.find(([, isListed]) => isListed(name))?.[0]);
const isListedAsEastAsian = isListedIn(EAST_ASIAN_FONTS);
const EAST_ASIAN_LETTER = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}]/u;

export const isLatinTextFont = memoized(isListedIn(LATIN_TEXT_FONTS));
const isListedWithOffice = isListedIn(OFFICE_FONTS);
export const comesWithOffice = memoized(
  (name) => isListedWithOffice(name) || (translationsOf(fontKey(name)) ?? []).some(isListedWithOffice),
);
export const hasSmallBullet = memoized(isListedIn(SMALL_BULLET_FONTS));

/** Arrows, circles, squares and the like. Few text fonts have them, and those that do differ widely in their size. */
export const isShapeBullet = (character: string): boolean => /^[\u2190-\u21ff\u2300-\u2bff]/.test(character);

export const isEastAsianFont = memoized(
  (name) =>
    isListedAsEastAsian(name) ||
    spellingsOf(name).some((key) => EAST_ASIAN_LETTER.test(key) || translationsOf(key)),
);

/** `hint` is what the document says of the font, which helps with names that are not known here. */
export function specialClassOf(name: string, hint?: SpecialFont): SpecialFont | undefined {
  const known = listedClassOf(name);
  // East Asian fonts often call themselves fixed-pitch, and are no code fonts for that.
  return known ?? (hint === undefined || isLatinTextFont(name) || isEastAsianFont(name) ? undefined : hint);
}
