import type { Element, Part } from '../../../lib/index.js';
import type { Bounds } from '../../../lib/office/drawing/geometry.js';
import type { Reading } from '../../../lib/office/slide/measured-shape.js';
import { liftBackground } from './background.js';
import { itemsOnSlide, type Item } from './items.js';
import { cropOverhang } from './overhang.js';

/** Makes the edits that come before a move, alike for its plan and for its writing, and gives the slide's items. */
export function preparedItems(
  root: Element,
  part: Part,
  reading: Reading,
  slide: Bounds,
  liftsBackground: boolean,
): Item[] {
  if (liftsBackground) liftBackground(root, slide);
  const items = itemsOnSlide(root, reading);
  return cropOverhang(root, items, slide, part) ? itemsOnSlide(root, reading) : items;
}
