// Covers and section breaks: a title, a few lines under it, and perhaps a picture.
import { areaOf, centreOf, grown, sizeOf, type Bounds } from '../../../lib/office/drawing/geometry.js';
import { LINE_HEIGHT } from '../../../lib/office/drawing/layout/text-block.js';
import { sum } from '../../../lib/sum.js';
import { hides } from '../slide/hiding.js';
import type { Item } from '../slide/items.js';
import { MIDDLE, moveInto, scaleToFit } from '../slide/move.js';
import type { Layout, Slot } from '../template/layout.js';
import { canFlow, canJoin, inReadingOrder } from './columns.js';
import { isCover } from './content.js';
import { footnotesTop } from './footers.js';
import { spansSlide } from '../../../lib/office/slide/furniture.js';
import type { Arrangement, Placement } from './slide-plan.js';
import { naturalScale, shownInkOf, type Stage } from './stage.js';

/** More than this would crowd a cover, whose placeholders are made for a few large lines. */
const MOST = { lines: 9, letters: 420, pictureShare: 0.3, lettersInPictures: 80 };
/** A title that lies lower than this share of the height is no heading over content. */
const LOW_TITLE = 0.28;
/** Pictures that would have to shrink further than this are better off on a plain slide. */
const LEAST_SCALE = 0.35;
/** Of the slide's height. A picture on a cover must not outweigh the title. */
const TALLEST_PICTURE = 0.24;
/** The same for a picture that lay across the old cover. */
const TALLEST_BACKDROP = 0.45;
/** Of the height. A title that starts lower is a caption under a figure. */
const LOWEST_TITLE = 0.72;
/** Under a title at the top, more lines than this are content. */
const MOST_SECTION_LINES = 4;
/** Of the height: what a picture keeps clear of the artwork and the words. */
const CLEARANCE = 0.03;
/** For each square point. Of rooms that give a picture one size, it picks the largest. */
const TIE_BREAK = 1e-8;
/** A placeholder is lengthened in steps of a hundredth of the page, where this share of its width is free. */
const LENGTHENING = { steps: 100, width: 0.7 };

/** Undefined if the slide is neither. */
export function arrangeDisplay(stage: Stage): Arrangement | undefined {
  const { content, slide, old } = stage;
  const { isFirst, layoutType } = old;
  const { title, bodies, free } = content;
  if (!title || content.isPinned) return undefined;
  const isLow =
    centreOf(title.bounds).y > LOW_TITLE * slide.bottom && title.bounds.top < LOWEST_TITLE * slide.bottom;
  const isHinted = title.type === 'ctrTitle' || layoutType === 'title' || layoutType === 'secHead';
  if (!isLow && !isHinted && !isFirst) return undefined;

  const texts = inReadingOrder([...bodies, ...free].filter(canFlow));
  const captions = texts.filter(
    (item, index) => index === 0 || [item, texts[0] ?? item].every((each) => canJoin(stage, each)),
  );
  // A box over words follows them.
  const pictures = [...bodies, ...free].filter((item) => !captions.includes(content.marks.get(item) ?? item));
  if (pictures.some((item) => captions.some((caption) => hides(item, caption)))) return undefined;
  const backdrops = isCover(old, title)
    ? pictures.filter((item) => !item.hasText && spansSlide(item.bounds, old.bounds))
    : [];
  const lines = sum(captions.map(linesOf));
  const isList = captions.some(({ shape }) =>
    shape?.text?.block.rows.some(({ line }) => line.paragraph.bullet),
  );
  if (
    lines > MOST.lines ||
    lettersIn(captions) > MOST.letters ||
    (isList && !(isFirst && (isHinted || isLow)))
  ) {
    return undefined;
  }
  const pictureShare =
    sum(pictures.map((item) => (backdrops.includes(item) ? 0 : areaOf(item.bounds)))) / areaOf(slide);
  if (pictureShare > MOST.pictureShare || lettersIn(pictures) > MOST.lettersInPictures) return undefined;
  if (!isFirst && !isLow && (pictures.length > 0 || lines > MOST_SECTION_LINES)) return undefined;
  if (isFirst && !isLow && !isHinted && captions.length === 0) return undefined;

  const needsSlot = captions.length > 0 && stage.layoutFor('section').texts.length === 0;
  const kind = isFirst || needsSlot ? 'cover' : 'section';
  const layout = stage.layoutFor(kind);
  const [slot] = layout.texts;
  const [caption, ...appended] = captions;
  if (!layout.title || (caption && !slot)) return undefined;

  const placements = new Map<number, Placement>([[title.index, { as: 'title', slot: layout.title }]]);
  const taken = [layout.title.bounds];
  if (caption && slot) {
    const lowest = Math.min(
      lowestUnder(slot, layout),
      Math.max(slot.bounds.bottom, slot.bounds.top + (lines + 1) * LINE_HEIGHT * slot.style.run.size),
    );
    placements.set(caption.index, {
      as: 'body',
      slot,
      bounds: slot.bounds,
      spare: [{ ...slot.bounds, bottom: lowest }],
      appended: appended.map(({ index }) => index),
    });
    for (const { index } of appended) placements.set(index, { as: 'appended' });
    taken.push({ ...slot.bounds, bottom: lowest });
  }
  const natural = naturalScale(stage, layout);
  const ink = shownInkOf(pictures, stage);
  if (footnotesTop(content, layout) < Infinity) taken.push(layout.footnoteStrip);
  const furniture = stage.placer.place(content.furniture, layout, taken);
  taken.push(...furniture.map(({ bounds }) => bounds));
  const start = { kind, layout, placements, furniture, titleFloor: Infinity } as const;
  if (!ink) return { ...start, room: layout.page, move: moveInto(slide, layout.slide) };
  const clear = CLEARANCE * layout.slide.bottom;
  const tallest = backdrops.length > 0 ? TALLEST_BACKDROP : TALLEST_PICTURE;
  const wanted = Math.min(natural, (tallest * layout.slide.bottom) / sizeOf(ink).height);
  const area = layout.artwork.freeArea(
    grown(layout.page, clear),
    taken,
    (each) => Math.min(wanted, scaleToFit(ink, grown(each, -clear))) + areaOf(each) * TIE_BREAK,
  );
  const room = area && grown(area, -clear);
  if (!room || scaleToFit(ink, room) < LEAST_SCALE * wanted) return undefined;
  return {
    ...start,
    room,
    move: moveInto(ink, room, wanted, room.left < layout.title.bounds.left + clear ? 0 : MIDDLE),
  };
}

const linesOf = ({ shape }: Item): number =>
  shape?.text?.block.rows.filter(({ line }) => line.spans.length > 0).length ?? 0;

const lettersIn = (items: readonly Item[]): number =>
  sum(items.map(({ element }) => element.text.trim().length));

/** How far down a placeholder could reach before it meets artwork or another placeholder. */
function lowestUnder({ bounds }: Slot, { artwork, page, title }: Layout): number {
  const step = page.bottom / LENGTHENING.steps;
  const floor = title && title.bounds.top >= bounds.bottom ? title.bounds.top : page.bottom;
  // Its right end may lie over artwork already, which short lines do not reach.
  const strip = (top: number): Bounds => ({
    left: bounds.left,
    top,
    right: bounds.left + LENGTHENING.width * (bounds.right - bounds.left),
    bottom: top + 2 * step,
  });
  let lowest = bounds.bottom;
  while (lowest + step < floor && artwork.shareIn(strip(lowest)) === 0) lowest += step;
  return lowest;
}
