// People nest a list by dragging its margins as often as by its levels. A reader cannot tell the two apart.
import type { ShapeStyle } from '../../lib/index.js';
import { Counter } from '../shared/numbering.js';
import { ensureChild } from '../shared/schema-order.js';
import { conform } from './conform.js';
import { startOf } from './gaps.js';
import { hasMarker, isPlainBullet } from './glyphs.js';
import type { HouseStyle } from './house-style.js';
import type { Item } from './read-items.js';
import { setLevel } from './set-level.js';
import { DEEPEST, LEAST_INDENT } from './typed-lists.js';

interface Place {
  readonly start: number;
  readonly margin: number;
  /** The level that the paragraph states, and the one that a reader sees. */
  readonly stated: number;
  readonly seen: number;
}

export const isListItem = ({ style, text, looksTyped }: Item): boolean =>
  looksTyped || (hasMarker(style) && text.trim() !== '');

/** The items that look deeper than their level says, each with the level that a reader sees. */
export function findNested(items: readonly Item[], asRead: ShapeStyle, house: HouseStyle): Map<Item, number> {
  const nested = new Map<Item, number>();
  let above: Place[] = [];
  for (const item of items.filter(isListItem)) {
    const style = asRead.paragraph(item.paragraph);
    const [start, margin, stated] = [startOf(style), style.marginLeft, style.level];
    const isUnder = (place: Place): boolean =>
      start >= place.start + LEAST_INDENT && margin >= place.margin + LEAST_INDENT / 2;
    const sibling = above.find((place) => !isUnder(place) && place.start < start + LEAST_INDENT);
    above = above.filter(isUnder);

    const least = Math.max((above.at(-1)?.seen ?? -1) + 1, sibling?.stated === stated ? sibling.seen : 0);
    // Numbers, ticks and pictures keep their margins, and so need no level to hold their place.
    const mayMove = hasMarker(item.style) ? isPlainBullet(item.style) : item.looksTyped;
    const seen = mayMove && !house.hasIndentOf(style) ? Math.min(Math.max(stated, least), DEEPEST) : stated;
    if (seen !== stated) nested.set(item, seen);
    above.push({ start, margin, stated, seen });
  }
  return nested;
}

/** Gives the items their levels and leaves them where they stand. Returns false, changing nothing, if it is not safe. */
export function nest(nested: ReadonlyMap<Item, number>, items: readonly Item[], shape: ShapeStyle): boolean {
  const numbersWith = (levels: ReadonlyMap<Item, number>): string => {
    const counter = new Counter();
    return items
      .map((item) => {
        const { level, bullet } = item.style;
        return counter.next({
          level: levels.get(item) ?? level,
          marker: bullet.marker,
          empty: item.text === '',
        });
      })
      .join();
  };
  // A layout whose deeper level is the larger one has styled only its first, so the colour may not suit either.
  const isUnstyled = ([{ style }, level]: [Item, number]): boolean =>
    shape.placeholder !== undefined &&
    shape.templateLevel(level).run.size > shape.templateLevel(style.level).run.size;
  if ([...nested].some(isUnstyled) || numbersWith(nested) !== numbersWith(new Map())) return false;

  for (const [{ paragraph, style }, level] of nested) {
    setLevel(paragraph, level, shape);
    conform(ensureChild(paragraph, 'a:pPr'), style, shape.level(level));
  }
  return true;
}
