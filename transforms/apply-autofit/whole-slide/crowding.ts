// The solver holds each text against every box of its slide, at each size that it tries. These limits bound that.
import { touches } from '../../../lib/office/drawing/geometry.js';
import { numeral } from '../../../lib/wording/lists.js';
import type { Item, Member } from './item.js';

const MOST_PAIRS = 10_000_000;
/** These cost far more, as their shared areas are worked out. */
const MOST_TOUCHING_PAIRS = 1_000_000;

/** Says why the texts cannot be solved in reasonable time, if they cannot. */
export function crowdingOf(members: readonly Member[], items: readonly Item[]): string | undefined {
  const pairs = members.length * items.length;
  if (pairs > MOST_PAIRS) {
    return `it has ${numeral(members.length)} texts among ${numeral(items.length)} shapes`;
  }
  if (pairs <= MOST_TOUCHING_PAIRS) return undefined;
  let touching = 0;
  for (const { subject } of members) {
    const text = subject.reference.whole;
    for (const { outline, subject: other } of items) {
      if ([outline, other?.reference.whole].some((region) => region && touches(text, region))) touching++;
    }
    if (touching > MOST_TOUCHING_PAIRS) {
      return `its texts lie on other shapes in over ${numeral(MOST_TOUCHING_PAIRS)} places`;
    }
  }
  return undefined;
}
