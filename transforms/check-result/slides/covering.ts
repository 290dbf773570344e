// Text that something in front of it hides, or that runs out of the box that it is seen in.
import { finding } from '../../../lib/findings/finding.js';
import type { Point } from '../../../lib/index.js';
import { contrast } from '../../../lib/office/color/values.js';
import { around, centreOf, encloses, holds } from '../../../lib/office/drawing/geometry.js';
import { ALPHA } from '../../../lib/pictures/raster.js';
import { collision, describeOther, meetingOf } from './collisions.js';
import type { Fault } from './fault.js';
import { hexOf, sampleAt, type Coat } from './ground.js';
import { LEAST_LETTERS, Tallies, type Stretch } from './stretches.js';
import type { Thing } from './thing.js';

/** More than a word or two. */
const MANY_LETTERS = 10;
/** A coat that is more opaque than this hides letters. */
const HIDING_OPACITY = 0.75;
/** A fill with less contrast on its ground has no edge to see. */
const SEEN_EDGE = 1.1;

export const hiderAt = (coats: readonly Coat[], point: Point): Thing | undefined =>
  coats.find((coat) => (coat.at(point)?.[ALPHA] ?? 0) > HIDING_OPACITY)?.thing;

/** Text that newly reaches into a chart or a vector drawing. Where those have ink is not known. */
export function lettersOnDrawings(
  thing: Thing,
  stretches: readonly Stretch[],
  coats: readonly Coat[],
): Fault[] {
  const drawings = coats.filter((coat) => coat.thing !== thing && coat.thing?.fill === 'picture');
  const inside = new Tallies<Thing>();
  for (const stretch of drawings.length > 0 ? stretches : []) {
    const other = drawings.find((coat) => coat.at(stretch.middle) === undefined)?.thing;
    if (other) inside.add(other, stretch, stretch.letters);
  }
  return [...inside].map(([other, { letters, area }]) => ({
    ...collision(thing, other, letters / LEAST_LETTERS, area),
    countsOnlyIfNew: true,
  }));
}

/** `coats` are those in front of its letters. */
export function hiddenLettersOf(
  thing: Thing,
  stretches: readonly Stretch[],
  coats: readonly Coat[],
): Fault[] {
  const hidden = new Tallies<Thing>();
  for (const stretch of coats.length > 0 ? stretches : []) {
    for (const point of stretch.points) {
      const other = hiderAt(coats, point);
      if (other) hidden.add(other, stretch, stretch.letters / stretch.points.length);
    }
  }
  return [...hidden].map(([neighbour, { letters, area }]) => ({
    key: meetingOf(thing, neighbour),
    amount: letters / LEAST_LETTERS,
    countsOnlyIfNew: true,
    describe() {
      const { other, about } = describeOther(neighbour);
      return { finding: finding('overlap/hidden', { other }), about: { ...thing.about(area), other: about } };
    },
  }));
}

/** `coats` are those behind its letters. Unless it `mustFit`, text may pass a box that does not show. */
export function overflowOf(
  thing: Thing,
  stretches: readonly Stretch[],
  coats: readonly Coat[],
  mustFit: boolean,
): Fault[] {
  const { writing, bounds } = thing;
  if (
    thing.isCell ||
    thing.isLine ||
    !(thing.line ?? thing.fill ?? mustFit) ||
    !writing ||
    thing.surrounds(writing.whole)
  ) {
    return [];
  }
  const { polygons } = thing.edges;
  const others = coats.filter((coat) => coat.thing !== thing);
  const inside = sampleAt(coats, centreOf(bounds));
  let letters = 0;
  for (const stretch of stretches) {
    const outside = stretch.points.filter(
      (point) => !(polygons ? encloses(polygons, point) : holds(bounds, point)),
    );
    const ground = outside[0] && sampleAt(others, outside[0]);
    const isSeen =
      thing.line ?? (!inside || !ground || contrast(hexOf(inside.rgb), hexOf(ground.rgb)) > SEEN_EDGE);
    if (mustFit || isSeen) letters += (stretch.letters * outside.length) / stretch.points.length;
  }
  const describe = (): ReturnType<Fault['describe']> => ({
    finding: finding('overflow/box', { what: 'text' }),
    about: { ...thing.about(around([writing.whole, bounds])), severity: letters > MANY_LETTERS ? 4 : 3 },
  });
  return [{ key: `out ${thing.key}`, amount: letters / LEAST_LETTERS, describe }];
}
