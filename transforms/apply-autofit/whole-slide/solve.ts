// Gives each set of like texts the largest size at which nothing is worse than it was.
import { setsOfAlike } from './alike.js';
import { faultsOf } from './faults.js';
import type { Item, Member, Scene } from './item.js';
import { SizeSearch } from './size-search.js';

/** Sets `choice`, `layouts` and `faults` of the items in `open`. The scene's other items stay as they are. */
export function solve(open: readonly Item[], scene: Scene): void {
  const members = open.filter(
    (item): item is Member => item.subject !== undefined && (scene.goal === 'fit' || item.subject.changed),
  );
  // A set keeps clear of where the later ones were, so each can at least have its old room.
  const searches = setsOfAlike(members, scene.goal).map((set) => new SizeSearch(set, scene));
  for (const search of searches) search.run();
  // The later ones may have left that room.
  for (const search of searches.slice(0, -1)) if (search.metOtherText) search.run();
  for (const { set, isFlawless } of searches) {
    if (!isFlawless) for (const member of set) member.faults = faultsOf(member, scene);
  }
}
