// Where the bullets and the text of one shape's list go. Lengths are in points.
// Autofit may change the text's size afterwards and leaves the indents, so whatever is chosen here must be
// chosen again for that size, or a second pass would change it.
import type { ShapeStyle } from '../../lib/index.js';
import { clearHang, isTight, jams, leastHang, sizeClearedBy, startOf, widened } from './gaps.js';
import { withBullet, type Look } from './house-style.js';
import { LEAST_INDENT } from './typed-lists.js';

/** A paragraph that gets its bullet or number from this run. */
export interface Entry {
  readonly level: number;
  /** Of its text as shown, in whole points. */
  readonly size: number;
  readonly text: string;
  readonly blank: boolean;
  readonly numbered: boolean;
  /** Its new bullet, with the template's margins for its level. */
  readonly look: Look;
  /** Whether those margins are made for that bullet. */
  readonly follows: boolean;
  /** Its bullet and margins in the input. Undefined where the bullet is new. */
  readonly before: Look | undefined;
  /** Where it starts if the list stays in its place. */
  readonly start: number;
}

/** PowerPoint's own hanging indent for 18 pt text is this many times the size. */
const HANG = 1.25;
const NUMBER_HANG = 1.5;
/** A template's levels differ if their bullets are this far apart. */
const LEAST_STEP = 3;
/** Autofit shrinks text to this share at most. */
const LEAST_SCALE = 0.25;
const ROUNDING = 0.001;

const largest = (values: readonly number[]): number =>
  values.reduce((most, value) => Math.max(most, value), -Infinity);
const smallest = (values: readonly number[], test: (value: number) => boolean): number | undefined =>
  [...new Set(values)].sort((left, right) => left - right).find(test);
const hanging = ({ look }: Entry, start: number, hang: number): Look => ({
  bullet: look.bullet,
  marginLeft: start + hang,
  indent: -hang,
});

/**
 * Of the lengths that a level has, the smallest one that will do counts. If it suits some whole text size it stays,
 * as the text may have had that size. Any other becomes the ideal one, or about what it was if that is less,
 * so that lines do not wrap earlier.
 */
function settle(lengths: readonly number[], willDo: (length: number) => boolean, ideal: number): number {
  const own = smallest(lengths, willDo);
  if (own === undefined) return ideal;
  const whole = HANG * Math.floor(own / HANG + ROUNDING);
  return own - whole < ROUNDING ? whole : Math.min(willDo(whole) ? whole : whole + HANG, ideal);
}

/** For a list that must not move: a bullet gets only the room that it lacks. */
export function inPlace(entry: Entry): Look {
  const { look, before, size, numbered, start } = entry;
  if (!before) return hanging(entry, start, (numbered ? NUMBER_HANG : HANG) * size);
  const kept = withBullet(before, look.bullet);
  return jams(kept, before, size) ? widened(kept, size) : kept;
}

/** Lines up the entries of each level, on the template's margins where those serve. */
export function lineUp(entries: readonly Entry[], shape: ShapeStyle): Map<Entry, Look> {
  const levels = [...new Set(entries.map(({ level }) => level))].sort((left, right) => left - right);
  const usesTemplate = shape.placeholder !== undefined && templateServes(entries, shape);
  const step = HANG * Math.max(sizeOf(shown(entries)), LEAST_INDENT);
  const looks = new Map<Entry, Look>();
  let above: { level: number; start: number } | undefined;
  for (const level of levels) {
    const members = entries.filter((entry) => entry.level === level);
    const ownStarts = shown(members).flatMap(({ before }) => (before ? startOf(before) : []));
    const ideal = (above?.start ?? 0) + step * (level - (above?.level ?? 0));
    const least = above ? above.start + LEAST_INDENT : 0;
    const start = usesTemplate
      ? startOf(shape.templateLevel(level))
      : level && settle(ownStarts, (own) => own >= least, ideal);
    above = { level, start };

    for (const group of [
      members.filter(({ numbered }) => numbered),
      members.filter(({ numbered }) => !numbered),
    ]) {
      const [first] = shown(group);
      if (!first) continue;
      const margins =
        usesTemplate && first.follows && !first.numbered
          ? following(first, shown(group), shape)
          : hanging(first, start, freeHang(first, shown(group)));
      for (const entry of group) looks.set(entry, withBullet(margins, entry.look.bullet));
    }
  }
  return looks;
}

/** An empty paragraph shows no bullet, so it has a say only where there is no other. */
function shown(entries: readonly Entry[]): readonly Entry[] {
  return entries.some(({ blank }) => !blank) ? entries.filter(({ blank }) => !blank) : entries;
}

/** A template that starts two levels at one place would flatten a list that was not flat. */
function templateServes(entries: readonly Entry[], shape: ShapeStyle): boolean {
  const starts = [...new Set(shown(entries).map(({ level }) => level))]
    .sort((left, right) => left - right)
    .map((level) => startOf(shape.templateLevel(level)));
  return (
    starts.every((start, index) => start >= (starts[index - 1] ?? -Infinity) + LEAST_STEP) ||
    shown(entries).every(({ before, look }) => before && Math.abs(startOf(before) - startOf(look)) < 1)
  );
}

const sizeOf = (group: readonly Entry[]): number => largest(group.map(({ size }) => size));
const ownHangsOf = (group: readonly Entry[]): number[] =>
  group.flatMap(({ before }) => (before ? -before.indent : []));

/** A tight indent that the author chose will do, unless it leaves no room even for the most shrunken text. */
function hasRoom(group: readonly Entry[]): (hang: number) => boolean {
  return (hang) =>
    group.every(
      (entry) =>
        hang >= leastHang(entry.look.bullet, entry.size * LEAST_SCALE) &&
        !jams(hanging(entry, 0, hang), entry.before, entry.size),
    );
}

function freeHang({ look, numbered, follows }: Entry, group: readonly Entry[]): number {
  const size = sizeOf(group);
  if (numbered) return Math.max(NUMBER_HANG * size, follows ? -look.indent : 0);
  const ideal = HANG * Math.max(size, Math.ceil(clearHang(look.bullet, size) / HANG));
  return settle(ownHangsOf(group), hasRoom(group), ideal);
}

/** The template's margins, unless they would jam the bullet against its text. */
function following(first: Entry, group: readonly Entry[], shape: ShapeStyle): Look {
  const { look, level } = first;
  // The bullet moves left into the room that there is, but not past the text of the level above.
  const leftmost = Math.min(startOf(look), level && Math.max(0, shape.templateLevel(level - 1).marginLeft));
  const withHang = (hang: number): Look => hanging(first, Math.max(leftmost, look.marginLeft - hang), hang);

  const own = smallest(ownHangsOf(group), hasRoom(group)) ?? 0;
  const sizes = [shape.templateLevel(level).run.size, sizeClearedBy(withHang(own)) ?? 0];
  if (own > Math.max(0, -look.indent) && isTight(look, largest(sizes))) return withHang(own);
  const isJammed = group.some((entry) => jams(look, entry.before, entry.size));
  return isJammed ? withHang(clearHang(look.bullet, sizeOf(group))) : look;
}
