// Says what each item of a slide is: its title, a body, a footer, content, or a leftover of the old template.
import type { Element } from '../../../lib/index.js';
import {
  areaOf,
  clipped,
  contains,
  grown,
  sizeOf,
  touches,
  type Bounds,
} from '../../../lib/office/drawing/geometry.js';
import { sum } from '../../../lib/office/drawing/layout/table-layout.js';
import { isTitle } from '../../../lib/office/drawing/layout/text-box.js';
import { FOOTER_TYPES } from '../../../lib/office/drawing/styles/templates.js';
import { titleAmong, titleCluesOf } from '../../../lib/office/drawing/title-box.js';
import { best } from '../best.js';
import { fillIn } from '../fills.js';
import type { Item } from '../slide/items.js';

export interface Content {
  title: Item | undefined;
  /** Placeholders with text. */
  readonly bodies: Item[];
  /** With the type of placeholder that each should go into. */
  readonly footers: Map<Item, string>;
  /** All else that shows on the slide. */
  free: Item[];
  readonly parked: Item[];
  readonly dropped: Item[];
  /** Whether a picture was dropped that only this slide had behind its text. */
  lostBackdrop: boolean;
  /** The ids that animations and connectors name. */
  readonly named: ReadonlySet<string | undefined>;
}

/** Small print lies within this share of the height from the top or the bottom. */
const EDGE = 0.14;
const FULL_SLIDE = 0.88;
const MOST_TEXTS_ON_COVER = 5;
/** Of the slide's height. */
const LEAST_COVER_TITLE = 0.045;

export const fillsSlide = ({ bounds }: Item, slide: Bounds): boolean =>
  areaOf(clipped(bounds, slide)) > FULL_SLIDE * areaOf(slide);

export const isNamed = ({ named }: Content, { ids }: Item): boolean => ids.some((id) => named.has(id));

export function sortItems(
  root: Element,
  items: readonly Item[],
  slide: Bounds,
  isFirst: boolean,
  recurs: (item: Item) => boolean,
): Content {
  const named = new Set([
    ...(root
      .child('p:timing')
      ?.descendants('p:spTgt')
      .map((target) => target.get('spid')) ?? []),
    ...['a:stCxn', 'a:endCxn'].flatMap((name) => root.descendants(name).map((end) => end.get('id'))),
  ]);
  const content: Content = {
    title: titleOf(items, slide, isFirst),
    bodies: [],
    footers: new Map(),
    free: [],
    parked: [],
    dropped: [],
    lostBackdrop: false,
    named,
  };
  for (const item of items.filter((each) => each !== content.title)) {
    const footerType = footerTypeOf(item, slide, recurs);
    if (isEmptyPlaceholder(item)) content.dropped.push(item);
    else if (footerType) content.footers.set(item, footerType);
    else if (
      areaOf(item.bounds) + sizeOf(item.bounds).width + sizeOf(item.bounds).height > 0 &&
      !touches(grown(item.bounds, 0.01), slide)
    ) {
      content.parked.push(item);
    } else if (item.type !== undefined && item.shape?.hasText) content.bodies.push(item);
    else if (item.ink) content.free.push(item);
  }
  dropArtwork(content, slide, isFirst, recurs);
  return content;
}

