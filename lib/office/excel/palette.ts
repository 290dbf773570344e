import type { Element } from '../../engine/xml/element.js';
import { checkedHex } from '../color/values.js';

/** What `indexed` means in a workbook that has no palette of its own (ECMA-376, part 1, 18.8.27). */
export const USUAL_PALETTE = `000000 FFFFFF FF0000 00FF00 0000FF FFFF00 FF00FF 00FFFF
  000000 FFFFFF FF0000 00FF00 0000FF FFFF00 FF00FF 00FFFF 800000 008000 000080 808000 800080 008080 C0C0C0 808080
  9999FF 993366 FFFFCC CCFFFF 660066 FF8080 0066CC CCCCFF 000080 FF00FF FFFF00 00FFFF 800080 800000 008080 0000FF
  00CCFF CCFFFF CCFFCC FFFF99 99CCFF FF99CC CC99FF FFCC99 3366FF 33CCCC 99CC00 FFCC00 FF9900 FF6600 666699 969696
  003366 339966 003300 333300 993300 993366 333399 333333`.split(/\s+/);

export type Palette = readonly (string | undefined)[];

/** The last six digits: two for transparency may come first. */
export const hexIn = (color: Element): string | undefined => checkedHex(color.get('rgb')?.slice(-6));

/** Undefined for a link to the theme, which wins over the rest, and for an automatic colour. */
export function typedColorOf(color: Element, palette: Palette): string | undefined {
  if (color.get('theme') !== undefined) return undefined;
  return hexIn(color) ?? palette[Number(color.get('indexed'))];
}
