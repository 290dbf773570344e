// Finds what was pasted onto the rim of most slides: a logo, a bar, buttons, a line of small print.
import { asRead } from '../../../lib/authoring/handlers.js';
import type { Element } from '../../../lib/index.js';
import { isOnMost } from '../../../lib/office/slide/furniture.js';
import type { Item } from '../slide/items.js';

/** In points. Pasted copies were sometimes nudged. */
const GRID = 6;

export function pastedKeysOf(items: readonly Item[]): Set<string> {
  const pasted = items.filter(({ type, element }) => type === undefined || element.name === 'p:pic');
  return new Set(pasted.flatMap((item) => [placeOf(item), lookOf(item)]));
}

export class Recurring {
  private readonly counts = new Map<string, number>();
  private slides = 0;

  /** Give it the `pastedKeysOf` a sample of the slides first. */
  add(keys: ReadonlySet<string>): void {
    this.slides++;
    for (const key of keys) this.counts.set(key, (this.counts.get(key) ?? 0) + 1);
  }

  /** Whether most slides have something like it in its place. Its colour or its picture may differ. */
  hasPlaceOf(item: Item): boolean {
    return isOnMost(this.counts.get(placeOf(item)) ?? 0, this.slides);
  }

  /** Whether they are alike in shape, fill and outline too. */
  hasLookOf(item: Item): boolean {
    return isOnMost(this.counts.get(lookOf(item)) ?? 0, this.slides);
  }
}

/** The sample is of the input, so the words are taken as they were before any rule. */
function placeOf({ bounds: { left, top, right, bottom }, element }: Item): string {
  const place = [left, top, right, bottom].map((side) => Math.round(side / GRID));
  return [element.name, ...place, asRead(element).text.replace(/[\d\s]/g, '')].join();
}

function lookOf(item: Item): string {
  const stated = (element: Element): Element[] => [
    ...(element.child('p:spPr')?.children() ?? []).filter(({ name }) => !/:(xfrm|extLst)$/.test(name)),
    ...element.children('p:style'),
  ];
  const isDrawn = !item.hasText && item.element.name !== 'p:pic';
  return placeOf(item) + JSON.stringify(isDrawn ? item.leaves.map(({ element }) => stated(element)) : []);
}
