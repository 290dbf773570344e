// The numbers that DrawingML paragraphs show.
import type { ElementData } from '../../engine/xml/content.js';
import { attributeOf } from '../schema-order.js';

interface ListItem {
  readonly level: number;
  readonly marker: ElementData;
  readonly empty: boolean;
}

/**
 * Each level counts for itself. A paragraph resets the deeper levels; one with no number, or another scheme,
 * restarts its own; an empty one neither counts nor interrupts.
 */
export class Counter {
  private levels: ({ scheme: string; startAt: number; number: number } | undefined)[] = [];

  /** The list that an item of this scheme and level would continue. */
  running(level: number, scheme: string): { startAt: number; number: number } | undefined {
    return this.levels[level]?.scheme === scheme ? this.levels[level] : undefined;
  }

  next({ level, marker, empty }: ListItem): number | undefined {
    if (empty) return undefined;
    const scheme = attributeOf(marker, 'type') ?? '';
    const running = this.running(level, scheme);
    this.levels = this.levels.slice(0, level);
    if (marker.name !== 'a:buAutoNum') return undefined;
    const startAt = Number(attributeOf(marker, 'startAt') ?? 1);
    const number = running?.startAt === startAt ? running.number + 1 : startAt;
    this.levels[level] = { scheme, startAt, number };
    return number;
  }
}

const ROMAN_DIGITS = Object.entries({
  m: 1000,
  cm: 900,
  d: 500,
  cd: 400,
  c: 100,
  xc: 90,
  l: 50,
  xl: 40,
  x: 10,
  ix: 9,
  v: 5,
  iv: 4,
  i: 1,
});

export function romanNumeral(number: number): string {
  let rest = Math.min(number, 32767);
  let numeral = '';
  for (const [digits, value] of ROMAN_DIGITS) for (; rest >= value; rest -= value) numeral += digits;
  return numeral;
}

/** Close enough to measure: numerals of other scripts come out as digits. */
export function numberLabel(scheme: string, number: number): string {
  const letter = String.fromCharCode(0x61 + ((number - 1) % 26)).repeat(
    Math.min(Math.max(Math.ceil(number / 26), 1), 30),
  );
  const lower = scheme.startsWith('alpha')
    ? letter
    : scheme.startsWith('roman')
      ? romanNumeral(number)
      : `${number}`;
  const numeral = scheme.includes('Uc') ? lower.toUpperCase() : lower;
  if (scheme.endsWith('ParenBoth')) return `(${numeral})`;
  return numeral + (scheme.endsWith('ParenR') ? ')' : scheme.endsWith('Period') ? '.' : '');
}
