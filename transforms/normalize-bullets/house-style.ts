import { usageError } from '../../lib/errors.js';
import type { BulletStyle, Dialect, ElementData, ParagraphStyle } from '../../lib/index.js';
import { parseColor, type Color } from '../../lib/office/color/names.js';
import { attributeOf } from '../../lib/office/schema-order.js';
import { centipoints, emu } from '../../lib/office/values.js';
import {
  COLOR_HELP,
  fontNameProblem,
  parseLength,
  parsePercent,
  typedFontName,
  within,
} from '../../lib/user-input/values.js';
import { characterIn, fontIn, inTextFont, isSymbolFont } from './glyphs.js';
import { schemeOf, SCHEMES } from './schemes.js';

/** The bullets of a house style. Lists go by level, and repeat. */
export interface BulletOptions {
  /** Also gives the template's bullets to a list that has levels but no markers. */
  add?: boolean;
  chars?: readonly string[];
  /** A font's name, or `text`. */
  font?: string;
  /** `90%`, `12pt` or `text`. */
  size?: string;
  /** Hex, a theme colour such as `accent1`, or `text`. */
  color?: string;
  /** The hanging indent, and the step from level to level: `18pt`, `0.6cm`. */
  indent?: string;
  /** Examples such as `1.`, `a)` and `(i)`, or scheme names such as `romanUcPeriod`. */
  numbering?: readonly string[];
}

/** A bullet, with where it and its text start, in points. */
export interface Look {
  readonly bullet: BulletStyle;
  readonly marginLeft: number;
  readonly indent: number;
}

export const withBullet = ({ marginLeft, indent }: Look, bullet: BulletStyle): Look => ({
  bullet,
  marginLeft,
  indent,
});

type BulletSize = 'text' | { readonly share: number } | { readonly points: number };

export const TEXT_FONT: ElementData = { name: 'a:buFontTx' };

function read<Value>(
  text: string | undefined,
  what: string,
  allowed: string,
  parse: (text: string) => Value | undefined,
): Value | undefined {
  const value = text === undefined ? undefined : parse(text.trim());
  if (text !== undefined && value === undefined) {
    throw usageError(`"${text}" cannot be ${what}. Give ${allowed}.`);
  }
  return value;
}

function readList(
  list: readonly string[] | undefined,
  what: string,
  allowed: string,
  parse: (text: string) => string | undefined,
): string[] | undefined {
  if (list !== undefined && (!Array.isArray(list) || list.length === 0)) {
    throw usageError(`give a list with ${what} for each level.`);
  }
  return list?.map((text: string) => read(text, what, allowed, parse) ?? '');
}

function parseSize(text: string): BulletSize | undefined {
  const [share, points] = [within(parsePercent(text), 0.25, 4), within(parseLength(text), 1, 1638)];
  if (text === 'text') return text;
  if (share !== undefined) return { share };
  return points === undefined ? undefined : { points };
}

export class HouseStyle {
  readonly font: string | undefined;
  readonly size: BulletSize | undefined;
  readonly color: Color | 'text' | undefined;
  readonly indent: number | undefined;
  private readonly chars: string[] | undefined;
  private readonly numbering: string[] | undefined;

  constructor(options: BulletOptions) {
    this.chars = readList(
      options.chars,
      'a bullet',
      'one character for each level, as in •,–,•',
      (text) => /^[^\p{Cc}\p{Cs}\s]\ufe0f?$/u.exec(text)?.[0],
    );
    this.font = read(options.font, 'a bullet font', 'a name of up to 31 characters, or "text"', (text) =>
      fontNameProblem(text) ? undefined : typedFontName(text),
    );
    this.size = read(options.size, 'a bullet size', '25% to 400%, a size such as 12pt, or "text"', parseSize);
    this.color = read(options.color, 'a bullet colour', `${COLOR_HELP}; or "text"`, (text) =>
      text === 'text' ? text : parseColor(text),
    );
    this.indent = read(options.indent, 'a bullet indent', 'a length in pt, cm, mm or in, up to 2in', (text) =>
      within(parseLength(text), 0, 144),
    );
    this.numbering = readList(
      options.numbering,
      'a numbering',
      `an example such as 1. or a) or (i), or one of: ${SCHEMES.join(', ')}`,
      schemeOf,
    );
    if (this.font !== undefined && isSymbolFont(this.font) && !this.chars) {
      throw usageError(
        `${this.font} is a symbol font, in which characters mean other glyphs. Give --bullet-chars too.`,
      );
    }
  }

  get isEmpty(): boolean {
    return !this.changesBullets && this.numbering === undefined;
  }

  get changesBullets(): boolean {
    return (this.chars ?? this.font ?? this.size ?? this.color ?? this.indent) !== undefined;
  }

  get changesFont(): boolean {
    return this.chars !== undefined || this.font !== undefined;
  }

  /** A tick that the house style itself asks for is an ordinary bullet. */
  hasGlyph(level: number, character: string): boolean {
    return this.chars?.[level % this.chars.length] === character;
  }

  hasGlyphOf(style: ParagraphStyle): boolean {
    return this.hasGlyph(style.level, characterIn(style));
  }

  hasIndentOf({ level, marginLeft, indent }: ParagraphStyle): boolean {
    const step = this.indent;
    return step !== undefined && emu(marginLeft) === emu(step * (level + 1)) && emu(-indent) === emu(step);
  }

  scheme(level: number): string | undefined {
    return this.numbering?.[level % this.numbering.length];
  }

  /** Font and character change together or not at all. An undefined font is that of the text. */
  glyph(level: number, character: string, font: string): { character: string; font?: string } | undefined {
    if (!this.changesFont) return undefined;
    const own = this.chars?.[level % this.chars.length];
    return {
      character: own ?? inTextFont(character, font),
      font: this.font === 'text' ? undefined : this.font,
    };
  }

  restyle(look: Look, level: number, dialect: Dialect): Look {
    if (!this.changesBullets) return look;
    const { bullet } = look;
    const { size, color, indent } = this;
    const glyph = this.glyph(level, attributeOf(bullet.marker, 'char') ?? '•', fontIn(look));
    const restyled = { ...bullet };
    if (glyph && (this.chars ?? bullet.marker.name === 'a:buChar')) {
      restyled.marker = { name: 'a:buChar', attributes: { char: glyph.character } };
      restyled.font =
        glyph.font === undefined ? TEXT_FONT : { name: 'a:buFont', attributes: { typeface: glyph.font } };
    }
    if (size) restyled.size = sizeElement(size, dialect);
    if (color) {
      restyled.color =
        color === 'text' ? { name: 'a:buClrTx' } : { name: 'a:buClr', children: [color.drawing] };
    }
    return indent === undefined
      ? withBullet(look, restyled)
      : { bullet: restyled, marginLeft: indent * (level + 1), indent: -indent };
  }
}

function sizeElement(size: BulletSize, { percent }: Dialect): ElementData {
  if (size === 'text') return { name: 'a:buSzTx' };
  // Strict allows only whole percentages here.
  return 'share' in size
    ? { name: 'a:buSzPct', attributes: { val: percent(Math.round(size.share * 100) / 100) } }
    : { name: 'a:buSzPts', attributes: { val: centipoints(size.points) } };
}
