import type { Part } from '../../engine/transform/definition.js';
import type { Element } from '../../engine/xml/element.js';
import { slotColor, tinted } from '../color/values.js';
import { typedColorOf, type Palette } from './palette.js';

/** By Excel's numbers, in which light comes before dark. */
export const THEME_SLOTS =
  'lt1 dk1 lt2 dk2 accent1 accent2 accent3 accent4 accent5 accent6 hlink folHlink'.split(' ');

/** A colour's element, or the colour that shows without one. Undefined for a fill that is not plain. */
export type StatedColor = Element | string | undefined;

export const textColorOf = (font: Element): StatedColor => font.child('x:color') ?? '000000';

export function plainFillOf(fill: Element): StatedColor {
  const pattern = fill.child('x:patternFill');
  const type = pattern?.get('patternType') ?? (fill.child('x:gradientFill') ? 'gradient' : 'none');
  return type === 'none' ? 'FFFFFF' : type === 'solid' ? pattern?.child('x:fgColor') : undefined;
}

/** `retyped` gives what a typed colour becomes, before its tint. */
export function shownExcelColor(
  color: StatedColor,
  palette: Palette,
  { colors }: Part['inherited'],
  retyped = (hex: string): string => hex,
): string | undefined {
  if (typeof color !== 'object') return color;
  const slot = THEME_SLOTS[Number(color.get('theme'))];
  const typed = typedColorOf(color, palette);
  const base = slot ? slotColor(slot, colors) : typed && retyped(typed);
  return base && tinted(base, Number(color.get('tint')) || 0);
}

/** What a tinted colour shows. Undefined if it has no tint, or follows a colour of the theme that changes. */
export function steadyTintOf(color: Element, palette: Palette, part: Part): string | undefined {
  const tint = Number(color.get('tint'));
  if (!tint) return undefined;
  const slot = THEME_SLOTS[Number(color.get('theme'))];
  const [before, after] = [part.inheritedAsRead, part.inherited].map(({ colors }) =>
    slot ? slotColor(slot, colors) : typedColorOf(color, palette),
  );
  return after !== undefined && after === before ? tinted(after, tint) : undefined;
}
