// For a font that is neither built in nor installed: a built-in one of its family, stretched.
import { specialClassOf } from '../fonts/classes.js';
import { LEAST_BOLD } from '../fonts/names.js';
import { averageWidthsOf } from './average-widths.js';
import { builtInFace, builtInFamily, type BuiltInFamily } from './built-in-faces.js';
import { USUAL_VERTICAL, type Face, type FaceStyle } from './face.js';
import { SYMBOL_WIDTH, universalWidth } from './fallback-width.js';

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

/** The first match counts. */
const LOOKALIKES: [name: RegExp, like: BuiltInFamily, factor: number][] = [
  // Fitted to what PowerPoint stored in real decks.
  [/^calibri light/, 'calibri', 0.98],
  [/^aptos( (semi|extra)?(light|bold))?$/, 'calibri', 1.08],
  [/^corbel/, 'calibri', 1.02],
  // Rough ratios of the width of running text.
  [/^calibri/, 'calibri', 1],
  [/^cambria/, 'cambria', 1],
  [/^georgia/, 'georgia', 1],
  [/^arial black/, 'arial', 1.15],
  [/narrow|condensed|^impact/, 'arial narrow', 1.02],
  [/^(dejavu sans|bitstream vera sans)/, 'verdana', 1],
  [/^gotham/, 'montserrat', 1],
  [/^(century gothic|itc avant garde|futura)/, 'century gothic', 1],
  [/^(lucida|meiryo|メイリオ)/, 'arial', 1.1],
  [/^(noto sans|microsoft yahei|微软雅黑|microsoft jhenghei|微軟正黑體)/, 'arial', 1.06],
  [/^(aptos display|gill sans|tw cen|source sans|myriad)/, 'calibri', 1.01],
  [/^(candara|franklin|aptos|ms p(gothic|ゴシック))/, 'arial', 0.96],
  [/garamond|^perpetua|^pmingliu|^新細明體/, 'times new roman', 0.96],
  [/^(bookman|dejavu serif)/, 'bookman old style', 1],
  [/century|constantia|rockwell|slab|(?<!sans[ -])serif|baskerville|bodoni|didot/, 'georgia', 1.01],
  [/roman|times|mincho|明朝|script|batang/, 'times new roman', 1],
];

/** The words that a font's name may end in, such as "Segoe UI Semibold". */
const WEIGHTS = new Map(
  Object.entries({
    thin: 100,
    extralight: 200,
    light: 300,
    semilight: 350,
    regular: 400,
    medium: 500,
    semibold: 600,
    demi: 600,
    bold: 700,
    extrabold: 800,
    heavy: 800,
    black: 900,
  }),
);
const REGULAR = 400;
const BOLD = 700;

export function estimatedFace(key: string, style: FaceStyle): Face {
  const fixed = FIXED_WIDTHS.find(([name]) => name.test(key))?.[1];
  if (fixed !== undefined) return uniformFace(key, fixed, false);
  if (specialClassOf(key) === 'monospace') return uniformFace(key, 0.6, true);
  if (/wingdings|webdings/.test(key)) return uniformFace(key, SYMBOL_WIDTH, true);

  const [, stem = key, word = ''] = /^(.+?) ((?:extra|semi)? ?[a-z]+)$/.exec(key) ?? [];
  const named = WEIGHTS.get(word.replace(' ', ''));
  const weight = Math.max(named ?? REGULAR, style.bold ? BOLD : 0);
  const familyName = named === undefined ? key : stem;
  const [, ...byName] = LOOKALIKES.find(([name]) => name.test(key)) ?? [undefined, 'arial', 1];
  const [family, factor] = byAverage(familyName, weight) ?? byName;
  const base = builtInFace(family, { italic: style.italic, bold: weight >= LEAST_BOLD });
  return {
    advance(codePoint) {
      const width = base.advance(codePoint);
      return width && width * factor;
    },
    kerning: (left, right) => base.kerning(left, right),
    lacks: () => false,
    estimated: true,
    vertical: averageWidthsOf(familyName)?.vertical ?? base.vertical,
  };
}

/** A built-in font, and how far to stretch it to the average width of this one. */
function byAverage(key: string, weight: number): [BuiltInFamily, number] | undefined {
  const own = averageWidthsOf(key);
  const family = builtInFamily(key) ?? (own?.fontClass === 'serif' ? 'georgia' : 'arial');
  const base = averageWidthsOf(family);
  return own && base && [family, own.at(weight) / base.at(weight >= LEAST_BOLD ? BOLD : REGULAR)];
}

function uniformFace(key: string, width: number, estimated: boolean): Face {
  return {
    advance: (codePoint) => universalWidth(codePoint) ?? width,
    kerning: () => 0,
    lacks: () => false,
    estimated,
    vertical: averageWidthsOf(key)?.vertical ?? USUAL_VERTICAL,
  };
}
