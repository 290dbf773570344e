// VML has "#4f81bd", "#36a" and "red". After a colour of the theme, Word adds a code: "#4f81bd [3204]".
import type { Colors, Element, Part } from '../../lib/index.js';
import { checkedHex, linkedColor, namedColor, tinted } from '../shared/color-values.js';
import { parseColor } from '../shared/user-values.js';
import { isCopyOf, plainColor, type ColorUses } from './color-use.js';

const ATTRIBUTES = ['fillcolor', 'strokecolor', 'color', 'color2'];
const CODED_NAMES =
  'dk1 lt1 dk2 lt2 accent1 accent2 accent3 accent4 accent5 accent6 hlink folHlink bg1 tx1 bg2 tx2'.split(' ');

/** As real files show it: four bits name the colour, the next is set for a tint, and the rest is a percentage. */
function codedColor(code: number, colors: Colors): string | undefined {
  const base = linkedColor(CODED_NAMES[code & 15] ?? '', colors);
  const share = (code >> 5) / 100;
  return base && tinted(base, code & 16 ? 1 - share : share - 1);
}

export function recolorVml(shape: Element, part: Part, uses: ColorUses): void {
  for (const attribute of ATTRIBUTES) {
    const [, written = '', code] = /^(#?\w+)(?: \[(\d+)\])?$/.exec(shape.get(attribute) ?? '') ?? [];
    const hex = written.startsWith('#') ? checkedHex(parseColor(written)?.name) : namedColor(written);
    const value = hex && newValue(hex, code, part, uses);
    if (value && shape.set(attribute, `#${value.toLowerCase()}`)) part.count();
  }
}

function newValue(hex: string, code: string | undefined, part: Part, uses: ColorUses): string | undefined {
  const linked = code === undefined ? undefined : codedColor(Number(code), part.inheritedAsRead.colors);
  const isLinked = linked !== undefined && isCopyOf(hex, linked);
  const followed = isLinked ? codedColor(Number(code), part.inherited.colors) : undefined;
  if (followed !== undefined && followed !== linked) return `${followed} [${code ?? ''}]`;
  const target = uses.typed(hex, part, isLinked ? 'copy' : 'shown');
  const value = target && plainColor(target, part);
  return value === hex ? undefined : value;
}
