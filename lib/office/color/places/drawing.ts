import { each } from '../../../authoring/handlers.js';
import type { Part, Visitor } from '../../../engine/transform/definition.js';
import type { ElementData } from '../../../engine/xml/content.js';
import type { Element } from '../../../engine/xml/element.js';
import { linkTo, noteReplaced, plainColor, splitTint, type ColorUses } from '../color-use.js';
import { schemeColor } from '../names.js';
import { isHex, literalColor, shownColor } from '../values.js';

const OTHER_LITERALS = ['a:sysClr', 'a:prstClr', 'a:scrgbClr', 'a:hslClr'];
const TINTS = ['a:lumMod', 'a:lumOff', 'a:tint', 'a:shade', 'a:satMod'];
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
    const isUnseen = UNSEEN.test(parent) || UNSEEN.test(grandparent);
    const tints =
      uses.typedWithTints && !isUnseen ? color.children().filter(({ name }) => TINTS.includes(name)) : [];
    const ruled = uses.typed(hex, part, isUnseen || tints.length > 0 ? 'unseen' : 'shown');
    const shown = ruled === undefined && tints.length > 0 ? withTints(hex, tints, part) : undefined;
    const target = shown ? uses.typedWithTints?.(shown, part) : ruled;
    if (target === undefined || target === hex) return;
    if (shown) for (const modifier of tints) modifier.remove();
    const { name, tint } = splitTint(target);
    const link = isHex(target) ? undefined : linkTo(name, part.inherited.colors);
    const value = link ?? plainColor(target, part);
    if (value === undefined || value === hex) return;
    setColor(color, value, link === undefined ? [] : tintModifiers(tint, part));
    noteReplaced(part, shown ?? hex, link === undefined ? value : target);
  }
  // Only a whole element can be given another name.
  const byTag = { byTag: recolor };
  return (part) => ({
    ...each(OTHER_LITERALS, (color) => recolor(color, part)),
    'a:srgbClr': uses.hasLinks ? (color) => recolor(color, part) : byTag,
    'a:schemeClr': uses.linked && { byTag: (link) => uses.linked?.(link.get('val') ?? '', part) },
  });
}

function withTints(hex: string, tints: readonly Element[], { inherited }: Part): string | undefined {
  return shownColor(
    { name: 'a:srgbClr', attributes: { val: hex }, children: tints.map((tint) => tint.toJSON()) },
    inherited.colors,
  );
}

function tintModifiers(tint: number, { percent }: Part): ElementData[] {
  const darkening = { name: 'a:lumMod', attributes: { val: percent(1 - Math.abs(tint)) } };
  if (tint > 0) return [darkening, { name: 'a:lumOff', attributes: { val: percent(tint) } }];
  return tint < 0 ? [darkening] : [];
}

/** The element that states a target, as `ColorUses` gives them. */
export function colorData(target: string, part: Part): ElementData {
  const { name, tint } = splitTint(target);
  const link = isHex(target) ? undefined : linkTo(name, part.inherited.colors);
  return link === undefined
    ? { name: 'a:srgbClr', attributes: { val: plainColor(target, part) } }
    : schemeColor(link, ...tintModifiers(tint, part));
}

/** To hex or a link. Its own tints and its transparency stay, after any `modifiers`. */
export function setColor(color: Element, value: string, modifiers: readonly ElementData[] = []): void {
  const name = isHex(value) ? 'a:srgbClr' : 'a:schemeClr';
  if (color.name === name) {
    color.set('val', value);
    // Excel would show this entry of its palette instead.
    if (color.set('a14:legacySpreadsheetColorIndex', undefined)) color.set('mc:Ignorable', undefined);
    return;
  }
  const children = color.children().map((child): ElementData => child.toJSON());
  color.replaceWith({ name, attributes: { val: value }, children: [...modifiers, ...children] });
}

export interface Slot {
  readonly slot: string;
  readonly color: Element;
  readonly hex: string;
}

export function slotsOf(scheme: Element): Slot[] {
  return scheme.children().flatMap((holder) => {
    const [color] = holder.children();
    const hex = color && literalOf(color);
    return color && hex !== undefined ? { slot: holder.name.replace('a:', ''), color, hex } : [];
  });
}
