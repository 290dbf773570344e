// Colours as hex, such as 3366AA, and the arithmetic that Office does on them.
import { clamp } from '../../clamp.js';
import type { ElementData } from '../../engine/xml/content.js';
import { library } from '../../libraries.js';
import { memoized } from '../../memoize.js';
import { attributeOf } from '../schema-order.js';
import { fractionOf } from '../values.js';
import type { Colors } from './inherited-colors.js';
import type { Paint } from './paint.js';

const culori = () => library('culori');

/** From 0 to 1. culori has this type too, but only in a package that users do not install. */
interface Rgb {
  mode: 'rgb';
  r: number;
  g: number;
  b: number;
}

const ANGLE_UNITS = 60_000;
/** What shows through a colour that is more transparent than this is not known. */
const LEAST_OPACITY = 0.9;
/** As nearly every reader sees them. A file's `lastClr` tells only of the desktop on which it was last saved. */
const SYSTEM_COLORS = new Map<string | undefined, string>([
  ['window', 'FFFFFF'],
  ['windowText', '000000'],
]);
const ABBREVIATIONS: Record<string, string> = { dk: 'dark', lt: 'light', med: 'medium' };

export function rgbOf(hex: string): Rgb {
  const value = parseInt(hex, 16);
  return { mode: 'rgb', r: (value >> 16) / 255, g: ((value >> 8) & 255) / 255, b: (value & 255) / 255 };
}

function hexOf({ r, g, b }: Omit<Rgb, 'mode'>, round = Math.round): string {
  const digits = (share: number): string =>
    round(clamp(share, 0, 1) * 255 + 1e-6)
      .toString(16)
      .padStart(2, '0');
  return [r, g, b].map(digits).join('').toUpperCase();
}

/** A name of the web's, or of DrawingML's, which shortens some: `dkBlue`. */
export function namedColor(name: string): string | undefined {
  const { colorsNamed } = culori();
  const key = name.replace(/^(dk|lt|med)(?=[A-Z])/, (short) => ABBREVIATIONS[short] ?? '').toLowerCase();
  const value = Object.hasOwn(colorsNamed, key) ? colorsNamed[key as keyof typeof colorsNamed] : undefined;
  return value?.toString(16).toUpperCase().padStart(6, '0');
}

/** What a DrawingML colour starts from, before its tints. Undefined for a link to the theme. */
export function literalColor(
  name: string,
  get: (attribute: string) => string | undefined,
): string | undefined {
  const share = (attribute: string): number => fractionOf(get(attribute)) ?? 0;
  switch (name) {
    case 'a:srgbClr':
      return checkedHex(get('val'));
    case 'a:sysClr':
      return SYSTEM_COLORS.get(get('val')) ?? checkedHex(get('lastClr'));
    case 'a:prstClr':
      return namedColor(get('val') ?? '');
    case 'a:scrgbClr':
      return hexOf(culori().convertLrgbToRgb({ r: share('r'), g: share('g'), b: share('b') }));
    case 'a:hslClr':
      return hexOf(
        culori().convertHslToRgb({ h: Number(get('hue')) / ANGLE_UNITS, s: share('sat'), l: share('lum') }),
      );
    default:
      return undefined;
  }
}

export const literalIn = (color: ElementData): string | undefined =>
  literalColor(color.name, (name) => attributeOf(color, name));

/** By the name of a slot, such as `dk1`. */
export function slotColor(slot: string, { theme }: Colors): string | undefined {
  const color = theme.get(slot);
  return color && literalIn(color);
}

/** What a link with this name shows, through the part's colour map. */
export function linkedColor(name: string, colors: Colors): string | undefined {
  return slotColor(colors.map.get(name) ?? name, colors);
}

/** With its tints. Undefined unless it is plain and opaque. */
export function shownColor(paint: Paint, colors: Colors): string | undefined {
  if (typeof paint === 'string') return undefined;
  const base =
    paint.name === 'a:schemeClr' ? linkedColor(attributeOf(paint, 'val') ?? '', colors) : literalIn(paint);
  if (base === undefined || !paint.children?.length) return base;
  let color = rgbOf(base);
  for (const child of paint.children) {
    if (typeof child === 'string') continue;
    const amount = fractionOf(attributeOf(child, 'val')) ?? 1;
    if (child.name === 'a:alpha' && amount < LEAST_OPACITY) return undefined;
    color = modified(color, child.name, amount);
  }
  return hexOf(color);
}

function modified(color: Rgb, modifier: string, amount: number): Rgb {
  const hsl = culori().convertRgbToHsl(color);
  if (modifier === 'a:lumMod') return culori().convertHslToRgb({ ...hsl, l: Math.min(1, hsl.l * amount) });
  if (modifier === 'a:lumOff') return culori().convertHslToRgb({ ...hsl, l: clamp(hsl.l + amount, 0, 1) });
  if (modifier === 'a:satMod') return culori().convertHslToRgb({ ...hsl, s: Math.min(1, hsl.s * amount) });
  if (modifier !== 'a:tint' && modifier !== 'a:shade') return color;
  const { r, g, b } = culori().convertRgbToLrgb(color);
  const mix = (light: number): number => light * amount + (modifier === 'a:tint' ? 1 - amount : 0);
  return culori().convertLrgbToRgb({ r: mix(r), g: mix(g), b: mix(b) });
}

/** As Word and Excel tint: from -1 for black to 1 for white. Word rounds down. */
export function tinted(hex: string, tint: number): string {
  if (tint === 0) return hex;
  const hsl = culori().convertRgbToHsl(rgbOf(hex));
  const l = tint < 0 ? hsl.l * (1 + tint) : hsl.l * (1 - tint) + tint;
  return hexOf(culori().convertHslToRgb({ ...hsl, l }), Math.floor);
}

let ciede2000: ((one: Rgb, other: Rgb) => number) | undefined;

/** CIEDE2000. At about 2, two colours side by side start to look different. */
export function distance(one: string, other: string): number {
  return (ciede2000 ??= culori().differenceCiede2000())(rgbOf(one), rgbOf(other));
}

/** A file has few colours, and each of its words asks. */
const luminanceOf = memoized((hex) => culori().wcagLuminance(rgbOf(hex)));
const FLARE = 0.05;

/** As WCAG has it, from 1 to 21. */
export function contrast(one: string, other: string): number {
  const [first, second] = [luminanceOf(one) + FLARE, luminanceOf(other) + FLARE];
  return Math.max(first, second) / Math.min(first, second);
}

/** As people see them: lightness runs from 0 to 100, and a grey has no chroma. */
export function toneOf(hex: string): { lightness: number; chroma: number } {
  const { l, a, b } = culori().convertRgbToLab65(rgbOf(hex));
  return { lightness: l, chroma: Math.hypot(a, b) };
}

/** Below this chroma, a colour is taken for black, white or grey. */
const NEUTRAL_CHROMA = 5;

export const isNeutral = (hex: string): boolean => toneOf(hex).chroma < NEUTRAL_CHROMA;

/** In degrees: red is at 0, green at 120. */
export const hueOf = (hex: string): number => culori().convertRgbToHsl(rgbOf(hex)).h ?? 0;

export const isHex = (text: string): boolean => /^[\da-f]{6}$/i.test(text);

/** In capitals, if it is six digits. */
export function checkedHex(text: string | undefined): string | undefined {
  return text !== undefined && isHex(text) ? text.toUpperCase() : undefined;
}
