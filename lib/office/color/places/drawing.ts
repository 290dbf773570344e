import { each } from '../../../authoring/handlers.js';
import type { Part, Visitor } from '../../../engine/transform/definition.js';
import type { ElementData } from '../../../engine/xml/content.js';
import type { Element } from '../../../engine/xml/element.js';
import { linkTo, noteReplaced, plainColor, type ColorUses } from '../color-use.js';
import { isHex } from '../hex.js';
import { literalColor } from '../values.js';

const OTHER_LITERALS = ['a:sysClr', 'a:prstClr', 'a:scrgbClr', 'a:hslClr'];
/** These name a colour of a picture's pixels, to make it transparent. */
const OF_PIXELS = ['a:clrFrom', 'a:clrTo'];
/** In a duotone, these leave a picture's shadows or highlights as they are. */
const PLAIN_TONES = ['000000', 'FFFFFF'];
/** Guides, a palette's swatches, and fills that are switched off. */
const UNSEEN = /(}clr|:custClr|:hiddenFill|:hiddenLine|:hiddenEffects)$/;

export const literalOf = (color: Element): string | undefined =>
  literalColor(color.name, (name) => color.get(name));

/** Every colour of DrawingML but the theme's twelve. */
export function drawingPlaces(uses: ColorUses): (part: Part) => Visitor {
  function recolor(color: Element, part: Part): void {
    const [parent = '', grandparent = ''] = [color.parent?.name, color.parent?.parent?.name];
    const hex = literalOf(color);
    if (hex === undefined || grandparent === 'a:clrScheme' || OF_PIXELS.includes(parent)) return;
    if (parent === 'a:duotone' && PLAIN_TONES.includes(hex)) return;
    const target = uses.typed(
      hex,
      part,
      UNSEEN.test(parent) || UNSEEN.test(grandparent) ? 'unseen' : 'shown',
    );
    if (target === undefined || target === hex) return;
    const link = isHex(target) ? undefined : linkTo(target, part.inherited.colors);
    const value = link ?? plainColor(target, part);
    if (value === undefined || value === hex) return;
    setColor(color, value);
    noteReplaced(part, hex, link === undefined ? value : target);
  }
  // Only a whole element can be given another name.
  const byTag = { byTag: recolor };
  return (part) => ({
    ...each(OTHER_LITERALS, (color) => recolor(color, part)),
    'a:srgbClr': uses.hasLinks ? (color) => recolor(color, part) : byTag,
    'a:schemeClr': uses.linked && { byTag: (link) => uses.linked?.(link.get('val') ?? '', part) },
  });
}

/** To hex or a link. Its tints and its transparency stay. */
export function setColor(color: Element, value: string): void {
  const name = isHex(value) ? 'a:srgbClr' : 'a:schemeClr';
  if (color.name === name) {
    color.set('val', value);
    // Excel would show this entry of its palette instead.
    if (color.set('a14:legacySpreadsheetColorIndex', undefined)) color.set('mc:Ignorable', undefined);
    return;
  }
  const children = color.children().map((child): ElementData => child.toJSON());
  color.replaceWith({ name, attributes: { val: value }, children });
}
