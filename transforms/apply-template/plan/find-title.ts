// Finds a slide's title: its placeholder, or else a text box that plainly serves as one.
import { best } from '../../../lib/best.js';
import { areaOf, sizeOf, touches, type Bounds } from '../../../lib/office/drawing/geometry.js';
import { isTitle } from '../../../lib/office/drawing/layout/text-box.js';
import { titleAmong, titleCluesOf } from '../../../lib/office/drawing/title-box.js';
import { sum } from '../../../lib/sum.js';
import { fillsSlide } from '../../../lib/office/slide/furniture.js';
import type { Item } from '../slide/items.js';
import { type OldSlide } from './content.js';

/** A first slide with more texts is content, and its largest text need be no title. */
const MOST_TEXTS_ON_COVER = 5;
/** Of the slide's height. */
const LEAST_COVER_TITLE = 0.045;
/** Of the slide's width. A filled box is a title only if it spans the slide as a band. */
const LEAST_BAND = 0.7;
/** A box below this share of the height, on a slide with this share of figures, is one of their labels. */
const LABEL = { leastTop: 0.22, leastFigures: 0.3 };

/** It may be hidden, or lie beside the slide, where only a screen reader finds it. */
export function titleOf(items: readonly Item[], old: OldSlide): Item | undefined {
  const stated = items.filter(({ leaves: [first], type }) => type && first?.hasText && isTitle(first.style));
  return (
    stated.find((item) => isSeen(item, old.bounds)) ??
    stated[0] ??
    titleBoxOf(
      items.filter((item) => !old.isMarking(item)),
      old,
    )
  );
}

export const isSeen = ({ shape, bounds }: Item, slide: Bounds): boolean =>
  shape !== undefined && (areaOf(bounds) === 0 || touches(shape.ink ?? bounds, slide));

function titleBoxOf(items: readonly Item[], { bounds: slide, isFirst }: OldSlide): Item | undefined {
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
  const isBand = sizeOf(item.bounds).width > LEAST_BAND * slide.right;
  const figures = items.filter(
    (other) =>
      other.type === undefined &&
      !other.shape?.isPlainText &&
      (other.element.name === 'p:graphicFrame' || !fillsSlide(other, slide)),
  );
  const isAmongFigures =
    item.bounds.top > LABEL.leastTop * slide.bottom &&
    sum(figures.map(({ bounds }) => areaOf(bounds))) > LABEL.leastFigures * areaOf(slide);
  return (item.shape?.isPlainText || isBand) && (isFirst || !isAmongFigures) ? item : undefined;
}
