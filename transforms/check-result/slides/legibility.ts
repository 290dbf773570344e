// Text that cannot be read for what lies behind it or in front of it.
import { finding } from '../../../lib/findings/finding.js';
import { contrast } from '../../../lib/office/color/values.js';
import { around, centreOf, encloses, holds, type Bounds } from '../../../lib/office/drawing/geometry.js';
import { sum } from '../../../lib/sum.js';
import { collision, describeOther } from './collisions.js';
import type { Fault } from './fault.js';
import { coatsBehind, coatsOf, hexOf, sampleAt, type Coat, type Sample } from './ground.js';
import type { Scene } from './scene.js';
import type { Thing } from './thing.js';
import type { ShownRun, TextLine, Writing } from './writing.js';

/** A line is judged in stretches of this many letters, about a short word. */
const STRETCH = 4;
/** Where a stretch is sampled: along it, and down its core. */
const ALONG = [0.05, 0.23, 0.41, 0.59, 0.77, 0.95];
const DOWN = [0.15, 0.85];
/** Out of 255: the standard deviation of a ground that competes with the letters on it. */
const BUSY = 30;
/** Under this contrast, text is hard to read for anyone. */
const FAINT = 2;
/** Under this, it is as good as gone. */
const UNSEEN = 1.4;
/** One letter that touches an edge is within the error of the measures. */
const LEAST_LETTERS = 2;

interface Stretch {
  readonly line: TextLine;
  readonly letters: number;
  readonly run: ShownRun | undefined;
  readonly points: readonly { x: number; y: number }[];
}

/** Letters that share a fault. */
interface Tally {
  letters: number;
  readonly areas: Bounds[];
}

export async function legibilityOf(thing: Thing, writing: Writing, scene: Scene): Promise<Fault[]> {
  const index = scene.all.indexOf(thing);
  const behind = await coatsBehind(index + 1, writing.whole, scene);
  const inFront = await coatsOf(scene.all.slice(index + 1), writing.whole, scene);
  const stretches = writing.lines
    .flatMap(stretchesOf)
    .filter(({ points }) => points.every((point) => holds(scene.bounds, point)));
  return [
    ...groundFaults(thing, stretches, behind, scene),
    ...hiddenBy(thing, stretches, inFront),
    ...outOfBox(thing, writing, stretches, behind),
  ];
}

function stretchesOf(line: TextLine): Stretch[] {
  const count = Math.ceil(line.letters / STRETCH);
  return Array.from({ length: count }, (_, index) => ({
    line,
    letters: line.letters / count,
    run: line.runAt((index + 0.5) / count),
    points: DOWN.flatMap((down) => ALONG.map((along) => line.pointAt((index + along) / count, down))),
  }));
}

function add<Key>(tallies: Map<Key, Tally>, key: Key, letters: number, { line }: Stretch): void {
  const tally = tallies.get(key) ?? { letters: 0, areas: [] };
  tally.letters += letters;
  tally.areas.push(line.core);
  tallies.set(key, tally);
}

function groundFaults(
  thing: Thing,
  stretches: readonly Stretch[],
  coats: readonly Coat[],
  scene: Scene,
): Fault[] {
  const busy = new Map<Thing | undefined, Tally>();
  const faint = new Map<string, Tally>();
  let worst = { text: '', ground: '', ratio: Infinity };
  for (const stretch of stretches) {
    const { run, letters, points } = stretch;
    const samples = points.flatMap((point) => sampleAt(coats, point) ?? []);
    const isKnown = samples.length === points.length;
    if (isKnown && !run?.highlight && deviationOf(samples) > BUSY) {
      add(busy, nearestOf(samples, scene, thing), letters, stretch);
      continue;
    }
    const ground = run?.highlight ?? (isKnown ? hexOf(samples[ALONG.length >> 1]?.rgb ?? 0) : undefined);
    if (!run?.text || !ground || !/\S/.test(run.words) || standsOut(run)) continue;
    const ratio = contrast(run.text, ground);
    if (ratio < FAINT) add(faint, '', letters, stretch);
    if (ratio < worst.ratio) worst = { text: run.text, ground, ratio: Math.floor(ratio * 10) / 10 };
  }
  return [
    ...[...busy].flatMap(([other, { letters, areas }]) =>
      other === thing
        ? []
        : { ...onBusyGround(thing, other, letters / STRETCH, around(areas)), countsOnlyIfNew: true },
    ),
    ...[...faint.values()].map(({ letters, areas }): Fault => ({
      key: `faint ${thing.key}`,
      amount: letters,
      describe: () => ({
        finding: finding('low-contrast/text', worst),
        about: {
          ...thing.about(around(areas)),
          colors: { text: worst.text, ground: worst.ground },
          severity: worst.ratio < UNSEEN ? 5 : 3,
        },
      }),
    })),
  ];
}

