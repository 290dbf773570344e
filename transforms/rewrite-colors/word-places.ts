import type { Colors, Element, Part, Visitor } from '../../lib/index.js';
import { checkedHex, distance, isHex, linkedColor, namedColor, tinted } from '../shared/color-values.js';
import { VML_SHAPES } from '../shared/handlers.js';
import { setAttributes } from '../shared/schema-order.js';
import { parseColor } from '../shared/user-values.js';
import { linkTo, plainColor, type ColorUses } from './color-use.js';

/** The attributes that make one colour. Where `theme` is set, `hex` is only a copy of what that gives. */
export interface ColorAttributes {
  readonly hex: string;
  readonly theme: string;
  readonly tint: string;
  readonly shade: string;
}

export const OF_LINE = { hex: 'w:color', theme: 'w:themeColor', tint: 'w:themeTint', shade: 'w:themeShade' };
export const OF_TEXT = { ...OF_LINE, hex: 'w:val' };
export const OF_FILL = {
  hex: 'w:fill',
  theme: 'w:themeFill',
  tint: 'w:themeFillTint',
  shade: 'w:themeFillShade',
};

const LINES =
  'top left bottom right start end between bar insideH insideV tl2br tr2bl bdr u background'.split(' ');
const VML_ATTRIBUTES = ['fillcolor', 'strokecolor', 'color', 'color2'];
/** A tinted copy differs from the exact value by a rounding at most. */
const ROUNDING = 1;

export function wordPlaces(uses: ColorUses): Visitor {
  const handler = (...colors: ColorAttributes[]): Visitor[string] => ({
    byTag: (element, part) => colors.forEach((names) => recolor(element, names, part, uses) && part.count()),
  });
  const line = handler(OF_LINE);
  const vml: Visitor[string] = { byTag: (shape, part) => recolorVml(shape, part, uses) };
  return {
    ...Object.fromEntries(LINES.map((name) => [`w:${name}`, line])),
    ...Object.fromEntries([...VML_SHAPES, 'v:fill', 'v:stroke', 'v:shadow'].map((name) => [name, vml])),
    'w:color': handler(OF_TEXT),
    'w:shd': handler(OF_LINE, OF_FILL),
    'w14:srgbClr': { byTag: (color, part) => recolorPlain(color, 'w14:val', part, uses) },
  };
}

/** What an element's link to the theme shows. Word takes the tint if there is a shade too. */
export function linkedWordColor(
  element: Element,
  names: ColorAttributes,
  colors: Colors,
): string | undefined {
  const name = parseColor(element.get(names.theme) ?? '')?.name;
  const base = name && linkedColor(name, colors);
  const share = (attribute: string): number => parseInt(element.get(attribute) ?? 'FF', 16) / 255;
  const tint = element.get(names.tint) === undefined ? share(names.shade) - 1 : 1 - share(names.tint);
  return base && tinted(base, tint || 0);
}

function recolor(element: Element, names: ColorAttributes, part: Part, uses: ColorUses): boolean {
  const hex = checkedHex(element.get(names.hex));
  const isLinked = element.get(names.theme) !== undefined;
  const before = isLinked ? linkedWordColor(element, names, part.inheritedAsRead.colors) : undefined;
  const after = before && linkedWordColor(element, names, part.inherited.colors);
  const target = hex && uses.typed(hex, part, true);
  // A copy that was out of date is not what the reader saw, so the link stays.
  const isStale = hex && before && target && distance(hex, before) > ROUNDING;
  if (after !== before || isStale) return element.set(names.hex, after);
  if (target === undefined || target === hex) return false;

  const link = isHex(target) ? undefined : linkTo(target, part.inherited.colors);
  return setAttributes(element, {
    [names.hex]: plainColor(target, part) ?? hex,
    [names.theme]: link && parseColor(link)?.word.theme,
    [names.tint]: undefined,
    [names.shade]: undefined,
  });
}

function recolorPlain(element: Element, attribute: string, part: Part, uses: ColorUses): void {
  const hex = checkedHex(element.get(attribute));
  const target = hex && uses.typed(hex, part, true);
  const value = target && plainColor(target, part);
  if (value && value !== hex && element.set(attribute, value)) part.count();
}

/** VML has "#4f81bd", "#36a" and "red", perhaps with an index of a palette after it. */
function recolorVml(shape: Element, part: Part, uses: ColorUses): void {
  for (const attribute of VML_ATTRIBUTES) {
    const written = /^(#?\w+)( \[\d+\])?$/.exec(shape.get(attribute) ?? '')?.[1] ?? '';
    const hex = written.startsWith('#') ? checkedHex(parseColor(written)?.name) : namedColor(written);
    const target = hex && uses.typed(hex, part, true);
    const value = target && plainColor(target, part);
    if (value && value !== hex && shape.set(attribute, `#${value.toLowerCase()}`)) part.count();
  }
}
