import { each } from '../../../authoring/handlers.js';
import type { Part, Visitor } from '../../../engine/transform/definition.js';
import type { Element } from '../../../engine/xml/element.js';
import { steadyTintOf, THEME_SLOTS } from '../../excel/colors.js';
import { typedColorOf, type Palette } from '../../excel/palette.js';
import { PAGE_TEXTS } from '../../excel/strings.js';
import { setAttributes } from '../../schema-order.js';
import {
  noteReplaced,
  plainColor,
  plainReplacement,
  slotOf,
  splitTint,
  type ColorUses,
} from '../color-use.js';
import { isHex } from '../values.js';

const ELEMENTS = [
  ...['color', 'fgColor', 'bgColor', 'tabColor'].map((name) => `x:${name}`),
  // Sparklines and data bars.
  ...`color colorSeries colorNegative colorAxis colorMarkers colorFirst colorLast colorHigh colorLow fillColor
    borderColor negativeFillColor negativeBorderColor axisColor`
    .split(/\s+/)
    .map((name) => `{http://schemas.microsoft.com/office/spreadsheetml/2009/9/main}${name}`),
];
/** In a page header or footer. "&&" is matched too, so that its second half starts no code. */
const COLOR_CODE = /&&|&K([\da-fA-F]{6})/g;

export function excelPlaces(uses: ColorUses, palette: Palette): (part: Part) => Visitor {
  function recolor(color: Element, part: Part): void {
    const link = THEME_SLOTS[Number(color.get('theme'))];
    if (link) uses.linked?.(link, part, Number(color.get('tint')) || 0);
    const isSwatch = color.name === 'x:rgbColor';
    const hex = typedColorOf(color, palette);
    const sort = isSwatch || color.parent?.name === 'x:mruColors' ? 'unseen' : 'shown';
    const target = hex && uses.typed(hex, part, sort);
    const value = target && (isSwatch ? plainColor(target, part) : target);
    const write = (from: string, to: string): void => {
      writeExcelColor(color, to, part);
      noteReplaced(part, from, to);
    };
    if (hex && value && value !== hex) write(hex, value);
    const tint = target ? undefined : steadyTintOf(color, palette, part);
    const ofTint = tint && uses.typed(tint, part, 'tint');
    if (!tint || !ofTint) return;
    color.set('tint', undefined);
    write(tint, ofTint);
  }
  const byTag = { byTag: recolor };
  const colors = Object.fromEntries([...ELEMENTS, 'x:rgbColor'].map((name) => [name, byTag]));
  return (part) => ({ ...colors, ...each(PAGE_TEXTS, (text) => recolorPageText(text, part, uses)) });
}

/** `target` is as `ColorUses` gives them. Its tint adds to one that the colour has. */
export function writeExcelColor(color: Element, target: string, part: Part): void {
  const { name, tint } = splitTint(target);
  const stated = isHex(target)
    ? { rgb: (color.get('rgb')?.slice(0, -6) ?? 'FF') + target, theme: undefined }
    : { rgb: undefined, theme: THEME_SLOTS.indexOf(slotOf(name, part.inherited.colors)) };
  setAttributes(color, { indexed: undefined, ...stated });
  if (tint !== 0) color.set('tint', Math.max(-1, Math.min(1, tint + (Number(color.get('tint')) || 0))));
}

function recolorPageText(element: Element, part: Part, uses: ColorUses): void {
  element.text = element.text.replace(COLOR_CODE, (code, digits: string | undefined) => {
    const hex = digits?.toUpperCase();
    const value = plainReplacement(hex, part, uses);
    return value ? `&K${value}` : code;
  });
}