function onBusyGround(
  thing: Thing,
  other: Thing | undefined,
  amount: number,
  area: Bounds | undefined,
): Fault {
  if (other) return collision(thing, other, amount, area);
  const describe = () => ({ finding: finding('over-artwork/background'), about: thing.about(area) });
  return { key: `busy ${thing.key}`, amount, describe };
}

/** An outline, a shadow or a glow sets letters off from any ground. */
function standsOut({ element }: ShownRun): boolean {
  const properties = element.child('a:rPr');
  return (
    (properties?.child('a:ln', 'a:solidFill') ?? properties?.child('a:effectLst')?.firstElement) !== undefined
  );
}

const nearestOf = (samples: readonly Sample[], { all }: Scene, own: Thing): Thing | undefined =>
  all.findLast((thing) => samples.some((sample) => sample.thing === thing)) ?? (own.picture && own);

/** Of the channel that varies most. */
function deviationOf(samples: readonly Sample[]): number {
  if (samples.every(({ rgb }) => rgb === samples[0]?.rgb)) return 0;
  const deviations = [16, 8, 0].map((shift) => {
    const values = samples.map(({ rgb }) => (rgb >> shift) & 255);
    const mean = sum(values) / values.length;
    return Math.sqrt(sum(values.map((value) => (value - mean) ** 2)) / values.length);
  });
  return Math.max(...deviations);
}

/** A coat that lets less through than this hides letters. */
const HIDING_OPACITY = 0.75;

function hiddenBy(thing: Thing, stretches: readonly Stretch[], coats: readonly Coat[]): Fault[] {
  const hidden = new Map<Thing, Tally>();
  for (const stretch of coats.length > 0 ? stretches : []) {
    for (const point of stretch.points) {
      const other = coats.find((coat) => (coat.at(point)?.[3] ?? 0) > HIDING_OPACITY)?.thing;
      if (other) add(hidden, other, stretch.letters / stretch.points.length, stretch);
    }
  }
  return [...hidden].map(([other, { letters, areas }]) => ({
    key: `meets ${[thing.key, other.key].sort().join()}`,
    amount: letters / LEAST_LETTERS,
    countsOnlyIfNew: true,
    describe() {
      const described = describeOther(other);
      return {
        finding: finding('overlap/hidden', { other: described.other }),
        about: { ...thing.about(around(areas)), other: described.about },
      };
    },
  }));
}

/** Only a box that shows can be overflowed. */
function outOfBox(
  thing: Thing,
  { whole }: Writing,
  stretches: readonly Stretch[],
  coats: readonly Coat[],
): Fault[] {
  if (thing.isCell || thing.isLine || !(thing.line ?? thing.fill)) return [];
  const { polygons } = thing.edges;
  const outside = new Map<string, Tally>();
  const others = coats.filter((coat) => coat.thing !== thing);
  const inside = sampleAt(coats, centreOf(thing.bounds));
  for (const stretch of stretches) {
    for (const point of stretch.points) {
      if (polygons ? encloses(polygons, point) : holds(thing.bounds, point)) continue;
      const ground = sampleAt(others, point);
      const isSeen =
        thing.line ?? (!inside || !ground || contrast(hexOf(inside.rgb), hexOf(ground.rgb)) > 1.1);
      if (isSeen) add(outside, '', stretch.letters / stretch.points.length, stretch);
    }
  }
  return [...outside.values()].map(({ letters }) => ({
    key: `out ${thing.key}`,
    amount: letters / LEAST_LETTERS,
    describe: () => ({
      finding: finding('overflow/box', { what: 'text' }),
      about: { ...thing.about(around([whole, thing.bounds])), severity: letters > 10 ? 4 : 3 },
    }),
  }));
}
