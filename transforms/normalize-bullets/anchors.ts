// Only plain bullets and typed lists are moved. A list that is lined up with something else must stay in its place.
import type { ShapeStyle } from '../../lib/index.js';
import { startOf } from './gaps.js';
import type { Entry } from './list-indents.js';
import { isListItem } from './nest-by-margins.js';
import type { Item } from './read-items.js';

/** In points. A list that starts this much further in makes room for something, such as a picture. */
const ROOM = 72;
const NEAR = 2;

/** `others` are the paragraphs that keep their margins: prose, numbers, ticks and pictures. */
export function isAnchored(entries: readonly Entry[], others: readonly Item[], shape: ShapeStyle): boolean {
  const usual = (level: number) =>
    shape.placeholder ? shape.templateLevel(level) : { marginLeft: 0, indent: 0 };
  const isPlacedByHand = (item: Item): boolean => {
    const { style } = item;
    const template = usual(style.level);
    const isAt = (place: number): boolean => Math.abs(startOf(style) - place) < NEAR;
    if (isListItem(item)) return !isAt(startOf(template));
    return (
      item.text.trim() !== '' &&
      style.marginLeft > 0 &&
      ![0, startOf(template), template.marginLeft].some(isAt)
    );
  };
  const shown = entries.filter(({ blank }) => !blank);
  return (
    others.some(isPlacedByHand) ||
    (shown.length > 0 &&
      shown.every(({ start, level }) => start > startOf(shape.templateLevel(level)) + ROOM))
  );
}
