// Text that cannot be read for what lies behind it: a colour like its own, an edge, or a picture's busy part.
import type { Contrast } from '../../../lib/findings/catalogue/colors.js';
import { finding } from '../../../lib/findings/finding.js';
import { GOOD_CONTRAST, LEAST_CONTRAST } from '../../../lib/office/color/readable.js';
import { contrast, toneOf } from '../../../lib/office/color/values.js';
import { sum } from '../../../lib/sum.js';
import { collision } from './collisions.js';
import type { Fault } from './fault.js';
import { hexOf, isPlain, sampleAt, type Coat, type Sample } from './ground.js';
import type { Scene } from './scene.js';
import { LEAST_LETTERS, Tallies, type Stretch, type Tally } from './stretches.js';
import type { Thing } from './thing.js';
import type { ShownRun } from './writing.js';

/** Out of 255: the standard deviation of a ground that competes with the letters on it. */
const BUSY = 30;
/** Under these contrasts, text is hard to read for anyone, and as good as gone. */
const FAINT = 2;
const UNSEEN = 1.4;
/** The lightness of a medium ground, such as a full blue. */
const MEDIUM_GROUND = 62;

type Grade = 'weak' | 'faint';

/** WCAG's ratio flatters dark text on a medium ground, which is harder to read than white text of the same ratio. */
function leastContrastFor(text: string, ground: string): number {
  const [{ lightness: ofText }, { lightness: ofGround }] = [toneOf(text), toneOf(ground)];
  return ofText < ofGround && ofGround < MEDIUM_GROUND ? GOOD_CONTRAST : LEAST_CONTRAST;
}

/** `coats` are those behind its letters, with its own fill. */
export function groundFaultsOf(
  thing: Thing,
  stretches: readonly Stretch[],
  coats: readonly Coat[],
  scene: Scene,
): Fault[] {
  const busy = new Tallies<Thing | undefined>();
  const faint = new Tallies<Grade>();
  let worst: Contrast = { text: '', ground: '', ratio: Infinity };
  const plain = stretches[0] && isPlain(coats) ? [sampleAt(coats, stretches[0].middle)] : undefined;
  for (const stretch of stretches) {
    const { run, letters } = stretch;
    const samples = plain ?? stretch.points.map((point) => sampleAt(coats, point));
    const known = samples.every((sample) => sample !== undefined) ? samples : [];
    if (!run?.highlight && deviationOf(known) > BUSY) {
      busy.add(
        scene.all.findLast((other) => known.some((sample) => sample.thing === other)),
        stretch,
        letters,
      );
      continue;
    }
    const ground = run?.highlight ?? (known[0] && hexOf(known[0].rgb));
    const ratio = run?.text && ground ? contrast(run.text, ground) : Infinity;
    if (ratio >= GOOD_CONTRAST || !run?.text || !ground || standsOut(run)) continue;
    const shortfall = leastContrastFor(run.text, ground) - ratio;
    if (shortfall <= 0) continue;
    faint.add('weak', stretch, letters * shortfall);
    if (ratio < FAINT) faint.add('faint', stretch, letters);
    if (ratio < worst.ratio) worst = { text: run.text, ground, ratio: Math.floor(ratio * 10) / 10 };
  }
  // Text on its own picture was put there.
  busy.delete(thing);
  return [
    ...[...busy].map(([other, tally]) => onBusyGround(thing, other, tally)),
    ...[...faint].map(([grade, tally]) => tooFaint(thing, grade, tally, worst)),
  ];
}

function onBusyGround(thing: Thing, other: Thing | undefined, { letters, area }: Tally): Fault {
  const amount = letters / LEAST_LETTERS;
  const describe = () => ({ finding: finding('over-artwork/background'), about: thing.about(area) });
  const fault = other
    ? collision(thing, other, amount, area)
    : { key: `busy ${thing.key}`, amount, describe };
  return { ...fault, countsOnlyIfNew: true };
}

/** Many an author chooses a contrast that is only weak. */
function tooFaint(thing: Thing, grade: Grade, { letters, area }: Tally, worst: Contrast): Fault {
  const { text, ground, ratio } = worst;
  return {
    key: `${grade} ${thing.key}`,
    amount: letters,
    countsOnlyIfNew: grade === 'weak',
    describe: () =>
      thing.role === 'sldNum' && ratio < UNSEEN
        ? { finding: finding('footer-lost/unseen'), about: thing.about(area) }
        : {
            finding: finding('low-contrast/text', worst),
            about: {
              ...thing.about(area),
              colors: { text, ground },
              severity: ratio < UNSEEN ? 5 : ratio < FAINT ? 3 : 2,
            },
          },
  };
}

/** Blanks need no contrast. An outline, a shadow or a glow sets letters off from any ground. */
function standsOut({ element, words }: ShownRun): boolean {
  const properties = element.child('a:rPr');
  const effect = properties?.child('a:ln', 'a:solidFill') ?? properties?.child('a:effectLst')?.firstElement;
  return effect !== undefined || !/\S/.test(words);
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
