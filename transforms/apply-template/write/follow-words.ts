// A box over words stays over those words, wherever the new place and the new font put them.
import type { Element } from '../../../lib/index.js';
import { around, rectangleOn, sizeOf, type Bounds } from '../../../lib/office/drawing/geometry.js';
import { lettersOf } from '../../../lib/office/slide/letters.js';
import type { MeasuredShape, Reading } from '../../../lib/office/slide/measured-shape.js';
import type { SlidePlan } from '../plan/slide-plan.js';
import { itemsOnSlide, type Item } from '../slide/items.js';
import { findWordMarks, type WordMark } from '../slide/word-marks.js';

const SIDES = [
  ['left', -1],
  ['top', -1],
  ['right', 1],
  ['bottom', 1],
] as const;
/** In heights of a letter. An edge that lay further from the words than this was not drawn to fit them. */
const SNUG = 1;
/** The same, for a box that hides: viewers differ a little in where they set a line, and accents rise above it. */
const LEAST_MARGIN = { left: 0.15, right: 0.15, top: 0.25, bottom: 0.2 };

/** Those among what stays on the slide. Call it before the slide is edited. */
export function wordMarksOn(items: readonly Item[], { placements }: SlidePlan): WordMark[] {
  const staying = items.filter(({ index }) => !['dropped', 'trim'].includes(placements.get(index)?.as ?? ''));
  return findWordMarks(staying.flatMap(({ shown }) => shown));
}

/** Call it once the slide is edited. `flowed` are the texts that did not move together with their marks. */
export function followWords(
  marks: readonly WordMark[],
  flowed: readonly MeasuredShape[],
  slide: Element,
  reading: Reading,
): void {
  if (marks.length === 0) return;
  const now = new Map(
    itemsOnSlide(slide, reading).flatMap(({ shown }) => shown.map((leaf) => [leaf.element, leaf])),
  );
  const places = new Map<MeasuredShape, Bounds | undefined>();
  for (const old of marks) {
    const [mark, text] = [now.get(old.mark.element), now.get(old.text.element)];
    const isTogether = !flowed.includes(old.text);
    if (mark && text) places.set(mark, around([places.get(mark), placeOver(text, mark, old, isTogether)]));
  }
  for (const [mark, place] of places) if (place) mark.placeAt(place);
}

/** `isTogether` says that the mark has moved as its text did. Then an edge moves only if it fitted the words, or must. */
function placeOver(
  text: MeasuredShape,
  mark: MeasuredShape,
  old: WordMark,
  isTogether: boolean,
): Bounds | undefined {
  const letters = lettersOf(text);
  const [was, is] = [old.letters, letters].map((all) => around(old.marked.map((index) => all[index])));
  const [before, after] = [old.letters, letters].map((all) => all[old.marked[0] ?? 0]);
  if (!was || !is || !before || !after || letters.length !== old.letters.length) return undefined;
  const [oldBox, box] = [rectangleOn(old.mark.frame), rectangleOn(mark.frame)];
  const place = { ...is };
  for (const [side, outwards] of SIDES) {
    const margin = (outwards * (oldBox[side] - was[side])) / sizeOf(before).height;
    const edgeAt = (share: number): number => is[side] + outwards * share * sizeOf(after).height;
    const least = old.hides ? LEAST_MARGIN[side] : -Infinity;
    const outermost = outwards > 0 ? Math.max : Math.min;
    place[side] =
      isTogether && margin > SNUG
        ? outermost(box[side], edgeAt(Math.max(0, least)))
        : edgeAt(Math.max(margin, least));
  }
  return place;
}
