// The solver holds each text against every box of its slide, at each size that it tries. These limits bound that.
import { finding, type Finding } from '../../../lib/findings/finding.js';
import { touches } from '../../../lib/office/drawing/geometry.js';
import type { Item, Member } from './item.js';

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
