// Where Office may end a line.
import { library } from '../../libraries.js';
import type { Paragraph } from './paragraph.js';

/** Up to here, text breaks only after a space or a hyphen. UAX 14 would also break after a slash, but not before one. */
const LAST_PLAIN = 0x58f;
const BREAKS_AFTER = ' \t\n-\u00ad';
const CLINGING = '/)]}!?,.:;';
/** Bounds the search for the ends of a word. */
const LONGEST_SEARCH = 400;
/** These are written without spaces, and need a dictionary to break. */
const UNSPACED = /[\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]/u;

const unicodeBreaks = new WeakMap<Paragraph, Set<number>>();

/** With `isWary`, only where other viewers would break too. */
export function canBreakBefore(paragraph: Paragraph, position: number, isWary = false): boolean {
  const { text } = paragraph;
  if (text.charAt(position - 1) === ' ') return !(isWary && CLINGING.includes(text.charAt(position)));
  if (Math.max(text.charCodeAt(position - 1), text.charCodeAt(position)) <= LAST_PLAIN) {
    return BREAKS_AFTER.includes(text.charAt(position - 1));
  }
  let breaks = unicodeBreaks.get(paragraph);
  if (!breaks) {
    unicodeBreaks.set(paragraph, (breaks = new Set()));
    const { LineBreaker } = library('linebreak');
    const breaker = new LineBreaker(text);
    for (let found = breaker.nextBreak(); found; found = breaker.nextBreak()) breaks.add(found.position);
  }
  return breaks.has(position);
}

/** The word, number or address around a forced break. */
export function wordCutAt(paragraph: Paragraph, position: number): string | undefined {
  const { text } = paragraph;
  let [start, end] = [position, position];
  while (start > 0 && position - start <= LONGEST_SEARCH && !canBreakBefore(paragraph, start)) start--;
  while (end < text.length && end - position <= LONGEST_SEARCH && !canBreakBefore(paragraph, end)) end++;
  const word = text.slice(start, end).trim();
  const isInside = /\S/.test(text.slice(start, position)) && /\S/.test(text.slice(position, end));
  return isInside && end - start <= LONGEST_SEARCH && /[\p{L}\p{N}]/u.test(word) && !UNSPACED.test(word)
    ? word
    : undefined;
}
