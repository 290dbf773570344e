// People nest a list by dragging its margins as often as by its levels. A reader cannot tell the two apart.
import type { ParagraphStyle, ShapeStyle } from '../../lib/index.js';
import { Counter } from '../../lib/office/drawing/numbering.js';
import { ensureChild } from '../../lib/office/schema-order.js';
import { conform } from './conform.js';
import { startOf } from './gaps.js';
import { hasMarker, isPlainBullet } from './glyphs.js';
import type { HouseStyle } from './house-style.js';
import type { Item } from './read-items.js';
import { setLevel } from './set-level.js';
import { DEEPEST, LEAST_INDENT } from './typed-lists.js';

/** In points. */
const AT_THE_EDGE = 5;

interface Place {
  readonly start: number;
  readonly margin: number;
  /** The level that the paragraph states, and the one that a reader sees. */
  readonly stated: number;
  readonly seen: number;
}

export const isListItem = ({ style, text, looksTyped }: Item): boolean =>
  looksTyped || (hasMarker(style) && text.trim() !== '');

/** The items that stand elsewhere than their level says, each with the level that a reader sees. */
export function findNested(items: readonly Item[], asRead: ShapeStyle, house: HouseStyle): Map<Item, number> {
  const nested = new Map<Item, number>();
  let above: Place[] = [];
  for (const item of items.filter(isListItem)) {
    const style = asRead.paragraph(item.paragraph);
    const [start, margin, stated] = [startOf(style), style.marginLeft, style.level];
    const sibling = above.findLast((place) => Math.abs(place.start - start) < LEAST_INDENT);
    above = above.filter(
      (place) => start >= place.start + LEAST_INDENT && margin >= place.margin + LEAST_INDENT / 2,
    );

    // Numbers, ticks and pictures keep their margins, and so need no level to hold their place.
    const mayMove = hasMarker(item.style) ? isPlainBullet(item.style) : item.looksTyped;
    const seen =
      mayMove && !house.hasIndentOf(style)
        ? Math.min(levelSeen(style, above.at(-1), sibling, asRead), DEEPEST)
        : stated;
    if (seen !== stated) nested.set(item, seen);
    above.push({ start, margin, stated, seen });
  }
  return nested;
}

function levelSeen(
  style: ParagraphStyle,
  parent: Place | undefined,
  sibling: Place | undefined,
  shape: ShapeStyle,
): number {
  const stated = style.level;
  if (sibling?.stated === stated) return sibling.seen;
  // Margins with no hanging indent were never set for a list, so they say nothing against its level.
  const isPulledOut = style.indent < -1 && style.marginLeft < shape.level(stated).marginLeft - LEAST_INDENT;
  if (isPulledOut && sibling) return sibling.seen;
  if (!parent) return isPulledOut && startOf(style) < startOf(shape.level(0)) + AT_THE_EDGE ? 0 : stated;
  const pulledOutBy = Math.max(0, parent.stated - parent.seen);
  return Math.max(stated - pulledOutBy, parent.seen + 1);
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
    level > style.level &&
    shape.templateLevel(level).run.size > shape.templateLevel(style.level).run.size;
  if ([...nested].some(isUnstyled) || numbersWith(nested) !== numbersWith(new Map())) return false;

  for (const [{ paragraph, style }, level] of nested) {
    setLevel(paragraph, level, shape);
    conform(ensureChild(paragraph, 'a:pPr'), style, shape.level(level));
  }
  return true;
}
