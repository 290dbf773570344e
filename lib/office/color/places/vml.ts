// VML has "#4f81bd", "#36a" and "red". After a colour of the theme, Word adds a code: "#4f81bd [3204]".
import type { Part } from '../../../engine/transform/definition.js';
import type { Element } from '../../../engine/xml/element.js';
import { isCopyOf, plainReplacement, type ColorUses } from '../color-use.js';
import type { Colors } from '../inherited-colors.js';
import { parseColor } from '../names.js';
import { checkedHex, linkedColor, namedColor, tinted } from '../values.js';

const ATTRIBUTES = ['fillcolor', 'strokecolor', 'color', 'color2'];
/** A gradient's stops are places with colours: "0 #c00000;.5 white". */
const STOP = /([\d.]+[f%]? +)(rgb\([^()]*\)|[^;,]+)/g;
const CODED_NAMES =
  'dk1 lt1 dk2 lt2 accent1 accent2 accent3 accent4 accent5 accent6 hlink folHlink bg1 tx1 bg2 tx2'.split(' ');

/** As real files show it: four bits name the colour, the next is set for a tint, and the rest is a percentage. */
function codedColor(code: number, colors: Colors): string | undefined {
  const base = linkedColor(CODED_NAMES[code & 15] ?? '', colors);
  const share = (code >> 5) / 100;
  return base && tinted(base, code & 16 ? 1 - share : share - 1);
}

/** As CSS has it, and so VML and SVG. */
export function cssColor(written: string): string | undefined {
  const channels = /^rgb\( *(\d+)[, ]+(\d+)[, ]+(\d+) *\)$/i.exec(written)?.slice(1);
  if (channels) {
    return checkedHex(channels.map((value) => Number(value).toString(16).padStart(2, '0')).join(''));
  }
  return written.startsWith('#') ? checkedHex(parseColor(written)?.name) : namedColor(written);
}

export function recolorVml(shape: Element, part: Part, uses: ColorUses): void {
  const recolor = (color: string): string => recolored(color, part, uses);
  for (const attribute of ATTRIBUTES) {
    const color = shape.get(attribute);
    if (color !== undefined) shape.set(attribute, recolor(color));
  }
  shape.set(
    'colors',
    shape.get('colors')?.replace(STOP, (_, place: string, color: string) => place + recolor(color)),
  );
}

function recolored(color: string, part: Part, uses: ColorUses): string {
  const [, written = '', code] = /^(#?\w+|rgb\(.*\))(?: \[(\d+)\])?$/.exec(color.trim()) ?? [];
  const hex = cssColor(written);
  if (hex === undefined) return color;
  const linked = code === undefined ? undefined : codedColor(Number(code), part.inheritedAsRead.colors);
  const isLinked = linked !== undefined && isCopyOf(hex, linked);
  const followed = isLinked ? codedColor(Number(code), part.inherited.colors) : undefined;
  if (followed !== undefined && followed !== linked) {
    part.count();
    return `#${followed.toLowerCase()} [${code ?? ''}]`;
  }
  const value = plainReplacement(hex, part, uses, isLinked ? 'copy' : 'shown');
  return value ? `#${value.toLowerCase()}` : color;
}
