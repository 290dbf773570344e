import type { Element, Part } from '../../../lib/index.js';
import { isTitle } from '../../../lib/office/drawing/layout/text-box.js';
import { placeholderOf } from '../../../lib/office/drawing/styles/placeholders.js';
import { hasWords, titleAmong, titleCluesOf } from '../../../lib/office/drawing/title-box.js';
import { Slide } from '../../../lib/office/slide/slide.js';

export const isTitlePlaceholder = (shape: Element): boolean => isTitle({ placeholder: placeholderOf(shape) });

/** The text box that serves as the title of a slide that has no placeholder for one. `root` is the held slide. */
export function titleBoxOf(root: Element, part: Part): Element | undefined {
  const placed = root.child('p:cSld', 'p:spTree')?.children('p:sp') ?? [];
  if (placed.some((shape) => isTitlePlaceholder(shape) && hasWords(shape))) return undefined;
  const texts = Slide.of(root, part).shapes.flatMap(({ element, isShape, place, style, frame }) => {
    const clues = isShape && !place.hidden ? titleCluesOf(style) : undefined;
    return clues ? { ...clues, element, top: frame.y } : [];
  });
  return titleAmong(texts, part.inherited.slideSize?.height ?? 0)?.element;
}
