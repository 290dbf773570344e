// Measures of how two aligned pictures differ. Each finds a change that the others would miss.
import { equallySoft, type Pair } from './align.js';
import { blurred, lumaAt, slopeAt, type Grid } from './grid.js';
import { ALPHA, CHANNELS } from './raster.js';

export interface Allowance {
  readonly usesOpacity: boolean;
  /** From 0 to 1: how much of a pixel's noise may be left in a cell. */
  readonly noise: number;
}

/** By how many cells an edge may be out of place. */
const EDGE_SHIFT = 0.6;
/** The noise in one pixel, and what is left of it in a patch, as shares of full ink. */
const PIXEL_NOISE = 0.035;
const PATCH_NOISE = 0.015;
/** The share of its chroma that a JPEG copy keeps at least. */
const LEAST_CHROMA = 0.7;
/** JPEG smears the colour of thin strokes and darkens the white beside them, by this share of their slopes. */
const SMEAR = 0.2;
/** Added to a divisor, so that a faint difference in faint ink does not count as a large one. */
const FAINT = { contrast: 0.2, ink: 0.12, chroma: 0.02 };
/** In passes of blur: how large a change of shape or of colour must be to count in full. */
const PATCH = { shape: 20, color: 12 };

/** Lightness in the first channel, and opacity if it counts in the second. */
function shadesOf({ width, height, cells }: Grid, usesOpacity: boolean): Grid {
  const shades = new Float32Array(cells.length);
  for (let at = 0; at < cells.length; at += CHANNELS) {
    shades[at] = lumaAt(cells, at);
    if (usesOpacity) shades[at + 1] = cells[at + ALPHA] ?? 0;
  }
  return { width, height, cells: shades };
}

/** The largest difference of shape anywhere, against the contrast there. It finds another word, even in a caption. */
export function shapeDifference(pair: Pair, { usesOpacity, noise }: Allowance): number {
  const [first, second] = equallySoft([blurred(pair[0], 1), blurred(pair[1], 1)], usesOpacity);
  const [one, other] = [shadesOf(first, usesOpacity), shadesOf(second, usesOpacity)];
  const excess = new Float32Array(one.cells.length);
  for (let at = 0; at < excess.length; at++) {
    const difference = Math.abs((one.cells[at] ?? 0) - (other.cells[at] ?? 0)) - noise * PIXEL_NOISE;
    if (difference <= 0) continue;
    const unexplained = difference - EDGE_SHIFT * Math.max(slopeAt(one, at), slopeAt(other, at));
    if (unexplained > 0) excess[at] = unexplained / (contrastAround(one, other, at) + FAINT.contrast);
  }
  return blurred({ ...one, cells: excess }, PATCH.shape).cells.reduce(
    (most, value) => Math.max(most, value),
    0,
  );
}

function contrastAround(one: Grid, other: Grid, centre: number): number {
  let [low, high] = [Infinity, -Infinity];
  for (let down = -2; down <= 2; down++) {
    for (let across = -2; across <= 2; across++) {
      const at = centre + (down * one.width + across) * CHANNELS;
      low = Math.min(low, one.cells[at] ?? 0, other.cells[at] ?? 0);
      high = Math.max(high, one.cells[at] ?? 0, other.cells[at] ?? 0);
    }
  }
  return high - low;
}

/**
 * Differences of colour, against the ink that has them. The largest in any patch finds a thin caption in another
 * colour, and the one over all the ink finds another shade.
 */
export function colorDifferences(
  pair: Pair,
  { usesOpacity, noise }: Allowance,
): Record<'patch' | 'overall' | 'hue', number> {
  const [one, other] = [blurred(pair[0], PATCH.color).cells, blurred(pair[1], PATCH.color).cells];
  const slopes = pair[0].cells.map((_, at) => Math.max(slopeAt(pair[0], at), slopeAt(pair[1], at)));
  const smear = blurred({ ...pair[0], cells: slopes }, PATCH.color).cells;
  const channels = usesOpacity ? CHANNELS : ALPHA;
  let [patch, weighted, weights] = [0, 0, 0];
  for (let at = 0; at < one.length; at += CHANNELS) {
    let [difference, ink, slope] = [0, 0, 0];
    for (let channel = at; channel < at + channels; channel++) {
      difference = Math.max(difference, Math.abs((one[channel] ?? 0) - (other[channel] ?? 0)));
      ink = Math.max(ink, Math.abs(one[channel] ?? 0), Math.abs(other[channel] ?? 0));
      slope = Math.max(slope, smear[channel] ?? 0);
    }
    if (noise > 0) difference = Math.max(0, difference - SMEAR * slope - noise * PATCH_NOISE);
    patch = Math.max(patch, difference / (ink + FAINT.ink));
    weighted += difference * ink;
    weights += ink * ink;
  }
  return { patch, overall: weighted / weights, hue: hueDifference(one, other) };
}

/** JPEG dulls colours but keeps their hues, so this gets no allowance for smear. */
function hueDifference(one: Float32Array, other: Float32Array): number {
  let [squaresOne, squaresOther, products, ink] = [0, 0, 0, 0];
  for (let at = 0; at < one.length; at += CHANNELS) {
    const [lumaOne, lumaOther] = [lumaAt(one, at), lumaAt(other, at)];
    ink += lumaOne * lumaOne;
    for (let channel = at; channel < at + ALPHA; channel++) {
      const a = (one[channel] ?? 0) - lumaOne;
      const b = (other[channel] ?? 0) - lumaOther;
      squaresOne += a * a;
      squaresOther += b * b;
      products += a * b;
    }
  }
  const [duller, brighter] = [Math.min(squaresOne, squaresOther), Math.max(squaresOne, squaresOther)];
  const dulling = Math.max(LEAST_CHROMA, products / (brighter || 1));
  const left = Math.max(0, duller - 2 * dulling * products + dulling * dulling * brighter);
  return Math.sqrt(left / (dulling * dulling * brighter + FAINT.chroma * ink + 1e-3));
}
