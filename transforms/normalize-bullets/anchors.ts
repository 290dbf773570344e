// Only plain bullets and typed lists are moved. A list that is lined up with something else must stay in its place.
import type { ShapeStyle } from '../../lib/index.js';
import { startOf } from './gaps.js';
import type { Entry } from './list-indents.js';
import { isListItem } from './nest-by-margins.js';
import type { Item } from './read-items.js';

/** In points. A list that starts this much further in makes room for something, such as a picture. */
const ROOM = 72;
const NEAR = 2;
/** A line that loses more than this share of its width is likely to wrap at another word. */
const NOTABLE_LOSS = 0.03;
/** As a share of the text's size. */
const LETTER_WIDTH = 0.5;
/** In characters. Text that is larger than the template's fills a slide's width with about this many. */
const LONG_LINE = 40;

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
    shown.some((entry) => isSpacedByHand(entry) || wouldWrapEarlier(entry, shape)) ||
    (shown.length > 0 &&
      shown.every(({ start, level }) => start > startOf(shape.templateLevel(level)) + ROOM))
  );
}

/** With no hanging indent, typed spaces are the gap. An indent would come on top of them. */
function isSpacedByHand({ before, text }: Entry): boolean {
  return before !== undefined && before.indent >= 0 && text.startsWith(' ');
}

/** The author may have pulled the margin in to make the text fit. The size is the template's, which autofit leaves. */
function wouldWrapEarlier({ before, look, level, text }: Entry, shape: ShapeStyle): boolean {
  if (!before || !shape.placeholder || look.marginLeft <= before.marginLeft) return false;
  const width = (shape.box.frame?.width ?? Infinity) / shape.box.columns;
  const length = text.length * LETTER_WIDTH * shape.templateLevel(level).run.size;
  const mayBeFull = text.length >= LONG_LINE || length > width - look.marginLeft;
  return mayBeFull && look.marginLeft - before.marginLeft > NOTABLE_LOSS * width;
}
