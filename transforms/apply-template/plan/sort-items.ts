// Says what each item of a slide is: its title, a body, a footer, content, or a leftover of the old template.
import { areaOf, grown, sizeOf, touches, type Bounds } from '../../../lib/office/drawing/geometry.js';
import { holdsSlideNumber } from '../../../lib/office/drawing/layout/measure-text.js';
import { FOOTER_TYPES } from '../../../lib/office/drawing/styles/placeholders.js';
import { typedWordsOf } from '../markings/shapes.js';
import { hides } from '../slide/hiding.js';
import type { Item } from '../slide/items.js';
import { findWordMarks } from '../slide/word-marks.js';
import { takeOut, type Content, type OldSlide } from './content.js';
import { isSeen, titleOf } from './find-title.js';
import { furnitureOf } from './furniture.js';
import { isEmptyPlaceholder, oldArtworkIn } from './old-artwork.js';
import { noteTitleTies } from './title-ties.js';

/** Small print lies within this share of the height from the top or the bottom. */
const EDGE = 0.14;
/** Of the slide's width. A narrower box with a fill is a label, whose colour may mean something. */
const LEAST_BAND = 0.5;
/** In letters, as in "Page 12 of 120". */
const LONGEST_NUMBER = 15;
/** In letters. A layout's box for the number has room for no more words beside it. */
const MOST_TYPED = 11;

/** No layout has a placeholder of this type. */
const SMALL_PRINT = 'small print';
/** Any other footer that lies under something stays there. */
const NEVER_HELD = ['sldNum', SMALL_PRINT];
/** In points. It lets a line of no thickness touch the slide. */
const HAIR = 0.01;

export function sortItems(items: readonly Item[], old: OldSlide): Content {
  const title = titleOf(items, old);
  const isTitleSeen = title !== undefined && isSeen(title, old.bounds);
  const content: Content = {
    title: isTitleSeen ? title : undefined,
    heldTitle: isTitleSeen ? undefined : title,
    bodies: [],
    footers: new Map(),
    titleTrim: new Map(),
    furniture: [],
    free: [],
    parked: [],
    dropped: new Map(),
    marks: marksAmong(items),
    isPinned: old.hasControls,
  };
  const marked = new Set(content.marks.values());
  const isCovered = (item: Item): boolean => marked.has(item) || items.some((other) => hides(other, item));
  for (const item of items.filter((each) => each !== content.title)) {
    const footerType = footerTypeOf(item, old);
    if (isEmptyPlaceholder(item, items)) content.dropped.set(item, 'empty-placeholder');
    else if (footerType && (NEVER_HELD.includes(footerType) || !isCovered(item))) {
      content.footers.set(item, footerType);
    } else if (
      item === title ||
      liesBeside(item, old.bounds) ||
      old.references.isUnseenSound(item) ||
      old.isDoomed(item)
    ) {
      content.parked.push(item);
    } else if (isBody(item)) content.bodies.push(item);
    else if (item.ink) content.free.push(item);
  }
  for (const [item, reason] of oldArtworkIn(content, old)) content.dropped.set(item, reason);
  takeOut(content, [...content.dropped.keys()]);
  noteTitleTies(content, old);
  content.furniture = furnitureOf(content, old);
  takeOut(content, content.furniture.flat());
  content.isPinned ||= content.bodies.some((body) => old.references.isGlued(body));
  return content;
}

function marksAmong(items: readonly Item[]): Map<Item, Item> {
  const owners = new Map(items.flatMap((item) => item.shown.map((leaf) => [leaf, item] as const)));
  return new Map(
    findWordMarks([...owners.keys()]).flatMap(({ mark, text }) => {
      const [own, marked] = [owners.get(mark), owners.get(text)];
      return own?.element === mark.element && marked ? [[own, marked] as const] : [];
    }),
  );
}

const isBody = ({ type, shape }: Item): boolean =>
  type !== undefined && !FOOTER_TYPES.includes(type) && shape?.hasText === true;

const liesBeside = ({ bounds }: Item, slide: Bounds): boolean =>
  areaOf(bounds) + sizeOf(bounds).width + sizeOf(bounds).height > 0 && !touches(grown(bounds, HAIR), slide);

function footerTypeOf(item: Item, old: OldSlide): string | undefined {
  const { shape, type, bounds } = item;
  const slide = old.bounds;
  if (old.isMarking(item)) return SMALL_PRINT;
  if (!shape?.hasText) return undefined;
  // Words that were typed beside the number would not fit the new layout's box for it.
  if (type === 'sldNum' && typedWordsOf(shape.element).length > MOST_TYPED) return SMALL_PRINT;
  if (type !== undefined) return FOOTER_TYPES.includes(type) ? type : undefined;
  const isLow = bounds.top > (1 - EDGE) * slide.bottom;
  if ((!isLow && bounds.bottom > EDGE * slide.bottom) || old.references.isGlued(item)) return undefined;
  if (holdsSlideNumber(shape.element) && shape.element.text.trim().length <= LONGEST_NUMBER) return 'sldNum';
  const isSmallPrint = !shape.style.box.filled || sizeOf(bounds).width > LEAST_BAND * slide.right;
  return isSmallPrint && !item.isLinked && old.recurring.hasPlaceOf(item) ? 'ftr' : undefined;
}
