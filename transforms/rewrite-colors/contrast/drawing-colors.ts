// What the checks of shapes and of charts share.
import type { Element, Paint, Part } from '../../../lib/index.js';
import { colorData } from '../../../lib/office/color/places/drawing.js';
import { literalIn, shownColor } from '../../../lib/office/color/values.js';
import { attributeOf, putChild } from '../../../lib/office/schema-order.js';
import type { Recoloring } from '../recoloring.js';

/** The slot of the theme that a colour is linked to. */
export function slotIn(paint: Paint, { inherited }: Part): string | undefined {
  const name =
    typeof paint === 'object' && paint.name === 'a:schemeClr' ? attributeOf(paint, 'val') : undefined;
  return name && (inherited.colors.map.get(name) ?? name);
}

/** For a colour that was read ahead, and so has not been through the rules. */
export function shownAfter(paint: Paint, part: Part, recoloring: Recoloring): string | undefined {
  const typed = typeof paint === 'object' ? literalIn(paint) : undefined;
  const recolored =
    typeof paint === 'object' && typed
      ? { ...paint, name: 'a:srgbClr', attributes: { val: recoloring.shownAfter(typed, part) } }
      : paint;
  return shownColor(recolored, part.inherited.colors);
}

export function paintText(properties: Element, target: string, part: Part): void {
  putChild(properties, { name: 'a:solidFill', children: [colorData(target, part)] });
}
