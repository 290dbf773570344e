// Finds the texts that look alike, and so must keep one size.
import { groupBy } from '../../../lib/group-by.js';
import type { SlideBox } from '../../../lib/index.js';
import type { Member } from './item.js';
import { mainSizeOf } from './sizes.js';
import type { Goal } from './subject.js';

/** Boxes that were drawn or placed by hand differ by this many points. */
const TOLERANCE = 3;

/** Each item is in one set. They come in the order of their first items. */
export function setsOfAlike(items: readonly Member[], goal: Goal): Member[][] {
  const byLook = groupBy(items, (item) => lookOf(item, goal));
  return [...byLook.values()].flatMap((similar) => {
    const sets = [];
    for (const unplaced = new Set(similar); unplaced.size > 0;) {
      const set = [...unplaced].slice(0, 1);
      for (const member of set) {
        unplaced.delete(member);
        for (const other of unplaced) {
          if (belongTogether(member.box, other.box) && unplaced.delete(other)) set.push(other);
        }
      }
      sets.push(set);
    }
    return sets;
  });
}

/** For `fit`, boxes that were only shrunk to different sizes are meant to look alike. */
function lookOf({ box, subject, role }: Member, goal: Goal): string {
  if (box.kind === 'table') return `table ${box.index}`;
  // A title goes with the titles of other slides.
  if (role === 'title' && goal === 'keep') return `title ${box.name}`;
  const stated = mainSizeOf(subject.sizes);
  return `${goal === 'keep' ? subject.stored.sizeOf(stated) : stated} pt`;
}

function belongTogether(one: SlideBox, other: SlideBox): boolean {
  if (one.alternate && one.alternate.content === other.alternate?.content && one.name === other.name) {
    return true;
  }
  const isVisible = (box: SlideBox): boolean => box.filled || box.outlined;
  const same = (side: 'x' | 'y' | 'width' | 'height'): boolean =>
    Math.abs(one.frame[side] - other.frame[side]) <= TOLERANCE;
  // The shapes of one level of a diagram share a width or a height.
  if (one.diagramData && one.diagramData === other.diagramData) return same('width') || same('height');
  if (one.geometry !== other.geometry || isVisible(one) !== isVisible(other)) return false;
  const areTwins = same('width') && same('height');
  const areInColumn = same('x') && (same('height') || (same('width') && isVisible(one)));
  return areTwins || same('y') || areInColumn;
}
