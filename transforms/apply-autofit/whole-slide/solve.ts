// Gives each set of like texts the largest size at which nothing is worse than it was.
import { finding, type Finding } from '../../../lib/findings/finding.js';
import { touches } from '../../../lib/office/drawing/geometry.js';
import { setsOfAlike } from './alike.js';
import { faultsOf } from './faults.js';
import type { Item, Member, Scene } from './item.js';
import { SizeSearch } from './size-search.js';
import { mainSizeOf } from './sizes.js';

/** Those of the items whose size is open. */
export function membersOf(items: readonly Item[], { goal }: Scene): Member[] {
  return items.filter(
    (item): item is Member => item.subject !== undefined && (goal === 'fit' || item.subject.changed),
  );
}

/** Sets `choice`, `layouts` and `faults` of the members. The scene's other items stay as they are. */
export function solve(members: readonly Member[], scene: Scene): void {
  solveSets(setsOfAlike(members, scene.goal), scene);
}

/** For a slide that was solved by itself: solves again the texts that have not come out at one of the deck's sizes. */
export function makeEven(members: readonly Member[], scene: Scene): void {
  const isUneven = (member: Member): boolean => {
    const sizes = scene.evenSizes?.of(member) ?? [];
    return (
      sizes.length > 0 && !sizes.includes(member.choice?.sizeOf(mainSizeOf(member.subject.sizes)) ?? NaN)
    );
  };
  if (!members.some(isUneven)) return;
  const sets = setsOfAlike(members, scene.goal).filter((set) => set.some(isUneven));
  for (const member of sets.flat()) member.faults = [];
  solveSets(sets, scene);
}

function solveSets(sets: readonly Member[][], scene: Scene): void {
  // A set keeps clear of where the later ones were, so each can at least have its old room.
  const searches = sets.map((set) => new SizeSearch(set, scene));
  for (const search of searches) search.run();
  // The later ones may have left that room.
  for (const search of searches.slice(0, -1)) if (search.metOtherText) search.run();
  for (const { set, isFlawless } of searches) {
    if (!isFlawless) for (const member of set) member.faults = faultsOf(member, scene);
  }
}

/** The solver holds each text against every box of its slide, at each size that it tries. */
const MOST_PAIRS = 10_000_000;
/** These cost far more, as their shared areas are worked out. */
const MOST_TOUCHING_PAIRS = 1_000_000;

/** Says why the texts cannot be solved in reasonable time, if they cannot. */
export function crowdingOf(members: readonly Member[], items: readonly Item[]): Finding | undefined {
  const pairs = members.length * items.length;
  if (pairs > MOST_PAIRS) {
    return finding('unmeasured/many-shapes', { texts: members.length, shapes: items.length });
  }
  if (pairs <= MOST_TOUCHING_PAIRS) return undefined;
  let touching = 0;
  for (const { subject } of members) {
    const text = subject.reference.whole;
    for (const { outline, subject: other } of items) {
      if ([outline, other?.reference.whole].some((region) => region && touches(text, region))) touching++;
    }
    if (touching > MOST_TOUCHING_PAIRS) {
      return finding('unmeasured/many-overlaps', { most: MOST_TOUCHING_PAIRS });
    }
  }
  return undefined;
}
