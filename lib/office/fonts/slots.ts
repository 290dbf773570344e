// Which of a run's four fonts sets a character: the table in section 21.1.2.3 of ECMA-376 Part 1.
import type { Inheritance } from '../drawing/styles/inheritance.js';
import type { RunStyle } from '../drawing/styles/run-style.js';

export type CharacterSlot = 'latin' | 'ea' | 'cs' | 'sym';

/** In order and without overlap, which `slotOf` relies on. */
const RANGES: readonly (readonly [first: number, last: number, slot: CharacterSlot])[] = [
  [0x00a9, 0x00af, 'latin'],
  [0x00b2, 0x00b3, 'latin'],
  [0x00b5, 0x00d6, 'latin'],
  [0x00d8, 0x00f6, 'latin'],
  [0x00f8, 0x058f, 'latin'],
  [0x0590, 0x074f, 'cs'],
  [0x0780, 0x07bf, 'cs'],
  [0x0900, 0x109f, 'cs'],
  [0x10a0, 0x10ff, 'latin'],
  [0x1200, 0x137f, 'latin'],
  [0x13a0, 0x177f, 'latin'],
  [0x1780, 0x18af, 'cs'],
  [0x1d00, 0x1d7f, 'latin'],
  [0x1e00, 0x200b, 'latin'],
  [0x200c, 0x200f, 'cs'],
  [0x2010, 0x2029, 'latin'],
  [0x202a, 0x202f, 'cs'],
  [0x2030, 0x2046, 'latin'],
  [0x204a, 0x245f, 'latin'],
  [0x2670, 0x2671, 'cs'],
  [0x27c0, 0x2bff, 'latin'],
  [0xf000, 0xf0ff, 'sym'],
  [0xfb00, 0xfb17, 'latin'],
  [0xfb1d, 0xfb4f, 'cs'],
  [0xfe50, 0xfe6f, 'latin'],
  [0x1d400, 0x1d7ff, 'latin'],
];

export function slotOf(codePoint: number, language: string): CharacterSlot {
  if (codePoint <= 0xa6) return 'latin';
  if (codePoint >= 0x2018 && codePoint <= 0x201f && /^(ii|ja|ko|zh)\b/.test(language)) return 'ea';
  const range = RANGES.findLast((candidate) => candidate[0] <= codePoint);
  return range && codePoint <= range[1] ? range[2] : 'ea';
}

const THEME_SCRIPTS: readonly (readonly [RegExp, string])[] = [
  [/[\p{sc=Hiragana}\p{sc=Katakana}]/u, 'Jpan'],
  [/\p{sc=Hangul}/u, 'Hang'],
  [/\p{sc=Arabic}/u, 'Arab'],
  [/\p{sc=Hebrew}/u, 'Hebr'],
  [/\p{sc=Thai}/u, 'Thai'],
  [/\p{sc=Devanagari}/u, 'Deva'],
];

const HAS_OWN_SCRIPT = new RegExp(THEME_SCRIPTS.map(([{ source }]) => source).join('|'), 'u');

/** The entry of the theme's per-script list that stands in for an empty `ea` or `cs` font. */
export function themeScriptOf(codePoint: number, language: string): string | undefined {
  const character = String.fromCodePoint(codePoint);
  const own =
    HAS_OWN_SCRIPT.test(character) && THEME_SCRIPTS.find(([pattern]) => pattern.test(character))?.[1];
  if (own) return own;
  if (language.startsWith('ja')) return 'Jpan';
  if (language.startsWith('ko')) return 'Hang';
  if (/^zh-(TW|HK|MO|Hant)/i.test(language)) return 'Hant';
  return language.startsWith('zh') || /\p{sc=Han}/u.test(character) ? 'Hans' : undefined;
}

/** The font that shows a character, through the theme. With nothing in its slot, that is the Latin one. */
export function fontOf(
  codePoint: number,
  run: RunStyle,
  inherited: Inheritance,
): { slot: CharacterSlot; name: string } {
  const slot = slotOf(codePoint, run.language);
  const name = slot === 'latin' ? '' : inherited.font(run[slot], themeScriptOf(codePoint, run.language));
  return name ? { slot, name } : { slot: 'latin', name: inherited.font(run.latin) };
}
