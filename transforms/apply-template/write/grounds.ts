// The colours that a slide's content lay on, and those that it lies on now.
import type { Colors, Element, Part } from '../../../lib/index.js';
import { backgroundFill, fillOf, over, PAPER } from '../../../lib/office/color/fill.js';
import { linkedColor } from '../../../lib/office/color/values.js';
import type { Bounds } from '../../../lib/office/drawing/geometry.js';
import type { SlidePlan } from '../plan/slide-plan.js';
import type { Item } from '../slide/items.js';
import type { FreeContent } from './free-content.js';
import { keepReadable } from './text-colors.js';
import { VisibleShapes } from './visible-shapes.js';

/** The slide's own colour map is still the old one's, so the layout's stands in. */
export function newColorsOf({ inherited: { colors } }: Part, { layout }: SlidePlan): Colors {
  return {
    theme: colors.theme,
    map: layout.inherited.colors.map,
    background: (own) => colors.background(own),
    gradient: (link) => colors.gradient(link),
    shape: (shape) => colors.shape(shape),
  };
}

/** A picture is taken to be about as light as the theme's background colour. */
export function oldGroundOf(background: Element | undefined, colors: Colors): string {
  const plain = linkedColor('bg1', colors) ?? PAPER;
  return over(plain, backgroundFill(background, colors)) ?? plain;
}

/** What shows where shapes of plain colours lie on a ground. */
export const groundOver = (ground: string, shapes: readonly Item[], colors: Colors): string =>
  shapes.reduce((under, { element }) => over(under, fillOf(element, colors)) ?? under, ground);

/** Call it before the content is moved, and its result afterwards, to keep the content visible on its new ground. */
export function prepareRecoloring(
  free: FreeContent,
  colors: { old: Colors; now: Colors },
  groundsAt: (area: Bounds) => { old: string; now: string },
): () => void {
  const holders = free.texts.flatMap(({ old }) => old.map(({ shape }) => shape));
  const shapes = new VisibleShapes(free.leaves, holders, colors, groundsAt);
  return () => {
    shapes.keepVisible();
    for (const { leaf, old } of free.texts) {
      for (const text of old) keepReadable(text, shapes.groundsOf(leaf, text.shape), colors.now);
    }
  };
}