function titleOf(items: readonly Item[], slide: Bounds, isFirst: boolean): Item | undefined {
  const stated = items.find(({ shape }) => shape?.hasText && isTitle(shape.style));
  if (stated) return stated;
  const texts = items.flatMap((item) => {
    const { shape } = item;
    const clues =
      shape?.frame.rotation === 0 && touches(item.bounds, slide) ? titleCluesOf(shape.style) : undefined;
    return shape && clues ? { ...clues, top: shape.frame.y, item } : [];
  });
  const coverTitle =
    isFirst && texts.length <= MOST_TEXTS_ON_COVER
      ? best(
          texts.filter(({ isShort, size }) => isShort && size > LEAST_COVER_TITLE * slide.bottom),
          ({ size }) => size,
        )
      : undefined;
  const { item } = titleAmong(texts, slide.bottom) ?? coverTitle ?? {};
  if (!item) return undefined;
  // A label in a diagram is no title, however large.
  const isBand = sizeOf(item.bounds).width > 0.7 * slide.right;
  const figures = items.filter(
    (other) =>
      other.type === undefined &&
      !other.shape?.isPlainText &&
      (other.element.name === 'p:graphicFrame' || !fillsSlide(other, slide)),
  );
  const isAmongFigures =
    item.bounds.top > 0.22 * slide.bottom &&
    sum(figures.map(({ bounds }) => areaOf(bounds))) > 0.3 * areaOf(slide);
  return (item.shape?.isPlainText || isBand) && (isFirst || !isAmongFigures) ? item : undefined;
}

function isEmptyPlaceholder({ type, leaves }: Item): boolean {
  return (
    type !== undefined &&
    leaves.every(
      ({ isShape, hasText, element }) =>
        isShape && !hasText && fillIn(element.child('p:spPr'))?.name !== 'a:blipFill',
    )
  );
}

function footerTypeOf(item: Item, slide: Bounds, recurs: (item: Item) => boolean): string | undefined {
  const { shape, type, bounds } = item;
  if (!shape?.hasText) return undefined;
  if (type !== undefined) return FOOTER_TYPES.includes(type) ? type : undefined;
  const isLow = bounds.top > (1 - EDGE) * slide.bottom;
  if (!isLow && bounds.bottom > EDGE * slide.bottom) return undefined;
  const isNumbered = shape.element.descendants('a:fld').some((field) => field.get('type') === 'slidenum');
  if (isNumbered && shape.element.text.trim().length < 16) return 'sldNum';
  return recurs(item) ? 'ftr' : undefined;
}

function dropArtwork(
  content: Content,
  slide: Bounds,
  isFirst: boolean,
  recurs: (item: Item) => boolean,
): void {
  const { title, bodies, free } = content;
  const titleInk = free.length > 0 ? title?.shape?.text?.lines.whole : undefined;
  const isBare = (item: Item): boolean => !item.hasText && !isNamed(content, item);
  const isBehindTitle = (item: Item): boolean =>
    item.element.name !== 'p:pic' &&
    title !== undefined &&
    titleInk !== undefined &&
    item.index < title.index &&
    contains(grown(item.bounds, 2), titleInk) &&
    sizeOf(item.bounds).height < 0.3 * slide.bottom;
  const isCover =
    isFirst && title !== undefined && (title.type === 'ctrTitle' || title.bounds.bottom > 0.3 * slide.bottom);
  const isBanner = ({ bounds, index }: Item): boolean =>
    isCover &&
    sizeOf(bounds).width > 0.95 * slide.right &&
    (sizeOf(bounds).height < 0.4 * slide.bottom || (index < title.index && touches(bounds, title.bounds)));
  const hasTextOnIt = bodies.length > 0 || title?.type === 'ctrTitle' || isCover;
  const firstSmall = free.find((item) => !fillsSlide(item, slide))?.index ?? Infinity;
  const isBackdrop = (item: Item): boolean =>
    item.index < firstSmall &&
    item.shapes.length === item.leaves.length &&
    (item.element.name === 'p:pic'
      ? hasTextOnIt && [title, ...bodies].every((text) => !text || text.index > item.index)
      : item.shape?.style.box.filled === true);
  const artwork = free.filter(
    (item) => isBare(item) && (recurs(item) || isBehindTitle(item) || isBackdrop(item) || isBanner(item)),
  );
  // With nothing else on the slide, it is the content.
  if (artwork.length === free.length && !title && bodies.length === 0) return;
  content.lostBackdrop = artwork.some((item) => item.element.name === 'p:pic' && !recurs(item));
  content.dropped.push(...artwork);
  content.free = free.filter((item) => !artwork.includes(item));
}
