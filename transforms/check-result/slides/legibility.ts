// Text that cannot be read for what lies behind it: a colour like its own, an edge, or a picture's busy part.
import { finding } from '../../../lib/findings/finding.js';
import { sum } from '../../../lib/sum.js';
import { collision } from './collisions.js';
import { Faintness } from './faintness.js';
import type { Fault } from './fault.js';
import { hexOf, isPlain, sampleAt, type Coat, type Sample } from './ground.js';
import type { Scene } from './scene.js';
import { LEAST_LETTERS, Tallies, type Stretch, type Tally } from './stretches.js';
import type { Thing } from './thing.js';

/** Out of 255: the standard deviation of a ground that competes with the letters on it. */
const BUSY = 30;

/** `coats` are those behind its letters, with its own fill. */
export function groundFaultsOf(
  thing: Thing,
  stretches: readonly Stretch[],
  coats: readonly Coat[],
  scene: Scene,
): Fault[] {
  const busy = new Tallies<Thing | undefined>();
  const faint = new Faintness();
  const even = stretches[0] && isPlain(coats) ? sampleAt(coats, stretches[0].middle) : undefined;
  const evenGround = even && hexOf(even.rgb);
  for (const stretch of stretches) {
    const ground = stretch.run?.highlight ?? evenGround;
    if (ground) {
      faint.add(stretch, ground, 1);
      continue;
    }
    const samples = stretch.points.map((point) => sampleAt(coats, point));
    const known = samples.every((sample) => sample !== undefined) ? samples : [];
    const isBusy = deviationOf(known) > BUSY;
    if (isBusy) {
      const nearest = scene.all.findLast((other) => known.some((sample) => sample.thing === other));
      busy.add(nearest, stretch, stretch.letters);
    }
    if (!isBusy && known[0]) faint.add(stretch, hexOf(known[0].rgb), 1);
    // A word across an edge lies on two plain grounds. The specks of a picture are no ground.
    else {
      for (const { rgb } of known.filter((each) => each.thing && !each.thing.picture)) {
        faint.add(stretch, hexOf(rgb), 1 / known.length);
      }
    }
  }
  // Text on its own picture was put there.
  busy.delete(thing);
  return [...[...busy].map(([other, tally]) => onBusyGround(thing, other, tally)), ...faint.faultsOf(thing)];
}

function onBusyGround(thing: Thing, other: Thing | undefined, { letters, area }: Tally): Fault {
  const amount = letters / LEAST_LETTERS;
  const describe = () => ({ finding: finding('over-artwork/background'), about: thing.about(area) });
  const fault = other
    ? collision(thing, other, amount, area)
    : { key: `busy ${thing.key}`, amount, describe };
  return { ...fault, countsOnlyIfNew: true };
}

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
