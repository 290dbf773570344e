// All that may go from a slide. What is on a slide is its author's, so whatever these rules do not name stays.
import {
  areaOf,
  centreOf,
  clipped,
  contains,
  grown,
  holds,
  sizeOf,
  touches,
  type Bounds,
} from '../../../lib/office/drawing/geometry.js';
import { fillIn } from '../../../lib/office/drawing/styles/box-style.js';
import type { MeasuredShape } from '../../../lib/office/slide/measured-shape.js';
import type { Removal } from '../../removed-content.js';
import { pictureIdsIn, type Item } from '../slide/items.js';
import { isCover, type Content, type OldSlide } from './content.js';
import { fillsSlide, isOnRim } from '../../../lib/office/slide/furniture.js';

/** As shares of the slide's side along the bar, and of its side across the bar. */
const BAR = { leastLength: 0.5, mostThickness: 0.22, mostGap: 0.12 };
/** Of the height: how far from the edges a rectangle may end, and still be the colour of the slide. */
const BACKGROUND_GAP = 0.02;
const PLAIN_SHAPES = /rect$|^(line|straightConnector1|frame|flowChartProcess)$/i;
/** In points. Shapes that were only laid side by side often overlap by this much. */
const GRAZE = 2;

/** One with a link or a picture is not empty, and one that was given a fill may hide what is under it. */
export function isEmptyPlaceholder(item: Item, items: readonly Item[]): boolean {
  const { type, leaves, isLinked, element } = item;
  if (type === undefined || isLinked || leaves.some(({ isShape, hasText }) => !isShape || hasText)) {
    return false;
  }
  const fill = fillIn(element.child('p:spPr'));
  const mayHide = fill !== undefined && fill.name !== 'a:noFill' && liesOver(item, items);
  return !mayHide && pictureIdsIn(element).length === 0;
}

export function oldArtworkIn(content: Content, old: OldSlide): Map<Item, Removal> {
  const { title, bodies, footers, free } = content;
  const artwork = new Map<Item, Removal>();
  const staying = new Set([...(title ? [title] : []), ...bodies, ...footers.keys(), ...free]);
  // From back to front, so that old artwork which lies only on old artwork is over nothing.
  for (const item of free.filter((each) => !each.hasText && !old.references.isInUse(each))) {
    const reason = reasonToRemove(item, content, old);
    if (!reason || (!isFrame(item, old.bounds) && liesOver(item, [...staying]))) continue;
    artwork.set(item, reason);
    staying.delete(item);
  }
  // A white logo needs its dark bar.
  for (const [item, reason] of artwork) {
    const carries = (other: Item): boolean => staying.has(other) && liesOn(other, item);
    if (reason === 'bar' && !isFrame(item, old.bounds) && free.some(carries)) artwork.delete(item);
  }
  // With nothing else on the slide, it is the content.
  return artwork.size === free.length && !title && bodies.length === 0 ? new Map<Item, Removal>() : artwork;
}

function reasonToRemove(item: Item, { title }: Content, old: OldSlide): Removal | undefined {
  const { bounds: slide, recurring } = old;
  if (old.isMasterPicture(item)) {
    // In the middle of a slide it is part of a figure, as among partners' logos.
    const liesLikeArtwork = isOnRim(item.bounds, slide) || fillsSlide(item, slide) || isCover(old, title);
    return liesLikeArtwork ? 'master-picture' : undefined;
  }
  if (!item.leaves.every(isPlain)) return undefined;
  if (item.shape?.style.box.filled && contains(grown(item.bounds, BACKGROUND_GAP * slide.bottom), slide)) {
    return 'background';
  }
  const isBar = isAlongEdge(item.bounds, slide) && item.leaves.length === 1;
  return (isBar || isFrame(item, slide)) && recurring.hasLookOf(item) ? 'bar' : undefined;
}

/** Drawn in plain colours, and no arrow. */
export const isPlain = ({ element, style, hasText, frame }: MeasuredShape): boolean =>
  ['p:sp', 'p:cxnSp'].includes(element.name) &&
  PLAIN_SHAPES.test(style.box.geometry) &&
  frame.rotation % 90 === 0 &&
  !hasText &&
  !hasArrowhead(element) &&
  pictureIdsIn(element).length === 0;

export const hasArrowhead = (shape: MeasuredShape['element']): boolean =>
  ['a:headEnd', 'a:tailEnd'].some(
    (end) => (shape.child('p:spPr', 'a:ln', end)?.get('type') ?? 'none') !== 'none',
  );

function isAlongEdge(bounds: Bounds, slide: Bounds): boolean {
  const { width, height } = sizeOf(bounds);
  const isBar = (length: number, thickness: number, gap: number): boolean =>
    length >= BAR.leastLength && thickness <= BAR.mostThickness && gap <= BAR.mostGap;
  const [across, down] = [width / slide.right, height / slide.bottom];
  return (
    isBar(across, down, Math.min(bounds.top, slide.bottom - bounds.bottom) / slide.bottom) ||
    isBar(down, across, Math.min(bounds.left, slide.right - bounds.right) / slide.right)
  );
}

const isFrame = ({ shape, bounds }: Item, slide: Bounds): boolean =>
  shape !== undefined &&
  (!shape.style.box.filled || shape.style.box.geometry === 'frame') &&
  contains(grown(bounds, BAR.mostGap * slide.bottom), slide);

function liesOver({ index, bounds }: Item, others: readonly Item[]): boolean {
  const isHidden = ({ ink }: MeasuredShape): boolean =>
    ink !== undefined && touches(bounds, ink) && areaOf(clipped(grown(bounds, -GRAZE), ink)) > 0;
  return others.some((other) => other.index < index && other.shown.some(isHidden));
}

export const liesOn = ({ ink, index }: Item, ground: Item): boolean =>
  ink !== undefined && index > ground.index && holds(ground.bounds, centreOf(ink));
