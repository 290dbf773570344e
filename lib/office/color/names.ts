// A colour by its hex value or its place in the theme, and how DrawingML and Word each write it.
import type { ElementData } from '../../engine/xml/content.js';
import { memoized } from '../../memoize.js';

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

export interface Color {
  /** Hex in capitals, or DrawingML's name for a theme colour. */
  readonly name: string;
  readonly drawing: ElementData;
  /** For a theme colour, `value` is `auto`: the hex that goes beside it comes from the file's `WordPalette`. */
  readonly word: { readonly value: string; readonly theme: string | undefined };
}

/** A link to the theme, with its tints. */
export const schemeColor = (val: string, ...children: ElementData[]): ElementData => ({
  name: 'a:schemeClr',
  attributes: { val },
  children,
});

export const parseColor = memoized((text): Color | undefined => {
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
      drawing: schemeColor(names[0]),
      word: { value: 'auto', theme: names[1] },
    }
  );
});

const ACCENTS = 6;

/** A series or a point that states no colour gets the accents in turn. `index` counts from 0. */
export const automaticAccent = (index: number): string => `accent${(index % ACCENTS) + 1}`;
