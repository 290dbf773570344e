// Gives each set of like texts the largest size at which nothing is worse than it was.
import { lengthOf } from '../same-text.js';
import { sum } from '../table-layout.js';
import { setsOfAlike } from './alike.js';
import { faultsOf, isInterleaved, severityOf, type Scene } from './faults.js';
import type { Item } from './item.js';
import { ladderOf } from './sizes.js';
import { statedSizesOf, type Goal, type Subject } from './subject.js';

type Member = Item & { subject: Subject };
/** The size to show for a size that a subject states. */
type Sizes = (subject: Subject, size: number) => number;

interface Trial {
  readonly severity: number;
  /** How many paragraphs gained a line that should not. */
  readonly wrapped: number;
  readonly states: readonly Pick<Item, 'layouts' | 'choice'>[];
}

/** Shares of the scale at which the text is as long as it was. */
const LEAST_SHARE = 0.8;
const SMALL_STEP_SHARE = 0.93;
/** A step to the first scale is small in any case, and one past the second never. */
const SMALL_STEP = 0.85;
const LEAST_SMALL_STEP = 0.75;
/** Where `fit` stops unless it is told otherwise: nobody reads less. */
const LEAST_LEGIBLE = 6;
/** A smaller size must do this much better than a larger one to be worth it. */
const WORTHWHILE = 0.9;

/** Sets `choice` and `layouts` of the items in `open`. The scene's other items stay as they are. */
export function solve(open: readonly Item[], scene: Scene, minFontSize: number): void {
  const members = open.filter(
    (item): item is Member => item.subject !== undefined && (scene.goal === 'fit' || item.subject.changed),
  );
  const sets = setsOfAlike(members, scene.goal);
  // A set keeps clear of where those after it were, so each can at least have its old room.
  const roomy = new Set(sets.filter((set) => settle(set, scene, minFontSize)));
  // Those that came later may have left room, or taken some.
  for (const set of sets.slice(0, -1)) {
    if (!roomy.has(set) || set.some((member) => faultsOf(member, scene).length > 0)) {
      settle(set, scene, minFontSize);
    }
  }
}

/** Returns true if the set can stay as it is. */
function settle(set: readonly Member[], scene: Scene, minFontSize: number): boolean {
  const start = startingSizes(set, scene.goal, minFontSize);
  let best = attempt(set, start, scene, false);
  if (best.severity === 0 && best.wrapped === 0) return true;

  const shown = set.flatMap(({ subject }) =>
    [...statedSizesOf(subject)].map(([size, count]): [number, number] => [start(subject, size), count]),
  );
  const parity = set.reduce((least, { subject }) => Math.min(least, parityOf(subject)), 1);
  const smallStep = Math.min(SMALL_STEP, Math.max(parity, LEAST_SMALL_STEP) * SMALL_STEP_SHARE);
  const isKeeping = scene.goal === 'keep';
  const rungs = isKeeping
    ? ladderOf(shown, parity * LEAST_SHARE, minFontSize)
    : ladderOf(shown, 0, minFontSize || LEAST_LEGIBLE);
  for (const { scale, resize } of rungs) {
    if (best.severity === 0 && (best.wrapped === 0 || scale < smallStep)) break;
    const trial = attempt(set, (subject, size) => resize(start(subject, size)), scene, true);
    // Text that cannot be mended is not made tiny for the attempt.
    const mayStayFaulty =
      !isKeeping || (scale >= parity * SMALL_STEP_SHARE && trial.severity < best.severity * WORTHWHILE);
    const hasFewerFaults = trial.severity < best.severity && (trial.severity === 0 || mayStayFaulty);
    if (hasFewerFaults || (trial.severity === 0 && trial.wrapped < best.wrapped)) best = trial;
  }
  set.forEach((member, index) => Object.assign(member, best.states[index]));
  return false;
}

/** No text grows. For `fit`, like boxes start from the smallest scale that one of them has stored. */
function startingSizes(set: readonly Member[], goal: Goal, minFontSize: number): Sizes {
  if (goal === 'keep') return ({ stored }, size) => stored.sizeOf(size);
  const least = set
    .map(({ subject }) => subject.stored)
    .reduce((one, other) => (other.fontScale < one.fontScale ? other : one));
  return ({ stored }, size) => Math.min(stored.sizeOf(size), Math.max(least.sizeOf(size), minFontSize));
}

/** The scale at which the text is as long as it was. */
function parityOf({ texts, oldTexts }: Subject): number {
  return sum(oldTexts.map(lengthOf)) / sum(texts.map(lengthOf)) || 1;
}

function attempt(set: readonly Member[], sizes: Sizes, scene: Scene, mayHoldLines: boolean): Trial {
  function apply(member: Member, holdsLines: boolean): void {
    member.choice = { sizeOf: (size) => sizes(member.subject, size), holdsLines };
    member.layouts = member.subject.layOut(member.choice);
  }
  for (const member of set) apply(member, false);
  let severity = 0;
  for (const member of set) {
    const faults = faultsOf(member, scene);
    let own = severityOf(faults);
    // Smaller letters pull the lines together, and may pull one into what stands between them.
    if (mayHoldLines && member.box.kind === 'shape' && faults.some(({ code }) => code === 'overlap')) {
      const { choice, layouts } = member;
      apply(member, true);
      const held = severityOf(faultsOf(member, scene));
      if (held < own * WORTHWHILE) own = held;
      else Object.assign(member, { choice, layouts });
    }
    severity += own;
  }
  return {
    severity,
    wrapped: sum(set.map((member) => paragraphsWrapped(member, scene))),
    states: set.map(({ choice, layouts }) => ({ choice, layouts })),
  };
}

/** Where things lie among the lines, a new line is a risk even if it seems to have room: viewers differ. */
function paragraphsWrapped(member: Member, scene: Scene): number {
  const { layouts, subject } = member;
  const longer = subject.reference.wraps.flatMap((old, index) =>
    layouts.some(({ wraps }) => (wraps[index] ?? 0) > old) ? index : [],
  );
  const keepsAll = longer.length > 0 && scene.goal === 'keep' && isInterleaved(member, scene);
  return longer.filter((index) => keepsAll || subject.keepsLines[index]).length;
}
