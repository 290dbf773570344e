// Values as users type them. Each parser returns undefined for what it cannot read.
import type { ElementData } from '../../lib/index.js';

export const TWIPS_PER_POINT = 20;

export const emu = (points: number): number => Math.round(points * 12700);
export const twips = (points: number): number => Math.round(points * TWIPS_PER_POINT);

const POINTS_PER_UNIT: Record<string, number> = { pt: 1, in: 72, cm: 72 / 2.54, mm: 72 / 25.4 };

/** In points. Only 0 needs no unit. */
export function parseLength(text: string): number | undefined {
  if (text.trim() === '0') return 0;
  const [, amount, unit = ''] = /^\s*([+-]?\d*\.?\d+)\s*(pt|in|cm|mm)\s*$/i.exec(text) ?? [];
  return amount === undefined ? undefined : Number(amount) * (POINTS_PER_UNIT[unit.toLowerCase()] ?? 1);
}

/** As a fraction. */
export function parsePercent(text: string): number | undefined {
  const amount = /^\s*([+-]?\d*\.?\d+)\s*%\s*$/.exec(text)?.[1];
  return amount === undefined ? undefined : Number(amount) / 100;
}

export function within(value: number | undefined, least: number, most: number): number | undefined {
  return value !== undefined && value >= least && value <= most ? value : undefined;
}

/** DrawingML's name for each theme colour, and Word's. */
const THEME_COLORS: Record<string, string> = {
  tx1: 'text1',
  tx2: 'text2',
  bg1: 'background1',
  bg2: 'background2',
  dk1: 'dark1',
  dk2: 'dark2',
  lt1: 'light1',
  lt2: 'light2',
  ...Object.fromEntries([1, 2, 3, 4, 5, 6].map((number) => [`accent${number}`, `accent${number}`])),
  hlink: 'hyperlink',
  folHlink: 'followedHyperlink',
};

export const COLOR_HELP =
  'a hex colour such as C00000, or a theme colour: tx1, tx2, bg1, bg2, accent1 to accent6, hlink, folHlink';

export interface Color {
  /** Hex in capitals, or DrawingML's name for a theme colour. */
  readonly name: string;
  readonly drawing: ElementData;
  /** For a theme colour, `value` is `auto`: the hex that goes beside it comes from the file's `WordPalette`. */
  readonly word: { readonly value: string; readonly theme: string | undefined };
}

export function parseColor(text: string): Color | undefined {
  const typed = text.trim().toLowerCase();
  const digits =
    /^#?([\da-f]{6})$/.exec(typed)?.[1] ?? /^#([\da-f]{3})$/.exec(typed)?.[1]?.replace(/./g, '$&$&');
  if (digits) {
    const value = digits.toUpperCase();
    return {
      name: value,
      drawing: { name: 'a:srgbClr', attributes: { val: value } },
      word: { value, theme: undefined },
    };
  }
  const names = Object.entries(THEME_COLORS).find((pair) =>
    pair.some((name) => name.toLowerCase() === typed),
  );
  return (
    names && {
      name: names[0],
      drawing: { name: 'a:schemeClr', attributes: { val: names[0] } },
      word: { value: 'auto', theme: names[1] },
    }
  );
}

/** Word and Excel, like Windows itself, stop at this length. */
const LONGEST_FONT_NAME = 31;

/** A no-break space, pasted from a web page, would name a font that nobody has. */
export function typedFontName(text: string): string {
  return text
    .normalize()
    .replace(/[\u200b\ufeff]/g, '')
    .replace(/[ \u00a0\u202f]+/g, ' ')
    .trim();
}

/** Why Office cannot hold this font name, if it cannot. */
export function fontNameProblem(name: string): string | undefined {
  if (name === '') return 'the font name is empty';
  if (/[\p{Cc}\p{Cs}\ufffe\uffff]/u.test(name)) {
    return `the font name ${JSON.stringify(name)} holds a control character`;
  }
  if (name.length > LONGEST_FONT_NAME) {
    return `"${name}" is longer than the ${LONGEST_FONT_NAME} characters that Office allows a font name`;
  }
  return undefined;
}
