// For a font that is neither built in nor installed: a built-in one of its family, stretched.
import { specialClassOf } from '../../shared/font-classes.js';
import { builtInFace, type BuiltInFamily } from './built-in-faces.js';
import type { Face, FaceStyle } from './face.js';

/** Every character has this width, so these are no estimates. */
const FIXED_WIDTHS: [name: RegExp, width: number][] = [
  [/^consolas$/, 1126 / 2048],
  [/^(menlo|dejavu sans mono|bitstream vera sans mono)$/, 1233 / 2048],
  [/^lucida (console|sans typewriter)$/, 1234 / 2048],
  [/^cascadia (code|mono)/, 1200 / 2048],
  [
    /^(monaco|andale mono|source code pro|roboto mono|jetbrains mono|ibm plex mono|fira mono|noto sans mono)$/,
    0.6,
  ],
  [/^(inconsolata|ubuntu mono)$/, 0.5],
  [
    /^(ms (gothic|mincho|ゴシック|明朝)|n?simsun|新?宋体|simhei|黑体|kaiti|楷体|fangsong|仿宋|mingliu|細明體|標楷體|dfkai-sb)$/,
    0.5,
  ],
];

/** The first match counts. The factors are rough ratios of the width of running text. */
const LOOKALIKES: [name: RegExp, like: BuiltInFamily, factor: number][] = [
  [/^calibri/, 'calibri', 1],
  [/^cambria/, 'cambria', 1],
  [/^georgia/, 'georgia', 1],
  [/^arial black/, 'arial', 1.24],
  [/narrow|condensed|^impact|^oswald|^bebas/, 'arial', 0.84],
  [/^(verdana|dejavu sans|montserrat|gotham)/, 'arial', 1.14],
  [/^(lucida|poppins|century gothic|meiryo|メイリオ)/, 'arial', 1.1],
  [/^(open sans|noto sans|inter\b|microsoft yahei|微软雅黑|microsoft jhenghei|微軟正黑體)/, 'arial', 1.06],
  [/^(aptos display|gill sans|tw cen|corbel|source sans|myriad)/, 'calibri', 1.01],
  [/^(candara|franklin|aptos|segoe ui (semi)?light|ms p(gothic|ゴシック))/, 'arial', 0.96],
  [/garamond|^perpetua|^pmingliu|^新細明體/, 'times new roman', 0.96],
  [/^(bookman|merriweather|dejavu serif)/, 'georgia', 1.13],
  [
    /palatino|book antiqua|century|constantia|rockwell|slab|(?<!sans[ -])serif|baskerville|bodoni|didot|^lora/,
    'georgia',
    1.01,
  ],
  [/roman|times|mincho|明朝|script|batang/, 'times new roman', 1],
];

const HEAVY = /\b(bold|semibold|demi|heavy|extrabold)\b/;
/** The wide glyphs of symbol fonts. */
const SYMBOL_WIDTH = 0.8;

export function estimatedFace(key: string, style: FaceStyle): Face {
  const fixed = FIXED_WIDTHS.find(([name]) => name.test(key))?.[1];
  if (fixed !== undefined) return uniformFace(fixed, false);
  if (specialClassOf(key) === 'monospace') return uniformFace(0.6, true);
  if (/wingdings|webdings/.test(key)) return uniformFace(SYMBOL_WIDTH, true);

  const [, family, factor] = LOOKALIKES.find(([name]) => name.test(key)) ?? [undefined, 'arial', 1];
  const base = builtInFace(family, { italic: style.italic, bold: style.bold || HEAVY.test(key) });
  return {
    advance(codePoint) {
      const width = base.advance(codePoint);
      return width && width * factor;
    },
    kerning: (left, right) => base.kerning(left, right),
    estimated: true,
  };
}

function uniformFace(width: number, estimated: boolean): Face {
  return {
    advance: (codePoint) => (fallbackWidth(codePoint).exact ? undefined : width),
    kerning: () => 0,
    estimated,
  };
}

const INVISIBLE = /[\p{Mn}\p{Me}\p{Cf}]/u;
const HALF_WIDTH = /[\uff61-\uffdc]/;
const FULL_WIDTH =
  /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\ufe30-\ufe4f\uff01-\uff60\uffe0-\uffe6\u{20000}-\u{3ffff}]/u;
const PICTOGRAPH = /\p{Emoji_Presentation}/u;

/** For a character that its font lacks, and that some other font will show. */
export function fallbackWidth(codePoint: number): { width: number; exact: boolean } {
  const character = String.fromCodePoint(codePoint);
  if (INVISIBLE.test(character)) return { width: 0, exact: true };
  if (FULL_WIDTH.test(character)) return { width: 1, exact: true };
  if (HALF_WIDTH.test(character)) return { width: 0.5, exact: true };
  if (PICTOGRAPH.test(character)) return { width: 1.3, exact: false };
  return { width: /\p{L}|\p{N}|\p{Mc}/u.test(character) ? 0.52 : SYMBOL_WIDTH, exact: false };
}
