import { parseColor, type Color } from '../../lib/office/color/names.js';
import { COLOR_HELP, parseLength, parsePercent, within } from '../../lib/user-input/values.js';
import type { ValueType } from './property.js';

export const flag: ValueType<boolean> = {
  help: 'on, off',
  parse: (text) =>
    /^(on|true|yes|1)$/i.test(text) ? true : /^(off|false|no|0)$/i.test(text) ? false : undefined,
};

export const length = (least: number, most: number): ValueType<number> => ({
  help: `a length, ${least}pt to ${most}pt`,
  parse: (text) => within(parseLength(text), least, most),
});

export const whole = (least: number, most: number): ValueType<number> => ({
  help: `${least} to ${most}`,
  parse: (text) => (/^\d+$/.test(text) ? within(Number(text), least, most) : undefined),
});

export const angle: ValueType<number> = {
  help: 'degrees, -360 to 360',
  parse: (text) => (text === '' ? undefined : within(Number(text.replace(/(deg|°)$/, '')), -360, 360)),
};

export const color: ValueType<Color> = { help: COLOR_HELP, parse: parseColor };

/** One of a list, in DrawingML's spelling and in Word's. */
export interface Choice {
  readonly drawing: string;
  readonly word: string;
}

/** Each option is `name:drawing:word`; a spelling that is left out is that before it. Any of the three may be typed. */
export function choice(options: string): ValueType<Choice> {
  const all = options.split(/\s+/).map((option) => {
    const [name = '', drawing = name, word = drawing] = option.split(':');
    return { name, drawing, word };
  });
  const find = (text: string, key: 'name' | 'drawing' | 'word'): Choice | undefined =>
    all.find((option) => option[key].toLowerCase() === text.toLowerCase());
  const named = (text: string): Choice | undefined =>
    find(text, 'name') ?? find(text, 'drawing') ?? find(text, 'word');
  // Where "none" is an option, "off" means it and "on" the first other one.
  const flagged = (on: boolean | undefined): Choice | undefined =>
    on === undefined || !named('none') ? undefined : all.find(({ name }) => (name !== 'none') === on);
  return {
    help: all.map(({ name }) => name).join(', '),
    parse: (text) => named(text) ?? flagged(flag.parse(text)),
  };
}

export type Spacing = { readonly lines: number } | { readonly points: number };

/** A bare number, as in "1.5", is taken as lines only for line spacing. */
export const spacing = (bareLines: boolean): ValueType<Spacing> => ({
  help: `a length up to 1584pt, or a share of a line such as 120%${bareLines ? ' or 1.2' : ''}`,
  parse(text) {
    const points = within(parseLength(text), 0, 1584);
    const lines = within(
      parsePercent(text) ?? (bareLines && /^[\d.]+$/.test(text) ? within(Number(text), 0.1, 10) : undefined),
      0,
      132,
    );
    return points !== undefined ? { points } : lines !== undefined ? { lines } : undefined;
  },
});

const BASELINES = new Map(Object.entries({ super: 0.3, sub: -0.25, none: 0, 0: 0 }));

export const baseline: ValueType<number> = {
  help: 'super, sub, none, or -100% to 100%',
  parse: (text) => BASELINES.get(text.replace(/script$/, '')) ?? within(parsePercent(text), -1, 1),
};

export function orNone<Value>(type: ValueType<Value>): ValueType<Value | 'none'> {
  return {
    help: `none, or ${type.help}`,
    parse: (text) => (/^(none|off)$/i.test(text) ? 'none' : type.parse(text)),
  };
}

export interface TabStop {
  readonly position: number;
  readonly align: Choice;
}

const tabAlign = choice('left:l:left center:ctr:center right:r:right decimal:dec:decimal');

export const tabStops: ValueType<TabStop[]> = {
  help: 'stops such as 2cm,8cm:right (left, center, right, decimal)',
  parse(text) {
    const stops = text.split(',').map((stop) => {
      const [position = '', align = 'left'] = stop.trim().split(/[:\s]+/);
      return { position: within(parseLength(position), 0, 1584), align: tabAlign.parse(align) };
    });
    const valid = stops.filter(
      (stop): stop is TabStop => stop.position !== undefined && stop.align !== undefined,
    );
    return valid.length === stops.length && valid.length <= 32
      ? valid.sort((left, right) => left.position - right.position)
      : undefined;
  },
};

export interface Border {
  readonly width: number;
  readonly style: Choice;
  readonly color: Color;
}

const borderStyle = choice('solid:solid:single dashed:dash:dashed dotted:sysDot:dotted double:solid:double');

export const border: ValueType<Border> = {
  help: `a width up to 12pt, then a style (${borderStyle.help}) and a colour if wanted: "1pt dashed C00000"`,
  parse(text) {
    const words = text.split(/[\s,]+/);
    const take = <Value>(parse: (word: string) => Value | undefined): Value | undefined => {
      const at = words.findIndex((word) => parse(word) !== undefined);
      return at < 0 ? undefined : parse(words.splice(at, 1).join(''));
    };
    const width = take((word) => within(parseLength(word), 0.25, 12));
    const style = take((word) => borderStyle.parse(word)) ?? borderStyle.parse('solid');
    const chosen = take(parseColor) ?? parseColor('tx1');
    return width && style && chosen && words.length === 0 ? { width, style, color: chosen } : undefined;
  },
};

/** Word highlights in these colours only. */
const HIGHLIGHTS = {
  yellow: 'FFFF00',
  green: '00FF00',
  cyan: '00FFFF',
  magenta: 'FF00FF',
  blue: '0000FF',
  red: 'FF0000',
  darkBlue: '000080',
  darkCyan: '008080',
  darkGreen: '008000',
  darkMagenta: '800080',
  darkRed: '800000',
  darkYellow: '808000',
  darkGray: '808080',
  lightGray: 'C0C0C0',
  black: '000000',
  white: 'FFFFFF',
};

export type Highlight = Color & { readonly highlightName: string | undefined };

export const highlight: ValueType<Highlight> = {
  help: `a colour, or one of Word's: ${Object.keys(HIGHLIGHTS).join(', ')}`,
  parse(text) {
    const typed = text.replace('#', '').toLowerCase();
    const [name, hex] =
      Object.entries(HIGHLIGHTS).find((pair) => pair.some((each) => each.toLowerCase() === typed)) ?? [];
    const parsed = parseColor(hex ?? text);
    return parsed && { ...parsed, highlightName: name };
  },
};
