// Titles that had one size have one afterwards, and a few long ones a second. Body text that must shrink shares one too.
import type { Element, Part, ShapeStyle, Visitor } from '../../../lib/index.js';
import { isTitle, isTitlePlaceholder } from '../../../lib/office/drawing/layout/text-box.js';
import { centipoints, numberOf } from '../../../lib/office/values.js';
import type { Item } from './item.js';
import { mainSizeOf } from './sizes.js';
import { sizesIn, type Subject } from './subject.js';

export type Role = 'title' | 'body';

type Text = Pick<Item, 'role' | 'subject' | 'choice'>;

/** The share of a group that may need a smaller size than the rest. */
const FEW = 0.2;
/** A second size this close to the first is not worth the difference. */
const CLOSE = 0.92;

export function roleOf(style: ShapeStyle): Role | undefined {
  const type = style.placeholder?.type;
  return isTitle(style) ? 'title' : type === 'body' || type === 'obj' ? 'body' : undefined;
}

/** By the size as read, as a slide that is measured later may inherit the new one already. */
const keyOf = (role: Role, { oldTexts }: Subject): string => `${role} ${mainSizeOf(sizesIn(oldTexts))}`;

export class EvenSizes {
  /** For each group: the sizes to take, from the largest down. */
  private readonly sizes = new Map<string, readonly number[]>();
  /** By the size that they state. */
  private readonly ofTitles = new Map<number, number | undefined>();

  /** Each text comes with the size that it would take by itself. */
  constructor(solved: readonly Text[]) {
    const groups = new Map<string, { role: Role; stated: number; needed: number[] }>();
    for (const { role, subject, choice } of solved) {
      if (!role || !subject) continue;
      const stated = mainSizeOf(subject.sizes);
      const key = keyOf(role, subject);
      const group = groups.get(key) ?? { role, stated, needed: [] };
      const needed = choice?.sizeOf(stated) ?? Infinity;
      // A stored scale that still does asks for nothing.
      group.needed.push(needed < subject.stored.sizeOf(stated) ? needed : stated);
      groups.set(key, group);
    }
    for (const [key, { role, stated, needed }] of groups) {
      needed.sort((one, other) => one - other);
      if (needed.length < 2 || needed.every((size) => size >= stated)) continue;
      const sizes = role === 'title' ? sharedSizes(needed) : bodySizes(needed, stated);
      this.sizes.set(key, sizes);
      if (role === 'title') this.ofTitles.set(stated, sizes[0]);
    }
  }

  titleSize(stated: number): number | undefined {
    return this.ofTitles.get(stated);
  }

  /** The sizes that a text may show at. None is larger than it shows now. Empty for one that is sized by itself. */
  of({ role, subject }: Text): number[] {
    if (!role || !subject) return [];
    const shown = shownSizeOf(subject);
    return [...new Set(this.sizes.get(keyOf(role, subject))?.map((size) => Math.min(size, shown)))];
  }
}

export const shownSizeOf = ({ stored, sizes }: Subject): number => stored.sizeOf(mainSizeOf(sizes));

/** `needed` runs from the smallest up. */
function sharedSizes(needed: readonly number[]): number[] {
  const [least = 0, common = 0] = [needed[0], needed[Math.floor(needed.length * FEW)]];
  return least >= common * CLOSE ? [least] : [common, least];
}

/** Body text with room keeps its size: a slide's body is read by itself, and is small enough already. */
function bodySizes(needed: readonly number[], stated: number): number[] {
  const smaller = needed.filter((size) => size < stated);
  return [stated, ...new Set(sharedSizes(smaller))];
}

/** Writes the titles' new size into a layout or a master, so that new slides get it too. */
export function templateTitleHandlers(part: Part, evenSizes: EvenSizes): Visitor {
  function resize(list: Element | undefined): void {
    const defaults = list?.child('a:lvl1pPr', 'a:defRPr');
    const size = evenSizes.titleSize(numberOf(defaults?.get('sz'), 100) ?? NaN);
    if (size !== undefined && defaults?.set('sz', centipoints(size))) part.count();
  }
  return {
    'p:titleStyle': resize,
    'p:sp': (shape) => isTitlePlaceholder(shape) && resize(shape.child('p:txBody', 'a:lstStyle')),
  };
}
