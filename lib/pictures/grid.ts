// Small tables of numbers that stand for a picture, and the arithmetic on them.
import type { Bounds } from '../office/drawing/geometry.js';
import { CHANNELS, sizeOf, type Size } from './raster.js';

/** Each cell has how much darker than the ground its red, green and blue are, and then its opacity. */
export interface Grid<Cells extends ArrayLike<number> = Float32Array> extends Size {
  readonly cells: Cells;
}

/** Averages any rectangle of a grid in constant time, by a summed-area table. Outside the grid there is no ink. */
export class Sampler {
  private readonly sums: Int32Array;

  /** `unit` is the value that stands for 1. The table is built in `room`, if that is given. */
  constructor(
    private readonly grid: Grid<Int16Array>,
    private readonly unit: number,
    room?: Int32Array,
  ) {
    const { width, height, cells } = grid;
    const row = (width + 1) * CHANNELS;
    const sums = (this.sums = room?.fill(0, 0, row * (height + 1)) ?? new Int32Array(row * (height + 1)));
    for (let y = 0, from = 0; y < height; y++) {
      for (let at = (y + 1) * row + CHANNELS; at < (y + 2) * row; at++) {
        const around = (sums[at - CHANNELS] ?? 0) + (sums[at - row] ?? 0) - (sums[at - row - CHANNELS] ?? 0);
        sums[at] = (cells[from++] ?? 0) + around;
      }
    }
  }

  /** That area of the grid, cut into cells anew. */
  sample(area: Bounds, { width, height }: Size): Grid {
    const [stepX, stepY] = [sizeOf(area).width / width, sizeOf(area).height / height];
    const row = (width + 1) * CHANNELS;
    const corners = new Float64Array(row * (height + 1));
    for (let y = 0; y <= height; y++) {
      for (let x = 0; x <= width; x++) {
        this.sumUpTo(area.left + x * stepX, area.top + y * stepY, corners, y * row + x * CHANNELS);
      }
    }
    const cells = new Float32Array(width * height * CHANNELS);
    for (let y = 0, to = 0; y < height; y++) {
      for (let at = y * row; at < (y + 1) * row - CHANNELS; at++) {
        const below = (corners[at + row + CHANNELS] ?? 0) - (corners[at + row] ?? 0);
        cells[to++] =
          (below - (corners[at + CHANNELS] ?? 0) + (corners[at] ?? 0)) / (stepX * stepY * this.unit);
      }
    }
    return { width, height, cells };
  }

  private sumUpTo(x: number, y: number, output: Float64Array, to: number): void {
    const { sums, grid } = this;
    const [across, down] = [Math.min(grid.width, Math.max(0, x)), Math.min(grid.height, Math.max(0, y))];
    const column = Math.min(grid.width - 1, Math.floor(across));
    const line = Math.min(grid.height - 1, Math.floor(down));
    const row = (grid.width + 1) * CHANNELS;
    for (let channel = 0; channel < CHANNELS; channel++) {
      const at = line * row + column * CHANNELS + channel;
      const upper = between(sums[at] ?? 0, sums[at + CHANNELS] ?? 0, across - column);
      const lower = between(sums[at + row] ?? 0, sums[at + row + CHANNELS] ?? 0, across - column);
      output[to + channel] = between(upper, lower, down - line);
    }
  }
}

const between = (from: number, to: number, share: number): number => from + (to - from) * share;

/** Each pass mixes a cell with its neighbours. Two make a Gaussian blur whose deviation is one cell. */
export function blurred({ width, height, cells }: Grid, passes: number): Grid {
  const row = width * CHANNELS;
  const [result, across] = [cells.slice(), new Float32Array(cells.length)];
  for (let pass = 0; pass < passes; pass++) {
    for (let start = 0; start < cells.length; start += row) mix(result, across, start, start + row, CHANNELS);
    mix(across, result, 0, cells.length, row);
  }
  return { width, height, cells: result };
}

/** Mixes each value from `start` to `end` with those that lie `step` before and after it. */
function mix(from: Float32Array, to: Float32Array, start: number, end: number, step: number): void {
  for (let at = start; at < end; at++) {
    let sum = 2 * (from[at] ?? 0);
    if (at - step >= start) sum += from[at - step] ?? 0;
    if (at + step < end) sum += from[at + step] ?? 0;
    to[at] = sum / 4;
  }
}

/** The weighted sum of a cell's colours that JPEG keeps in full detail. */
export const lumaAt = (cells: ArrayLike<number>, at: number): number =>
  0.299 * (cells[at] ?? 0) + 0.587 * (cells[at + 1] ?? 0) + 0.114 * (cells[at + 2] ?? 0);

/** Pearson's: 1 if the two rise and fall together, and 0 if either is flat. */
export function correlation(one: Float32Array, other: Float32Array): number {
  let [sumOne, sumOther, squaresOne, squaresOther, products] = [0, 0, 0, 0, 0];
  for (let at = 0; at < one.length; at++) {
    const a = one[at] ?? 0;
    const b = other[at] ?? 0;
    sumOne += a;
    sumOther += b;
    squaresOne += a * a;
    squaresOther += b * b;
    products += a * b;
  }
  const count = one.length;
  const spread = Math.sqrt((squaresOne - sumOne ** 2 / count) * (squaresOther - sumOther ** 2 / count));
  return spread > 1e-6 ? (products - (sumOne * sumOther) / count) / spread : 0;
}

/** How much that channel of that cell changes from one cell to the next. */
export function slopeAt({ width, cells }: Grid, at: number): number {
  const row = width * CHANNELS;
  if (at < row || at + row >= cells.length) return 0;
  const across = (cells[at + CHANNELS] ?? 0) - (cells[at - CHANNELS] ?? 0);
  const down = (cells[at + row] ?? 0) - (cells[at - row] ?? 0);
  return Math.sqrt(across * across + down * down) / 2;
}
