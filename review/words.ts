// Wording that the terminal and the page share.
import { unicodeEscape } from '../lib/wording/escapes.js';
import { fewOf, numeral } from '../lib/wording/lists.js';

const UNPRINTABLE = /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;

/** Names and text from documents must not move the cursor, or turn the line around. */
export function printable(text: string): string {
  return text.replace(UNPRINTABLE, unicodeEscape);
}

export function plural(count: number, one: string, many = `${one}s`): string {
  return `${numeral(count)} ${count === 1 ? one : many}`;
}

/** "slides 1-3, 7", for numbers in rising order. */
export function slideList(slides: readonly number[], most: number): string {
  const starts = slides.filter((number, index) => slides[index - 1] !== number - 1);
  const ends = slides.filter((number, index) => slides[index + 1] !== number + 1);
  const ranges = starts
    .slice(0, most)
    .map((start, index) => (start === ends[index] ? `${start}` : `${start}-${ends[index] ?? ''}`));
  const rest = slides.filter((number) => number >= (starts[most] ?? Infinity)).length;
  return `${slides.length === 1 ? 'slide' : 'slides'} ${ranges.join(', ')}${rest > 0 ? ` and ${numeral(rest)} more` : ''}`;
}

/** "slides 1-3, 7; theme". */
export function describePlaces(slides: readonly number[], others: readonly string[]): string {
  const inOrder = slides.toSorted((one, other) => one - other);
  return [slides.length > 0 && slideList(inOrder, 8), fewOf(others, 3)].filter(Boolean).join('; ');
}

export const capitalized = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

export const sentence = (text: string): string => capitalized(text).replace(/(?<![.?])$/, '.');

export function splitPath(path: string): { folder: string; name: string } {
  const cut = Math.max(path.lastIndexOf('/'), process.platform === 'win32' ? path.lastIndexOf('\\') : -1) + 1;
  return { folder: path.slice(0, cut), name: path === '-' ? 'The input' : path.slice(cut) };
}
