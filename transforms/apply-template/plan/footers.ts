// Dates, footers and slide numbers go into the layout's placeholders. Those that find none become small print.
import { sizeOf } from '../../../lib/office/drawing/geometry.js';
import { sum } from '../../../lib/sum.js';
import { markingIn, typedWordsOf } from '../markings/shapes.js';
import type { Item } from '../slide/items.js';
import type { Layout, Slot } from '../template/layout.js';
import type { Content, OldSlide } from './content.js';
import type { Placement } from './slide-plan.js';

/** In letters: the room that each piece of small print gets besides its words. */
const GAP = 4;

const isRedundant = ({ element }: Item, type: string | undefined, layout: Layout): boolean =>
  type === 'sldNum' && layout.drawsNumber && typedWordsOf(element) === '';

/** A footer that only repeats the old master's gives way to the template's. A marking is the deck's, and stays. */
function inSlot(
  { element, type }: Item,
  slot: Slot,
  { footerNotice: now }: Layout,
  slide: OldSlide,
): Placement {
  const old = typedWordsOf(element);
  const isMasters =
    type === 'ftr' &&
    slide.masterFooters.includes(old) &&
    !markingIn(element) &&
    element.descendants('a:fld').length === 0;
  return isMasters && now && now !== old
    ? { as: 'footer', slot, words: { old, now } }
    : { as: 'footer', slot };
}

function assign({ footers }: Content, layout: Layout): { placed: Map<Item, Slot>; homeless: Item[] } {
  const placed = new Map<Item, Slot>();
  const homeless: Item[] = [];
  for (const [item, type] of footers) {
    if (isRedundant(item, type, layout)) continue;
    const slot = layout.footers.find((each) => each.type === type && ![...placed.values()].includes(each));
    if (slot) placed.set(item, slot);
    else homeless.push(item);
  }
  return { placed, homeless };
}

/** Infinity where the slide has none. */
export const footnotesTop = (content: Content, layout: Layout): number =>
  assign(content, layout).homeless.length > 0 ? layout.footnoteStrip.top : Infinity;

export function footerPlacements(content: Content, layout: Layout, old: OldSlide): [number, Placement][] {
  const { placed, homeless } = assign(content, layout);
  const strip = layout.footnoteStrip;
  const weightOf = ({ element }: Item): number => element.text.trim().length + GAP;
  const unit = sizeOf(strip).width / sum(homeless.map(weightOf));
  let { left } = strip;
  return [...content.footers.keys()]
    .sort((one, other) => one.bounds.left - other.bounds.left)
    .map((item): [number, Placement] => {
      const slot = placed.get(item);
      if (slot) return [item.index, inSlot(item, slot, layout, old)];
      if (!homeless.includes(item)) return [item.index, { as: 'redundant' }];
      const bounds = { ...strip, left, right: left + unit * weightOf(item) };
      left = bounds.right;
      return [item.index, { as: 'footnote', bounds }];
    });
}
