import type { Writable } from 'node:stream';

const COLORS = { red: 31, yellow: 33, bold: 1 };
const UNPRINTABLE = /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;

const escaped = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;

/** Names and text from documents must not move the cursor, or turn the line around. */
export function printable(text: string): string {
  return text.replace(UNPRINTABLE, escaped);
}

/** JSON escapes the first control codes itself, and the same spelling serves for the others. */
export function jsonLine(value: unknown): string {
  return `${printable(JSON.stringify(value))}\n`;
}

export function paint(
  color: keyof typeof COLORS,
  text: string,
  stream: Writable & { isTTY?: boolean },
): string {
  const { NO_COLOR, TERM } = process.env;
  return stream.isTTY && !NO_COLOR && TERM !== 'dumb' ? `\x1b[${COLORS[color]}m${text}\x1b[0m` : text;
}

export function plural(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

/** "a, b, c and 4 more". */
export function fewOf(items: readonly string[], most: number): string {
  return items.slice(0, most).join(', ') + (items.length > most ? ` and ${items.length - most} more` : '');
}
