// Colours that told things apart, tied them together or gave a status, and no longer do.
import { finding } from '../../../lib/findings/finding.js';
import { groupBy } from '../../../lib/group-by.js';
import { memoized } from '../../../lib/memoize.js';
import { signalWithin } from '../../../lib/office/color/signals.js';
import { distance, hueOf, toneOf } from '../../../lib/office/color/values.js';
import { grown, touches } from '../../../lib/office/drawing/geometry.js';
import { describeOther } from './collisions.js';
import { colorUsesIn, type Use, type Uses } from './color-uses.js';
import type { Described } from './fault.js';
import type { Scene } from './scene.js';

/** By CIEDE2000: colours that are told apart at a glance, that look alike, and that look the same. */
const DISTINCT = 18;
const ALIKE = 6;
const SAME = 2;
/** Two of one hue look alike from further apart. */
const NEAR = 10;
/** Less chroma makes a grey, which carries no meaning by itself. */
const COLORFUL = 20;
/** The palest fills of a table's scale have this much. */
const TINTED = 12;
/** The lightness of greyed-out labels, and how many make a set. */
const MID_GREY = { from: 55, to: 80 };
const LEAST_LABELS = 3;
/** The reds of Office's picker. They are alarms even with no green beside them. */
const ALARMS = ['FF0000', 'E00000', 'C00000'];
/** In degrees. */
const OTHER_HUE = 25;
const SAME_HUE = 10;
/** From a leaf green to a lime, which is half way to amber. */
const OTHER_SHADE = 50;
/** In points. */
const BESIDE = 15;
/** Pairs are sought among so many kinds of use. */
const MOST_KINDS = 60;

const toneIn = memoized(toneOf);
const isColorful = (hex: string): boolean => toneIn(hex).chroma >= COLORFUL;
const isTinted = (hex: string): boolean => toneIn(hex).chroma >= TINTED;
const isMidGrey = (hex: string): boolean =>
  toneIn(hex).lightness > MID_GREY.from && toneIn(hex).lightness < MID_GREY.to;
const signalOf = memoized((hex) => signalWithin(hex, TINTED));

function turnBetween(one: string, other: string): number {
  const turn = Math.abs(hueOf(one) - hueOf(other));
  return Math.min(turn, 360 - turn);
}

const hasOtherHue = (one: string, other: string): boolean =>
  turnBetween(one, other) > OTHER_HUE || isTinted(one) !== isTinted(other);

export function colorChanges(now: Scene, old: Scene): Described[] {
  const uses = colorUsesIn(now, old);
  if (uses.every((use) => use.old === use.now)) return [];
  const kinds = [...groupBy(uses, (use) => `${use.as} ${use.old} ${use.now}`).values()].slice(0, MOST_KINDS);
  const pairs = kinds.flatMap((one, index) => kinds.slice(index + 1).map((other) => [one, other] as const));
  const parted = pairs.find(([ones, others]) => haveParted(ones, others));
  const merged = pairs.find(([ones, others]) => haveMerged(ones, others));
  const status = lostStatusIn(kinds.map(([first]) => first));
  return [
    ...(status ? [aboutStatus(status)] : []),
    ...(parted ? [aboutPair('color-meaning/parted', parted[0][0], parted[1][0])] : []),
    ...(merged ? [aboutPair('color-meaning/merged', merged[0][0], merged[1][0])] : []),
  ];
}

/** Text and lines are made darker or lighter to show on their ground, and are still known by their hue. */
function haveParted(ones: Uses, others: Uses): boolean {
  const [[one], [other]] = [ones, others];
  const matched = isColorful(one.old) && distance(one.old, other.old) < SAME;
  if (!matched || distance(one.now, other.now) <= DISTINCT) return false;
  if (one.as === 'fill' && other.as === 'fill') return true;
  if (!hasOtherHue(one.now, other.now)) return false;
  if (one.as === other.as) return one.as === 'text' || (isTinted(one.now) && isTinted(other.now));
  // A heading and the rule under it, or a label and its swatch.
  const isBeside = ({ thing }: Use): boolean =>
    others.some((use) => use.thing !== thing && touches(grown(thing.bounds, BESIDE), use.thing.bounds));
  const hasText = one.as === 'text' || other.as === 'text';
  return hasText && isColorful(one.now) && isColorful(other.now) && ones.some(isBeside);
}

/** Words are told from the words around them. Only greyed-out labels are told from those of other boxes. */
function haveMerged(ones: Uses, others: Uses): boolean {
  const [[one], [other]] = [ones, others];
  if (one.as !== other.as || distance(one.now, other.now) >= NEAR) return false;
  const hasOneHue =
    [one.old, other.old].every(isTinted) &&
    turnBetween(one.old, other.old) > OTHER_HUE &&
    turnBetween(one.now, other.now) < SAME_HUE;
  const looksAlike = distance(one.now, other.now) < ALIKE && distance(one.old, other.old) > DISTINCT;
  if (!isColorful(one.old) && !isColorful(other.old) && !hasOneHue) {
    const isGreyedOut = [one, other].some(({ old }) => isMidGrey(old));
    return (
      one.as === 'text' && looksAlike && isGreyedOut && Math.min(ones.length, others.length) >= LEAST_LABELS
    );
  }
  const areNeighbours =
    one.as !== 'text' || ones.some(({ thing }) => others.some((use) => use.thing === thing));
  return (hasOneHue || looksAlike) && areNeighbours;
}

/** A brand may be red or green too. So a colour gives a status only as a pure red, or as a step of a scale. */
function lostStatusIn(uses: readonly Use[]): Use | undefined {
  return uses.find(({ as, old, now }) => {
    const signal = signalOf(old);
    const isOther = signalOf(now) === signal ? turnBetween(old, now) > OTHER_SHADE : hasOtherHue(old, now);
    if (!signal || !isOther) return false;
    const scale = new Set(uses.filter((use) => use.as === as).map((use) => signalOf(use.old)));
    return (scale.has('red') && scale.has('green')) || ALARMS.some((red) => distance(old, red) < ALIKE);
  });
}

const aboutStatus = ({ thing, old, now }: Use): Described => ({
  finding: finding('color-meaning/status', { from: old, to: now }),
  about: thing.about(),
});

function aboutPair(id: 'color-meaning/parted' | 'color-meaning/merged', one: Use, other: Use): Described {
  return {
    finding: finding(id, { before: [one.old, other.old], after: [one.now, other.now] }),
    about: {
      ...one.thing.about(),
      other: one.thing === other.thing ? undefined : describeOther(other.thing).about,
    },
  };
}
