// How much worse a text lies towards one neighbour than it did. Areas are in square points.
import type { SlideBox } from '../../../lib/index.js';
import { sharedArea, touches, type Bounds, type Region } from '../../../lib/office/drawing/geometry.js';
import type { Layout } from './subject.js';

const UNSEEN_AREA = 2;
/** As a share of a line's height. */
const UNSEEN_SLIP = 0.4;
/** A text that lay this far on another was put there: a label on a table, or a doubled text. */
const MEANT_OVERLAP = 0.8;
/** An overlap that was there already may grow by this factor. */
const OLD_OVERLAP_GROWTH = 1.1;

const beyondOld = (old: number, now: number): number =>
  Math.max(0, now - old * OLD_OVERLAP_GROWTH - UNSEEN_AREA);

/** Paragraph by paragraph, unless the run has added or removed some. Those that never come near `other` add nothing. */
function sumOver(
  old: Layout,
  now: Layout,
  other: Region,
  measure: (was: Region, is: Region) => number,
): number {
  if (old.regions.length !== now.regions.length) return measure(old.whole, now.whole);
  let sum = 0;
  for (let index = 0, is; (is = now.regions[index]); index++) {
    const was = old.regions[index] ?? is;
    if (touches(is, other) || touches(was, other)) sum += measure(was, is);
  }
  return sum;
}

/** The area that is newly on the wrong side of an outline: inside if it was mostly outside, and the other way round. */
export function crossing(old: Layout, now: Layout, outline: Region): number {
  return sumOver(old, now, outline, (was, is) => {
    const wasInside = sharedArea(was, outline);
    const inside = sharedArea(is, outline);
    return wasInside > was.area / 2
      ? beyondOld(was.area - wasInside, is.area - inside)
      : beyondOld(wasInside, inside);
  });
}

/** The area that newly lies on another text, or on a table. */
export function overprint(old: Layout, now: Layout, theirOld: Region, theirs: Region): number {
  return sumOver(old, now, theirs, (was, is) => {
    const inside = sharedArea(is, theirs);
    if (inside <= UNSEEN_AREA) return 0;
    const wasInside = sharedArea(was, theirOld);
    return wasInside > was.area * MEANT_OVERLAP ? 0 : beyondOld(wasInside, inside);
  });
}

/** An arrow, or something small enough to point out one place in a text. */
export function isMark({ kind }: SlideBox, outline: Bounds, text: Bounds): boolean {
  return kind === 'connector' || outline.bottom - outline.top < (text.bottom - text.top) / 2;
}

/** How far up or down the lines that a mark touched have gone, in points, if it is far enough to mislead. */
export function slipFrom(old: Layout, now: Layout, mark: Region): number {
  return sumOver(old, now, mark, (was, is) => {
    if (sharedArea(was, mark) <= UNSEEN_AREA) return 0;
    const slipAt = (line: number): number => {
      const [before, after] = [was.pieces.at(line), is.pieces.at(line)];
      return before && after
        ? Math.abs(after.bottom - before.bottom) - (before.bottom - before.top) * UNSEEN_SLIP
        : 0;
    };
    return Math.max(0, slipAt(0), slipAt(-1));
  });
}

/** The area that is newly off the slide. What is parked beside it is let be. */
export function pastEdge({ whole: was }: Layout, { whole: is }: Layout, slide: Region): number {
  return touches(was, slide)
    ? beyondOld(was.area - sharedArea(was, slide), is.area - sharedArea(is, slide))
    : 0;
}

/** The area below the slide, whatever was there before. */
export function pastBottom({ whole }: Layout, slide: Region): number {
  return touches(whole, slide) ? Math.max(0, whole.bottom - slide.bottom) * (whole.right - whole.left) : 0;
}
