import type { Part } from '../../engine/transform/definition.js';
import type { Element } from '../../engine/xml/element.js';
import { slotColor, tinted } from '../color/values.js';
import { typedColorOf, type Palette } from './palette.js';

/** By Excel's numbers, in which light comes before dark. */
export const THEME_SLOTS =
  'lt1 dk1 lt2 dk2 accent1 accent2 accent3 accent4 accent5 accent6 hlink folHlink'.split(' ');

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
