// Colours that told things apart, tied them together or gave a status, and no longer do.
import { finding } from '../../../lib/findings/finding.js';
import { groupBy } from '../../../lib/group-by.js';
import { memoized } from '../../../lib/memoize.js';
import type { Fill } from '../../../lib/office/color/fill.js';
import { signalOf } from '../../../lib/office/color/signals.js';
import { distance, hueOf, toneOf } from '../../../lib/office/color/values.js';
import { grown, touches } from '../../../lib/office/drawing/geometry.js';
import { isTitle } from '../../../lib/office/drawing/layout/text-box.js';
import { FOOTER_TYPES } from '../../../lib/office/drawing/styles/placeholders.js';
import { describeOther } from './collisions.js';
import type { Described } from './fault.js';
import type { Scene } from './scene.js';
import type { Thing } from './thing.js';
import { shownRunsIn } from './writing.js';

/** One use of a colour, in hex. */
interface Use {
  readonly thing: Thing;
  readonly as: 'fill' | 'line' | 'text';
  readonly old: string;
  readonly now: string;
}

/** Those of one kind. */
type Uses = readonly [Use, ...Use[]];

/** By CIEDE2000: colours that are told apart at a glance, that look alike, and that look the same. */
const DISTINCT = 18;
const ALIKE = 6;
const SAME = 2;
/** Less chroma makes a grey, which carries no meaning by itself. */
const COLORFUL = 20;
/** The reds of Office's picker. They are alarms even with no green beside them. */
const ALARMS = ['FF0000', 'E00000', 'C00000'];
/** In degrees. */
const OTHER_HUE = 25;
/** In points. */
const BESIDE = 6;
/** Pairs are sought among so many kinds of use. */
const MOST_KINDS = 60;

const chromaOf = memoized((hex) => toneOf(hex).chroma);
const isColorful = (hex: string): boolean => chromaOf(hex) >= COLORFUL;

function hasOtherHue(one: string, other: string): boolean {
  const turn = Math.abs(hueOf(one) - hueOf(other));
  return Math.min(turn, 360 - turn) > OTHER_HUE || isColorful(one) !== isColorful(other);
}

export function colorChanges(now: Scene, old: Scene): Described[] {
  // A template gives titles and footers colours of its own.
  const content = now.own.filter(
    ({ shape, role }) => !isTitle(shape.style) && !FOOTER_TYPES.includes(role ?? ''),
  );
  const uses = content.flatMap((thing) => usesIn(thing, old.twinOf(thing)));
  if (uses.every((use) => use.old === use.now)) return [];
  const kinds = [...groupBy(uses, (use) => `${use.as} ${use.old} ${use.now}`).values()].slice(0, MOST_KINDS);
  const pairs = kinds.flatMap((one, index) => kinds.slice(index + 1).map((other) => [one, other] as const));
  const parted = pairs.find(([ones, others]) => haveParted(ones, others));
  const merged = pairs.find(([ones, others]) => haveMerged(ones, others));
  const status = lostStatusIn(kinds.map(([first]) => first));
  return [
    ...(status
      ? [
          {
            finding: finding('color-meaning/status', { from: status.old, to: status.now }),
            about: status.thing.about(),
          },
        ]
      : []),
    ...(parted ? [aboutPair('color-meaning/parted', parted[0][0], parted[1][0])] : []),
    ...(merged ? [aboutPair('color-meaning/merged', merged[0][0], merged[1][0])] : []),
  ];
}

function usesIn(thing: Thing, twin: Thing | undefined): Use[] {
  if (!twin) return [];
  const use = (as: Use['as'], old: string | undefined, now: string | undefined): Use[] =>
    old && now ? [{ thing, as, old, now }] : [];
  const hexOf = (fill: Fill | undefined): string | undefined =>
    typeof fill === 'object' && fill.opacity > 0.5 ? fill.hex : undefined;
  const runsOf = ({ element, shape, hasText }: Thing) =>
    hasText
      ? shownRunsIn(element, shape.reading)
          .flat()
          .filter(({ words, element: run }) => /\S/.test(words) && !run.child('a:rPr', 'a:hlinkClick'))
      : [];
  const oldRuns = groupBy(runsOf(twin), ({ words }) => words);
  return [
    ...use('fill', hexOf(twin.fill), hexOf(thing.fill)),
    ...(thing.fill ? [] : use('line', hexOf(twin.line), hexOf(thing.line))),
    ...runsOf(thing).flatMap(({ words, text }) => use('text', oldRuns.get(words)?.shift()?.text, text)),
  ];
}

/** Text and lines are made darker or lighter to show on their ground, and are still known by their hue. */
function haveParted(ones: Uses, others: Uses): boolean {
  const [[one], [other]] = [ones, others];
  if (
    !isColorful(one.old) ||
    distance(one.old, other.old) >= SAME ||
    distance(one.now, other.now) <= DISTINCT
  ) {
    return false;
  }
  if (one.as === other.as) return one.as === 'fill' || hasOtherHue(one.now, other.now);
  // A heading and the rule under it, or a label and its swatch.
  const isBeside = ({ thing }: Use): boolean =>
    others.some((use) => use.thing !== thing && touches(grown(thing.bounds, BESIDE), use.thing.bounds));
  return (
    [one.as, other.as].includes('text') &&
    hasOtherHue(one.now, other.now) &&
    isColorful(one.now) &&
    isColorful(other.now) &&
    ones.some(isBeside)
  );
}

/** Words are told from the words around them, and not from those of another box. */
function haveMerged(ones: Uses, others: Uses): boolean {
  const [[one], [other]] = [ones, others];
  if (one.as !== other.as || !(isColorful(one.old) || isColorful(other.old))) return false;
  const areNeighbours =
    one.as !== 'text' || ones.some(({ thing }) => others.some((use) => use.thing === thing));
  return distance(one.now, other.now) < ALIKE && distance(one.old, other.old) > DISTINCT && areNeighbours;
}

/** A brand may be red or green too. So a colour gives a status only as a pure red, or as a step of a scale. */
function lostStatusIn(uses: readonly Use[]): Use | undefined {
  return uses.find(({ as, old, now }) => {
    const signal = signalOf(old);
    if (!signal || signalOf(now) === signal || !hasOtherHue(old, now)) return false;
    const scale = new Set(uses.filter((use) => use.as === as).map((use) => signalOf(use.old)));
    return (scale.has('red') && scale.has('green')) || ALARMS.some((red) => distance(old, red) < ALIKE);
  });
}

function aboutPair(id: 'color-meaning/parted' | 'color-meaning/merged', one: Use, other: Use): Described {
  return {
    finding: finding(id, { before: [one.old, other.old], after: [one.now, other.now] }),
    about: {
      ...one.thing.about(),
      other: one.thing === other.thing ? undefined : describeOther(other.thing).about,
    },
  };
}
