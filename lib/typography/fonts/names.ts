// One font goes by many names.
import { memoized } from '../../memoize.js';
import {
  ITALICS,
  MENU_SUFFIXES,
  NATIVE_NAMES,
  POSTSCRIPT_FAMILIES,
  VARIANTS,
  WEIGHTS,
  type NameList,
} from './known-fonts.js';

/** Font names match without regard to case, Unicode normal form or stray spaces. */
export const fontKey = memoized((name) => name.normalize('NFKC').trim().replace(/\s+/g, ' ').toLowerCase());

export const squashed = (key: string): string => key.replace(/[ -]/g, '');

const itemsOf = (list = ''): string[] => list.split(',').flatMap((item) => item.trim() || []);

/** The source of an expression for a key in which * stands for any text. */
export function patternSource(key: string): string {
  return key
    .split(/\*+/)
    .map((text) => text.replace(/[\\^$.+?()[\]{}|]/g, '\\$&'))
    .join('.*');
}

/** Gives a test of `fontKey`s. */
export function matcherOf({ names, words, except, maker = '' }: NameList): (key: string) => boolean {
  const whole = (list?: string): string[] => itemsOf(list).map((name) => `^${patternSource(name)}$`);
  const included = new RegExp(
    [...whole(names), ...itemsOf(words).map((word) => `\\b${word}\\b`)].join('|'),
    's',
  );
  const excluded = except === undefined ? undefined : new RegExp(whole(except).join('|'), 's');
  return (key) => included.test(key.replace(maker, '')) && !excluded?.test(key);
}

let nativeNames: Map<string, string[]> | undefined;

const readNativeNames = (): Map<string, string[]> =>
  new Map(
    NATIVE_NAMES.trim()
      .split('\n')
      .map((line) => line.split('=').map(fontKey))
      .flatMap((names) => names.map((name) => [name, names] as const)),
  );

/** The keys of a font's names in all languages, the English one first. A weight after the name goes along. */
export function translationsOf(key: string): string[] | undefined {
  for (let end = key.length; end > 0; end = key.lastIndexOf(' ', end - 1)) {
    const names = (nativeNames ??= readNativeNames()).get(key.slice(0, end));
    if (names) return names.map((name) => name + key.slice(end));
  }
  return undefined;
}

const MENU_SUFFIX = new RegExp(` ?\\((${itemsOf(MENU_SUFFIXES).join('|')})[^)]*\\)?$`, 'i');

/** Takes off what pasting from a PDF, a web page or Office's font menu leaves on a name. */
export function plainName(name: string): string {
  const [first = '', second = ''] = name.normalize('NFKC').split(',');
  // A PDF says "Arial,Bold" where a web page lists fallbacks.
  const styled = /^(bold|italic|bolditalic)$/i.test(second) ? `${first}-${second}` : first;
  const bare = styled
    .trim()
    .replace(/^["']|["']$|_(MSFontService|EmbeddedFont)$|^[A-Z]{6}\+/g, '')
    .replace(MENU_SUFFIX, '');
  const [, stem = '', style = ''] = /^(\w+?)(-\w+?)?MT$/i.exec(bare) ?? [];
  const family = POSTSCRIPT_FAMILIES.get(stem.toLowerCase());
  return (family === undefined ? bare : family + style).replace(/-Regular$/i, '') || name;
}

/** The keys that a rule may know a name by. The first is the name as it is written. */
export const spellingsOf = memoized((name): readonly string[] => {
  const plain = fontKey(plainName(name));
  return [...new Set([fontKey(name), plain, ...(translationsOf(plain) ?? [])])];
});

/** The same for all the spellings of one font. */
export const familyKey = memoized((name) => {
  const plain = fontKey(plainName(name));
  return squashed(translationsOf(plain)?.[0] ?? plain);
});

/** What the last words of a name say. */
export interface NamedStyle {
  /** The `familyKey` of the words before those. */
  readonly family: string;
  /** 700 is bold. */
  readonly weight: number | undefined;
  readonly italic: boolean;
}

export const styleOf = memoized((name): NamedStyle => {
  const [first = '', ...others] = plainName(name)
    .replace(/(?<=[a-z])(?=[A-Z])/g, ' ')
    .toLowerCase()
    .replace(/\b(semi|demi|extra|ultra)[ -](?=bold|light|black)/g, '$1')
    .split(/[ -]+/);
  // The first word is the family's, even in "Black Ops One".
  const isStyle = (word: string): boolean =>
    WEIGHTS.has(word) || ITALICS.includes(word) || VARIANTS.includes(word);
  const family = [first, ...others.slice(0, others.findLastIndex((word) => !isStyle(word)) + 1)];
  return {
    family: familyKey(family.join(' ')),
    weight: others.map((word) => WEIGHTS.get(word)).findLast((weight) => weight !== undefined),
    italic: others.some((word) => ITALICS.includes(word)),
  };
});

/** A font whose name gives this weight or more looks bold. */
export const LEAST_BOLD = 600;
