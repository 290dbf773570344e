// Dates, footers and slide numbers go into the layout's placeholders. Typed words that find none become small print.
import { memoized } from '../../../lib/memoize.js';
import { sizeOf, type Bounds } from '../../../lib/office/drawing/geometry.js';
import type { Item } from '../slide/items.js';
import type { Layout, Slot } from '../template/layout.js';
import type { Fate } from './slide-plan.js';
import type { Content } from './sort-items.js';

/** As shares of the slide's height and width. */
const STRIP = { height: 0.034, leastWidth: 0.4 };

/** A line under the layout's room that is free of artwork, or else the last line of the room. */
const stripOf = memoized((layout: Layout): Bounds => {
  const { artwork, page, room, slide, slots } = layout;
  const height = STRIP.height * slide.bottom;
  const area = artwork.freeArea(
    { ...page, top: Math.max(room.bottom, 0.85 * slide.bottom), bottom: slide.bottom },
    slots.map(({ bounds }) => bounds),
    (each) =>
      sizeOf(each).height >= 0.95 * height && sizeOf(each).width > STRIP.leastWidth * slide.right
        ? sizeOf(each).width
        : 0,
  );
  if (!area) return { ...room, top: room.bottom - height };
  const top = Math.max(area.top, Math.min(area.bottom, page.bottom) - height);
  return { ...area, top, bottom: top + height };
});

/** "Page 3 of 20" and a date that updates itself say nothing of their own. */
function isAutomatic({ element }: Item, type: string): boolean {
  const typed = element
    .descendants('a:r')
    .map(({ text }) => text)
    .join('');
  return type === 'sldNum'
    ? element.descendants('a:fld').length > 0 && typed.trim() === ''
    : type === 'dt' && typed.trim() === '';
}

function assign({ footers }: Content, layout: Layout): { placed: Map<Item, Slot>; homeless: Item[] } {
  const placed = new Map<Item, Slot>();
  const homeless: Item[] = [];
  for (const [item, type] of footers) {
    const slot = layout.footers.find((each) => each.type === type && ![...placed.values()].includes(each));
    if (slot) placed.set(item, slot);
    else if (!isAutomatic(item, type)) homeless.push(item);
  }
  return { placed, homeless };
}

export function roomAboveFootnotes(content: Content, layout: Layout, room: Bounds): Bounds {
  if (assign(content, layout).homeless.length === 0) return room;
  return { ...room, bottom: Math.min(room.bottom, stripOf(layout).top) };
}

export function footerFates(content: Content, layout: Layout): [number, Fate][] {
  const { placed, homeless } = assign(content, layout);
  const strip = stripOf(layout);
  const weightOf = ({ element }: Item): number => element.text.trim().length + 4;
  const unit = sizeOf(strip).width / homeless.reduce((total, item) => total + weightOf(item), 0);
  let { left } = strip;
  return [...content.footers.keys()]
    .sort((one, other) => one.bounds.left - other.bounds.left)
    .map((item): [number, Fate] => {
      const slot = placed.get(item);
      if (slot) return [item.index, { as: 'footer', slot }];
      if (!homeless.includes(item)) return [item.index, { as: 'dropped' }];
      const bounds = { ...strip, left, right: left + unit * weightOf(item) };
      left = bounds.right;
      return [item.index, { as: 'footnote', bounds }];
    });
}
