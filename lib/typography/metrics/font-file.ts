// Measures with a font file.
import { readFileSync } from 'node:fs';
import type * as Fontkit from 'fontkit';
import { library } from '../../libraries.js';
import { memoized } from '../../memoize.js';
import { sum } from '../../sum.js';
import {
  USUAL_VERTICAL,
  verticalMetricsFrom,
  type Face,
  type FaceStyle,
  type VerticalMetrics,
} from './face.js';

const REGULAR_WEIGHT = 400;
const BOLD_WEIGHT = 700;
const NORMAL_WIDTH_CLASS = 5;
const LAST_KERNED = 0x7e;

const weightOf = ({ bold }: FaceStyle): number => (bold ? BOLD_WEIGHT : REGULAR_WEIGHT);

export function fontsIn(path: string): Fontkit.Font[] {
  const opened = library('fontkit').create(readFileSync(path));
  return 'fonts' in opened ? opened.fonts : [opened];
}

/** How far a font is from the style that is wanted; 0 if it is that style. */
export function distanceOf(font: Fontkit.Font, style: FaceStyle): number {
  const { usWeightClass, usWidthClass, fsSelection } = font['OS/2'];
  const weightGap = font.variationAxes.wght ? 0 : Math.abs(usWeightClass - weightOf(style));
  return (
    weightGap +
    (fsSelection.italic === style.italic ? 0 : 1000) +
    Math.abs(usWidthClass - NORMAL_WIDTH_CLASS) * 2000
  );
}

/** Tables are parsed as they are needed, so damage can show at any character. That one then counts as missing. */
export function faceOf(opened: Fontkit.Font, style: FaceStyle, onError: (error: unknown) => void): Face {
  function attempt<Result>(read: () => Result): Result | undefined {
    try {
      return read();
    } catch (error) {
      onError(error);
      return undefined;
    }
  }
  const font = (opened.variationAxes.wght && attempt(() => atWeight(opened, weightOf(style)))) ?? opened;
  const kerningOfPair = memoized((pair) => attempt(() => kerningOf(font, pair)) ?? 0);
  return {
    advance: memoized((codePoint: number) => attempt(() => advanceOf(font, codePoint))),
    kerning: (left, right) =>
      Math.max(left, right) > LAST_KERNED ? 0 : kerningOfPair(String.fromCharCode(left, right)),
    lacks: () => true,
    estimated: false,
    vertical: attempt(() => verticalMetricsOf(opened)) ?? USUAL_VERTICAL,
  };
}

/** A font has three sets of these. Word takes the typographic set if the font asks for it, and else the one for Windows. */
function verticalMetricsOf({ 'OS/2': os2, hhea, unitsPerEm }: Fontkit.Font): VerticalMetrics {
  const gap = Math.max(0, hhea.ascent - hhea.descent + hhea.lineGap - os2.winAscent - os2.winDescent);
  const stated = [
    os2.fsSelection.useTypoMetrics
      ? [os2.typoAscender, -os2.typoDescender, os2.typoLineGap]
      : [os2.winAscent, os2.winDescent, gap],
    [hhea.ascent, -hhea.descent, hhea.lineGap],
  ];
  // An old or careless font leaves some of these out, or at 0.
  const usable = stated.find(([ascent = 0, descent = 0, lineGap = 0]) => ascent + descent + lineGap > 0);
  return usable ? verticalMetricsFrom(usable.map((length) => (length * 1000) / unitsPerEm)) : USUAL_VERTICAL;
}

function atWeight(font: Fontkit.Font, weight: number): Fontkit.Font {
  const varied = font.getVariation({ wght: weight });
  // Some formats fail only when a glyph is first read.
  advanceOf(varied, 0x20);
  return varied;
}

function advanceOf(font: Fontkit.Font, codePoint: number): number | undefined {
  return font.hasGlyphForCodePoint(codePoint)
    ? font.glyphForCodePoint(codePoint).advanceWidth / font.unitsPerEm
    : undefined;
}

function kerningOf(font: Fontkit.Font, pair: string): number {
  const { advanceWidth, glyphs } = font.layout(pair, { liga: false, calt: false });
  return (advanceWidth - sum(glyphs.map((glyph) => glyph.advanceWidth))) / font.unitsPerEm;
}
