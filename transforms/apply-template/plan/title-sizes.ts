// Titles keep the template's size if most of them fit in it. Otherwise they share a smaller one, and the longest a second.
import { frameAt, sizeOf } from '../../../lib/office/drawing/geometry.js';
import { TextMeasurer, type MeasuredParagraph } from '../../../lib/office/drawing/layout/measure-text.js';
import { shareAbove } from '../../../lib/office/drawing/layout/place-lines.js';
import { textArea } from '../../../lib/office/drawing/layout/text-area.js';
import { cutWordsOf, layOut } from '../../../lib/office/drawing/layout/text-block.js';
import type { Faces } from '../../../lib/typography/metrics/font-library.js';
import { hasTitleOnTop, type Layout, type Slot } from '../template/layout.js';
import type { SlidePlan } from './slide-plan.js';

/** Of the template's size. The steps are coarse, so that a deck has few sizes. */
const SHARES = [1, 0.9, 0.82, 0.75, 0.68, 0.62, 0.56, 0.5, 0.45, 0.4, 0.35];
/** The share of the titles that may be smaller than the rest. */
const FEW = 0.25;
/** Another viewer's stand-in for the font may run wider, and a title has no room for a line more. */
const SPARE_WIDTH = 0.04;

export const titleSizesOf = ({ style }: Slot): number[] =>
  SHARES.map((share) => (share === 1 ? style.run.size : Math.round(style.run.size * share)));

/** How far down the slide a title reaches. Undefined if it does not fit. */
export function titleBottomAt(
  size: number,
  paragraphs: readonly MeasuredParagraph[],
  slot: Slot,
  layout: Layout,
): number | undefined {
  const { box, bounds, style } = slot;
  const area = textArea(box, frameAt(bounds));
  const block = layOut(paragraphs, box, area.width * (1 - SPARE_WIDTH), {
    sizeOf: (stated) => (stated * size) / style.run.size,
    lineReduction: 0,
  });
  const gap = box.anchor === 't' && hasTitleOnTop(layout) ? Math.max(0, layout.room.top - bounds.bottom) : 0;
  const height =
    Math.max(
      area.height,
      sizeOf(bounds).height -
        (box.anchor === 'b' ? box.insets.bottom : box.anchor === 't' ? box.insets.top : 0),
    ) + gap;
  const isTooHigh = block.rows.length > 1 && block.height > height;
  if (isTooHigh || block.width > area.width || cutWordsOf(block).length > 0) return undefined;
  return bounds.top + box.insets.top + shareAbove(box) * (area.height - block.height) + block.height;
}

/** The largest size at which a title fits, and how far down it then reaches. */
export function measureTitle(title: string, layout: Layout, fonts: Faces): { size: number; bottom: number } {
  const slot = layout.title;
  if (!slot || title === '') return { size: 0, bottom: layout.page.top };
  const paragraph = new TextMeasurer(fonts, layout.inherited).measurePlain(title, slot.style);
  const sizes = titleSizesOf(slot);
  for (const size of sizes) {
    const bottom = titleBottomAt(size, [paragraph], slot, layout);
    if (bottom !== undefined) return { size, bottom };
  }
  return { size: Math.min(...sizes), bottom: slot.bounds.bottom };
}

export function shareTitleSizes(plans: readonly SlidePlan[]): void {
  const groups = new Map<string, SlidePlan[]>();
  for (const plan of plans) {
    const { layout, titleSize, kind } = plan;
    const slot = layout.title;
    if (!slot || titleSize === 0 || kind === 'cover') continue;
    const key = `${kind === 'section'} ${slot.style.run.size}`;
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key)?.push(plan);
  }
  for (const group of groups.values()) {
    const needed = group.map(({ titleSize }) => titleSize).sort((one, other) => one - other);
    const common = needed[Math.floor(FEW * (needed.length - 1))] ?? 0;
    const smaller = needed.filter((size) => size < common);
    const second = smaller[Math.floor(FEW * smaller.length)] ?? common;
    for (const plan of group) {
      plan.titleSize = Math.min(plan.titleSize, plan.titleSize >= common ? common : second);
    }
  }
}
