import type { Element, OfficeFile, Part, Visitor } from '../../lib/index.js';
import { checkedHex, isHex, slotColor, tinted } from '../shared/color-values.js';
import { PAGE_TEXTS } from '../shared/excel-strings.js';
import { each } from '../shared/handlers.js';
import { setAttributes } from '../shared/schema-order.js';
import { noteReplaced, plainColor, slotOf, type ColorUses } from './color-use.js';

const words = (list: string): string[] => list.split(/\s+/);

const ELEMENTS = [
  ...words('color fgColor bgColor tabColor').map((name) => `x:${name}`),
  // Sparklines and data bars.
  ...words(`color colorSeries colorNegative colorAxis colorMarkers colorFirst colorLast colorHigh colorLow fillColor
    borderColor negativeFillColor negativeBorderColor axisColor`).map(
    (name) => `{http://schemas.microsoft.com/office/spreadsheetml/2009/9/main}${name}`,
  ),
];
/** By Excel's numbers, in which light comes before dark. */
export const THEME_SLOTS = words(
  'lt1 dk1 lt2 dk2 accent1 accent2 accent3 accent4 accent5 accent6 hlink folHlink',
);
/** What `indexed` means in a workbook that has no palette of its own (ECMA-376, part 1, 18.8.27). */
const USUAL_PALETTE = words(`000000 FFFFFF FF0000 00FF00 0000FF FFFF00 FF00FF 00FFFF
  000000 FFFFFF FF0000 00FF00 0000FF FFFF00 FF00FF 00FFFF 800000 008000 000080 808000 800080 008080 C0C0C0 808080
  9999FF 993366 FFFFCC CCFFFF 660066 FF8080 0066CC CCCCFF 000080 FF00FF FFFF00 00FFFF 800080 800000 008080 0000FF
  00CCFF CCFFFF CCFFCC FFFF99 99CCFF FF99CC CC99FF FFCC99 3366FF 33CCCC 99CC00 FFCC00 FF9900 FF6600 666699 969696
  003366 339966 003300 333300 993300 993366 333399 333333`);
/** In a page header or footer. "&&" is matched too, so that its second half starts no code. */
const COLOR_CODE = /&&|&K([\da-fA-F]{6})/g;

export type Palette = readonly (string | undefined)[];

/** The last six digits: two for transparency may come first. */
const hexIn = (color: Element): string | undefined => checkedHex(color.get('rgb')?.slice(-6));

export async function readPalette(file: OfficeFile): Promise<Palette> {
  let palette: Palette = USUAL_PALETTE;
  for (const styles of file.parts.filter(({ kind }) => kind === 'styles')) {
    await file.read(styles, () => ({ 'x:indexedColors': (list) => (palette = list.children().map(hexIn)) }));
  }
  return palette;
}

/** Undefined for a link to the theme, which wins over the rest, and for an automatic colour. */
export function typedColorOf(color: Element, palette: Palette): string | undefined {
  if (color.get('theme') !== undefined) return undefined;
  return hexIn(color) ?? palette[Number(color.get('indexed'))];
}

export function excelPlaces(uses: ColorUses, palette: Palette): (part: Part) => Visitor {
  function recolor(color: Element, part: Part): void {
    const link = THEME_SLOTS[Number(color.get('theme'))];
    if (link) uses.linked?.(link, part);
    const isSwatch = color.name === 'x:rgbColor';
    const hex = typedColorOf(color, palette);
    const sort = isSwatch || color.parent?.name === 'x:mruColors' ? 'unseen' : 'shown';
    const target = hex && uses.typed(hex, part, sort);
    const value = target && (isSwatch ? plainColor(target, part) : target);
    if (hex && value && value !== hex) write(color, hex, value, part);
    const tint = target ? undefined : steadyTintOf(color, palette, part);
    const ofTint = tint && uses.typed(tint, part, 'tint');
    if (!tint || !ofTint) return;
    color.set('tint', undefined);
    write(color, tint, ofTint, part);
  }
  const byTag = { byTag: recolor };
  const colors = Object.fromEntries([...ELEMENTS, 'x:rgbColor'].map((name) => [name, byTag]));
  return (part) => ({ ...colors, ...each(PAGE_TEXTS, (text) => recolorPageText(text, part, uses)) });
}

function write(color: Element, old: string, value: string, part: Part): void {
  const stated = isHex(value)
    ? { rgb: (color.get('rgb')?.slice(0, -6) ?? 'FF') + value, theme: undefined }
    : { rgb: undefined, theme: THEME_SLOTS.indexOf(slotOf(value, part.inherited.colors)) };
  setAttributes(color, { indexed: undefined, ...stated });
  noteReplaced(part, old, value);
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

function recolorPageText(element: Element, part: Part, uses: ColorUses): void {
  element.text = element.text.replace(COLOR_CODE, (code, digits: string | undefined) => {
    const hex = digits?.toUpperCase();
    const target = hex && uses.typed(hex, part, 'shown');
    const value = target && plainColor(target, part);
    if (!hex || !value || value === hex) return code;
    noteReplaced(part, hex, value);
    return `&K${value}`;
  });
}
