// What a picture looks like, whatever its size, format and margins.
import type { Bounds } from '../office/drawing/geometry.js';
import { Sampler, type Grid } from './grid.js';
import { inkOf, isPaper, type Ink } from './ink.js';
import { ALPHA, CHANNELS, fractionsOf, pixelsOf, sizeOf, WHITE, WHOLE } from './raster.js';
import type { Raster, Rgb } from './raster.js';

/** Where ink lies in a fingerprint's cells. Its centre and spread hardly move when a copy is blurred or noisy. */
export interface Mass {
  readonly x: number;
  readonly y: number;
  readonly spreadX: number;
  readonly spreadY: number;
  readonly bounds: Bounds;
  /** How much ink there is for its spread. */
  readonly density: number;
}

/** The ink alone, in cells that run to `FULL`. */
export interface PictureFingerprint extends Grid<Int16Array>, Pick<Ink, 'ground' | 'isCutOut'> {
  /** Where the ink lies, in fractions of the whole picture. */
  readonly extent: Bounds;
  /** For a coloured box: the fingerprint of what is in it. */
  readonly inner?: PictureFingerprint;
  /** How many of the file's pixels lie along one cell. */
  readonly pixelsPerCell: number;
  /** The ink that shows on the ground. A white logo has none. */
  readonly tone: Mass | undefined;
  /** All the ink of a cut-out. */
  readonly silhouette: Mass | undefined;
  /** True for a cut-out with strokes that vanish on white, such as white lettering. */
  readonly hasWhiteInk: boolean;
}

export const FULL = 255;

const MOST_CELLS = 256;
/** Fainter cells are noise, and do not count in a mass. */
const NOISE = 10;
/** The share of a cut-out's outline that must be white for it to count as having white ink. */
const LEAST_WHITE_OUTLINE = 0.1;

/** Undefined for a picture, or a part of one, that is blank or of one plain colour. */
export function fingerprintOf(raster: Raster, part = WHOLE): PictureFingerprint | undefined {
  const area = pixelsOf(part, raster);
  const ink = inkOf(raster, area);
  if (!ink) return undefined;
  const fingerprint = fingerprintOfInk(raster, ink);
  if (isPaper(ink.ground)) return fingerprint;
  return {
    ...fingerprintOfInk(raster, { bounds: area, ground: WHITE, isCutOut: false }),
    inner: fingerprint,
  };
}

function fingerprintOfInk(raster: Raster, ink: Ink): PictureFingerprint {
  const { width, height } = sizeOf(ink.bounds);
  const step = Math.ceil(Math.max(width, height) / MOST_CELLS);
  const grid = cellsOf(raster, ink, step);
  return {
    ...grid,
    ground: ink.ground,
    isCutOut: ink.isCutOut,
    extent: fractionsOf(ink.bounds, raster),
    pixelsPerCell: (step * raster.stored.width) / raster.width,
    tone: massOf(grid, (at) => toneAt(grid.cells, at)),
    silhouette: ink.isCutOut ? massOf(grid, (at) => grid.cells[at + ALPHA] ?? 0) : undefined,
    hasWhiteInk: ink.isCutOut && whiteOutlineShare(grid) > LEAST_WHITE_OUTLINE,
  };
}

let room: Int32Array | undefined;

/** Good until the next call. Every picture of a batch is sampled, and a new table for each would pile up as garbage. */
export const briefSamplerOf = (fingerprint: PictureFingerprint): Sampler =>
  new Sampler(fingerprint, FULL, (room ??= new Int32Array((MOST_CELLS + 1) ** 2 * CHANNELS)));

const toneAt = (cells: Int16Array, at: number): number =>
  (Math.abs(cells[at] ?? 0) + 2 * Math.abs(cells[at + 1] ?? 0) + Math.abs(cells[at + 2] ?? 0)) / 4;

