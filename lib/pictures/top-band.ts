// Rules out a photograph or a screenshot by its top rows, which are all that must then be decoded.
import { ALPHA, CHANNELS, pixelsOf, type Raster } from './raster.js';
import type { Bounds } from '../office/drawing/geometry.js';

/** How busy the rows of a picture are. No resampling, margin or change of colours makes them much busier. */
export interface Busyness {
  /** The most edges that any row crosses. */
  readonly edges: number;
  /** The share of the first rows that is not of their one commonest colour. */
  readonly rim: number;
}

/** The share of a picture's rows that are read. */
export const TOP_BAND = 0.2;

/** Out of 255. */
const LEAST_STEP = 24;
const SHADE_STEP = 8;

/** The share of a logo's rows, or of a top band's, that count as its first. */
const RIM = 0.1;
/** In fewer pixels across than this, the strokes of a logo run together. */
const SHARP_WIDTH = 300;

export function busynessOf(raster: Raster, part: Bounds): Busyness {
  const { left, top, right, bottom } = pixelsOf(part, raster);
  const rowOf = (y: number): Uint8Array =>
    raster.data.subarray((y * raster.width + left) * CHANNELS, (y * raster.width + right) * CHANNELS);
  let [edges, rim] = [0, 0];
  for (let y = top; y < bottom; y++) {
    edges = Math.max(edges, edgesIn(rowOf(y)));
    if (y - top <= RIM * (bottom - top)) rim = Math.max(rim, unevenShare(rowOf(y)));
  }
  return { edges: edges * Math.max(1, SHARP_WIDTH / (right - left)), rim };
}

/** Whether a picture whose top band is that busy cannot be a copy of the logo, nor a near miss. */
export const isTooBusy = (band: Busyness, logo: Busyness): boolean =>
  band.edges > 1.5 * logo.edges + 12 || band.rim > logo.rim + 0.2;

/** On grey, so that white ink shows too. */
const shadeAt = (row: Uint8Array, at: number): number =>
  128 +
  ((((row[at] ?? 0) + 2 * (row[at + 1] ?? 0) + (row[at + 2] ?? 0)) / 4 - 128) * (row[at + ALPHA] ?? 0)) / 255;

/** Counts each turn from darker to lighter and back. */
function edgesIn(row: Uint8Array): number {
  let [edges, direction, extreme] = [0, 0, shadeAt(row, 0)];
  for (let at = CHANNELS; at < row.length; at += CHANNELS) {
    const change = shadeAt(row, at) - extreme;
    if (change * direction > 0) extreme += change;
    else if (Math.abs(change) >= LEAST_STEP) {
      [edges, direction, extreme] = [edges + 1, Math.sign(change), extreme + change];
    }
  }
  return edges;
}

function unevenShare(row: Uint8Array): number {
  const counts = new Array<number>(256 / SHADE_STEP + 1).fill(0);
  for (let at = 0; at < row.length; at += CHANNELS) {
    const shade = Math.floor(shadeAt(row, at) / SHADE_STEP);
    // Each counts in two neighbouring shades, so that one colour is not split between them.
    for (const near of [shade, shade + 1]) counts[near] = (counts[near] ?? 0) + 1;
  }
  return 1 - Math.max(...counts) / (row.length / CHANNELS);
}
