// Decides which typed markers are list markers. Converting prose is worse than missing a list.
import { hasReading, type Marker, type Reading } from './markers.js';

export interface Line {
  readonly marker: Marker | undefined;
  readonly blank: boolean;
  /** The paragraph's own list level. */
  readonly level: number;
  /** Whether it has a real bullet already. */
  readonly bulleted: boolean;
  /** In points, where an indent made by hand is how a list is nested. */
  readonly indent?: number;
  /** In points: where the marker stands, after that indent and its own tabs and spaces. */
  readonly position?: number;
}

export interface TypedItem {
  /** How many characters to take off the front. */
  readonly length: number;
  readonly level: number;
  /** For a number: what it reads, and the index of the first line of its list. */
  readonly numbered?: Reading & { readonly first: number };
}

export const DEEPEST = 8;
/** In points. Markers that are closer than this are on one level. */
export const LEAST_INDENT = 9;

/** By index in `lines`. */
export function findTypedItems(lines: readonly Line[]): Map<number, TypedItem> {
  const items = new Map<number, TypedItem>();
  if (!lines.some(({ marker }) => marker)) return items;
  const levels = levelsOf(lines);
  const meaningful = meaningfulGlyphs(lines, levels);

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
      if (meaningful.includes(marker.glyph)) return;
      const doublesBullet = bulleted && marker.glyph !== '*' && /^\p{L}{2}/u.test(marker.rest);
      const paired =
        next !== undefined && follower?.glyph === marker.glyph && !areSignedNumbers(marker, follower);
      if (marker.certain || doublesBullet || paired) add(index);
      if (paired) add(next);
      return;
    }
    const running = items.get(index)?.numbered;
    const candidates = running ? [running] : marker.readings.filter(canOpenList);
    const reading = candidates.find(({ scheme, number }) => hasReading(follower, scheme, number + 1));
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

/** "- 5 % in Q1" over "- 12 % in Q2" is a column of negative numbers. */
function areSignedNumbers(...markers: Marker[]): boolean {
  return markers.every(({ glyph, rest }) => '-–'.includes(glyph) && /^\p{Sc}?\s?[.,]?\d/u.test(rest));
}

/** Beside its opposite a glyph says something: for and against, done and open. */
const OPPOSITES = ['+-', '+–', '■□', '●○', '◆◇'];
/** A plus, and a box to tick. */
const ALWAYS_MEANINGFUL = '+□';

function meaningfulGlyphs(lines: readonly Line[], levels: readonly number[]): string {
  const present = new Set(lines.map(({ marker }, index) => `${levels[index] ?? 0}${marker?.glyph ?? ''}`));
  const meet = (pair: string): boolean =>
    [...new Set(levels)].some(
      (level) =>
        present.has(level.toString() + pair.charAt(0)) && present.has(level.toString() + pair.charAt(1)),
    );
  return `${ALWAYS_MEANINGFUL}${OPPOSITES.filter(meet).join('')}`;
}

/** The distinct amounts from `base` up, where those closer than `least` count as one. */
function stepsOf(amounts: readonly number[], base: number, least: number): number[] {
  const steps: number[] = [];
  for (const amount of amounts.toSorted((left, right) => left - right)) {
    if (amount >= (steps.at(-1) ?? base) + least) steps.push(amount);
  }
  return steps;
}

/** Spaces before a tab do not move the marker. */
const spacesOf = ({ marker }: Line): number =>
  marker?.lead.replace(/^.*\t/s, '').replaceAll('\u3000', '  ').length ?? 0;
const tabsOf = ({ marker }: Line): number => (marker?.lead.split('\t').length ?? 1) - 1;
const indentOf = ({ indent = 0 }: Line): number => indent;
/** A difference of one space is a slip, or lines up "9." with "10.". */
const LEAST_SPACES = 2;

function levelsOf(lines: readonly Line[]): number[] {
  const means = [spacesOf, tabsOf, indentOf].filter((amountOf) => new Set(lines.map(amountOf)).size > 1);
  const hasSpacesBeforeTab = lines.some(({ marker }) => /[^\t]\t/.test(marker?.lead ?? ''));
  const isMixed =
    (means.length > 1 || hasSpacesBeforeTab) && lines.every(({ position }) => position !== undefined);
  const depths = isMixed ? depthsByPosition(lines) : depthsByMeans(lines);
  return alignSequences(
    lines,
    lines.map(({ level }, index) => Math.min(DEEPEST, level + (depths[index] ?? 0))),
  );
}

const isNextNumber = (marker: Marker, last: Marker | undefined): boolean =>
  marker.readings.some(({ scheme, number }) => hasReading(last, scheme, number - 1));

/** A number that neither opens a list nor goes on with its own level's, but follows another level's, was indented by a slip. */
function alignSequences(lines: readonly Line[], levels: readonly number[]): number[] {
  /** The last number on each level. */
  let open: (Marker | undefined)[] = [];
  return lines.map(({ marker, blank }, index) => {
    let level = levels[index] ?? 0;
    if (!marker && !blank) open = [];
    if (marker?.glyph !== '') return level;
    if (!isNextNumber(marker, open[level]) && marker.readings.every(({ number }) => number > 1)) {
      const followed = open.findLastIndex((last) => isNextNumber(marker, last));
      if (followed >= 0) level = followed;
    }
    open = open.slice(0, level);
    open[level] = marker;
    return level;
  });
}

/** A leading tab is a level. Spaces and indents are ranked, as people use any amount of them. */
function depthsByMeans(lines: readonly Line[]): number[] {
  const indents = lines.map(indentOf);
  const spaceSteps = stepsOf(lines.map(spacesOf), 0, LEAST_SPACES);
  const indentSteps = stepsOf(
    indents,
    indents.reduce((least, indent) => Math.min(least, indent)),
    LEAST_INDENT,
  );
  const rank = (steps: number[], amount: number): number => steps.filter((step) => step <= amount).length;
  return lines.map(
    (line) => tabsOf(line) + rank(spaceSteps, spacesOf(line)) + rank(indentSteps, indentOf(line)),
  );
}

/** Markers that line up are on one level, however each got there. */
function depthsByPosition(lines: readonly Line[]): number[] {
  const depths = new Map<Line, number>();
  let depth = -1;
  let first: Line | undefined;
  for (const line of lines.toSorted((one, other) => (one.position ?? 0) - (other.position ?? 0))) {
    if (!first || standsDeeper(line, first)) [first, depth] = [line, depth + 1];
    depths.set(line, depth);
  }
  return lines.map((line) => depths.get(line) ?? 0);
}

function standsDeeper(line: Line, other: Line): boolean {
  if ((line.position ?? 0) - (other.position ?? 0) >= LEAST_INDENT) return true;
  const startsAlike = tabsOf(line) === tabsOf(other) && indentOf(line) === indentOf(other);
  return startsAlike && spacesOf(line) - spacesOf(other) >= LEAST_SPACES;
}