/** Each cell is the average of `step` by `step` pixels. */
function cellsOf({ data, width: rowPixels }: Raster, ink: Ink, step: number): Grid<Int16Array> {
  const { left, top, right, bottom } = ink.bounds;
  const [red, green, blue] = ink.ground;
  const [width, height] = [Math.ceil((right - left) / step), Math.ceil((bottom - top) / step)];
  const cells = new Int16Array(width * height * CHANNELS);
  const scale = 1 / (FULL * step * step);
  for (let cellTop = top, to = 0; cellTop < bottom; cellTop += step) {
    for (let cellLeft = left; cellLeft < right; cellLeft += step, to += CHANNELS) {
      const length = Math.min(step, right - cellLeft) * CHANNELS;
      let reds = 0,
        greens = 0,
        blues = 0,
        opacities = 0;
      for (let y = cellTop; y < cellTop + step && y < bottom; y++) {
        const start = (y * rowPixels + cellLeft) * CHANNELS;
        for (let at = start; at < start + length; at += CHANNELS) {
          const opacity = data[at + 3] ?? 0;
          reds += (data[at] ?? 0) * opacity;
          greens += (data[at + 1] ?? 0) * opacity;
          blues += (data[at + 2] ?? 0) * opacity;
          opacities += opacity;
        }
      }
      cells[to] = (red * opacities - reds) * scale;
      cells[to + 1] = (green * opacities - greens) * scale;
      cells[to + 2] = (blue * opacities - blues) * scale;
      if (ink.isCutOut) cells[to + ALPHA] = FULL * opacities * scale;
    }
  }
  return { width, height, cells };
}

function massOf({ width, height }: Grid<Int16Array>, weightAt: (at: number) => number): Mass | undefined {
  const [columns, rows] = [new Float64Array(width), new Float64Array(height)];
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const weight = weightAt((y * width + x) * CHANNELS);
      if (weight < NOISE) continue;
      columns[x] = (columns[x] ?? 0) + weight;
      rows[y] = (rows[y] ?? 0) + weight;
    }
  }
  if (!rows.some(Boolean)) return undefined;
  const [across, down] = [momentsOf(columns), momentsOf(rows)];
  return {
    x: across.centre,
    y: down.centre,
    spreadX: across.spread,
    spreadY: down.spread,
    density: rows.reduce((sum, weight) => sum + weight) / (across.spread * down.spread),
    bounds: { left: across.start, top: down.start, right: across.end, bottom: down.end },
  };
}

function momentsOf(weights: Float64Array): Record<'centre' | 'spread' | 'start' | 'end', number> {
  const total = weights.reduce((sum, weight) => sum + weight, 0);
  const mean = (valueAt: (place: number) => number): number =>
    weights.reduce((sum, weight, at) => sum + weight * valueAt(at + 0.5), 0) / total;
  const centre = mean((place) => place);
  // A twelfth is the variance within one cell, so that a line one cell thick has a spread too.
  const spread = Math.sqrt(mean((place) => (place - centre) ** 2) + 1 / 12);
  return { centre, spread, start: weights.findIndex(Boolean), end: weights.findLastIndex(Boolean) + 1 };
}

/** Calls back with each cell at which a cut-out's ink meets the page. */
function eachOutlineCell({ width, height, cells }: Grid<Int16Array>, visit: (at: number) => void): void {
  const opacityAt = (x: number, y: number): number =>
    x < 0 || y < 0 || x >= width || y >= height ? 0 : (cells[(y * width + x) * CHANNELS + ALPHA] ?? 0);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      if (opacityAt(x, y) < FULL / 4) continue;
      const least = Math.min(
        opacityAt(x - 1, y),
        opacityAt(x + 1, y),
        opacityAt(x, y - 1),
        opacityAt(x, y + 1),
      );
      if (least < opacityAt(x, y) / 2) visit((y * width + x) * CHANNELS);
    }
  }
}

function whiteOutlineShare(grid: Grid<Int16Array>): number {
  let [all, white] = [0, 0];
  eachOutlineCell(grid, (at) => {
    all++;
    if (toneAt(grid.cells, at) < (grid.cells[at + ALPHA] ?? 0) / 12) white++;
  });
  return white / (all || 1);
}

/** The colours with which a cut-out meets the page, one for each cell of its outline. */
export function outlineColorsOf(fingerprint: PictureFingerprint): Rgb[] {
  const colors: Rgb[] = [];
  eachOutlineCell(fingerprint, (at) => {
    const opacity = (fingerprint.cells[at + ALPHA] ?? 0) / FULL;
    const channel = (index: number): number =>
      Math.max(0, FULL - (fingerprint.cells[at + index] ?? 0) / opacity);
    colors.push([channel(0), channel(1), channel(2)]);
  });
  return colors;
}
