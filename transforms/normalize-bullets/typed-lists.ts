// Decides which typed markers are list markers. Converting prose is worse than missing a list.
import type { Marker, Reading } from './markers.js';

export interface Line {
  readonly marker: Marker | undefined;
  readonly blank: boolean;
  /** The paragraph's own list level. */
  readonly level: number;
  /** Whether it has a real bullet already. */
  readonly bulleted: boolean;
}

export interface TypedItem {
  /** How many characters to take off the front. */
  readonly length: number;
  readonly level: number;
  /** For a number: what it reads, and the index of the first line of its list. */
  readonly numbered?: Reading & { readonly first: number };
}

const DEEPEST = 8;

/** By index in `lines`. */
export function findTypedItems(lines: readonly Line[]): Map<number, TypedItem> {
  const items = new Map<number, TypedItem>();
  if (!lines.some(({ marker }) => marker)) return items;
  const levels = levelsOf(lines);

  /** The lines that the same list could go on with: blank and deeper ones, and bullets between numbers, are passed over. */
  function nextInList(index: number): number | undefined {
    const own = lines[index]?.marker;
    for (let at = index + 1, line; (line = lines[at]); at++) {
      const [depth = 0, ownDepth = 0] = [levels[at], levels[index]];
      if (line.blank || depth > ownDepth) continue;
      if (depth < ownDepth || !line.marker) return undefined;
      if (own?.glyph !== '' || line.marker.glyph === '') return at;
    }
    return undefined;
  }

  lines.forEach(({ marker, bulleted }, index) => {
    if (!marker) return;
    const add = (at: number, numbered?: TypedItem['numbered']): unknown =>
      items.set(at, {
        length: lines[at]?.marker?.length ?? 0,
        level: levels[at] ?? 0,
        ...(numbered && { numbered }),
      });
    const next = nextInList(index);
    const follower = next === undefined ? undefined : lines[next]?.marker;

    if (marker.glyph !== '') {
      const doublesBullet = bulleted && marker.glyph !== '*' && /^\p{L}{2}/u.test(marker.rest);
      const paired =
        next !== undefined && follower?.glyph === marker.glyph && !areSignedNumbers(marker, follower);
      if (marker.certain || doublesBullet || paired) add(index);
      if (paired) add(next);
      return;
    }
    const running = items.get(index)?.numbered;
    const candidates = running ? [running] : marker.readings.filter(canOpenList);
    const reading = candidates.find(({ scheme, number }) =>
      follower?.readings.some((it) => it.scheme === scheme && it.number === number + 1),
    );
    if (!reading || next === undefined) return;
    const first = running?.first ?? index;
    add(index, { ...reading, first });
    add(next, { ...reading, number: reading.number + 1, first });
  });
  return items;
}

/** "J. Smith" over "K. Jones" is two people. */
function canOpenList({ scheme, number }: Reading): boolean {
  return scheme !== 'alphaUcPeriod' || number === 1;
}

/** "- 5 °C" over "- 12 °C" is a column of negative numbers. */
function areSignedNumbers(...markers: Marker[]): boolean {
  return markers.every(
    ({ glyph, rest }) => '-–'.includes(glyph) && /^\p{Sc}?\s?[\d.,]+\s?\S{0,3}\s*$/u.test(rest),
  );
}

/** A leading tab is a level. Spaces are ranked, as people use two, four or seven of them. */
function levelsOf(lines: readonly Line[]): number[] {
  const spacesOf = ({ marker }: Line): number =>
    marker?.lead.replaceAll('\t', '').replaceAll('\u3000', '  ').length ?? 0;
  const depths: number[] = [];
  // A difference of one space is a slip, or lines up "9." with "10.".
  for (const spaces of lines.map(spacesOf).sort((left, right) => left - right)) {
    if (spaces >= (depths.at(-1) ?? 0) + 2) depths.push(spaces);
  }
  return lines.map((line) => {
    const tabs = (line.marker?.lead.split('\t').length ?? 1) - 1;
    return Math.min(DEEPEST, line.level + tabs + depths.filter((depth) => depth <= spacesOf(line)).length);
  });
}
