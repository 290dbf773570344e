import type { Part, Visitor } from '../../../engine/transform/definition.js';
import type { Element } from '../../../engine/xml/element.js';
import { setAttributes } from '../../schema-order.js';
import { VML_SHAPES } from '../../vml.js';
import {
  isCopyOf,
  linkTo,
  noteReplaced,
  plainColor,
  plainReplacement,
  splitTint,
  type ColorUses,
} from '../color-use.js';
import type { Colors } from '../inherited-colors.js';
import { parseColor } from '../names.js';
import { checkedHex, isHex, linkedColor, tinted } from '../values.js';
import { recolorVml } from './vml.js';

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

const EXTRUSION = '{urn:schemas-microsoft-com:office:office}extrusion';
const LINES =
  'top left bottom right start end between bar insideH insideV tl2br tr2bl bdr u background'.split(' ');

export function wordPlaces(uses: ColorUses): Visitor {
  const handler = (...colors: ColorAttributes[]): Visitor[string] => ({
    byTag: (element, part) => colors.forEach((names) => recolor(element, names, part, uses)),
  });
  const line = handler(OF_LINE);
  const vml: Visitor[string] = { byTag: (shape, part) => recolorVml(shape, part, uses) };
  return {
    ...Object.fromEntries(LINES.map((name) => [`w:${name}`, line])),
    ...Object.fromEntries(
      [...VML_SHAPES, 'v:fill', 'v:stroke', 'v:shadow', EXTRUSION].map((name) => [name, vml]),
    ),
    'w:color': handler(OF_TEXT),
    'w:shd': handler(OF_LINE, OF_FILL),
    'w14:srgbClr': {
      byTag(color, part) {
        const value = plainReplacement(checkedHex(color.get('w14:val')), part, uses);
        if (value) color.set('w14:val', value);
      },
    },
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
  return base && tinted(base, tintOf(element, names));
}

function tintOf(element: Element, names: ColorAttributes): number {
  const share = (attribute: string): number => parseInt(element.get(attribute) ?? 'FF', 16) / 255;
  return (element.get(names.tint) === undefined ? share(names.shade) - 1 : 1 - share(names.tint)) || 0;
}

/** Returns whether anything changed. `target` is as `ColorUses` gives them. */
export function writeWordColor(
  element: Element,
  names: ColorAttributes,
  target: string,
  part: Part,
): boolean {
  const { name, tint } = splitTint(target);
  const link = isHex(target) ? undefined : linkTo(name, part.inherited.colors);
  const share = Math.round((1 - Math.abs(tint)) * 255)
    .toString(16)
    .toUpperCase()
    .padStart(2, '0');
  return setAttributes(element, {
    [names.hex]: plainColor(target, part) ?? element.get(names.hex),
    [names.theme]: link && parseColor(link)?.word.theme,
    [names.tint]: link && tint > 0 ? share : undefined,
    [names.shade]: link && tint < 0 ? share : undefined,
  });
}

function recolor(element: Element, names: ColorAttributes, part: Part, uses: ColorUses): void {
  const hex = checkedHex(element.get(names.hex));
  const isLinked = element.get(names.theme) !== undefined;
  const linked = isLinked ? linkedWordColor(element, names, part.inheritedAsRead.colors) : undefined;
  const updateCopy = (copy: string | undefined): void =>
    element.set(names.hex, copy) ? part.count() : undefined;
  // A file that had no theme may have been given one.
  const followed = isLinked ? linkedWordColor(element, names, part.inherited.colors) : undefined;
  if ((linked ?? followed) !== undefined) {
    const name = parseColor(element.get(names.theme) ?? '')?.name ?? '';
    uses.linked?.(name, part, tintOf(element, names), names === OF_TEXT);
    if (followed !== linked) return updateCopy(followed);
  }
  const target = hex && uses.typed(hex, part, linked === undefined ? 'shown' : 'copy');
  if (!hex || !target || target === hex) return;
  // A copy that was out of date is not what the reader saw, so the link stays.
  if (linked !== undefined && !isCopyOf(hex, linked)) return updateCopy(linked);

  if (!writeWordColor(element, names, target, part)) return;
  noteReplaced(
    part,
    hex,
    element.get(names.theme) === undefined ? (plainColor(target, part) ?? hex) : target,
  );
}
