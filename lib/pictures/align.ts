// Lays one fingerprint over another, so that their cells can be compared one by one.
import type { Bounds } from '../office/drawing/geometry.js';
import { blurred, lumaAt, Sampler, type Grid } from './grid.js';
import { FULL, type PictureFingerprint, type Mass } from './fingerprint.js';
import { ALPHA, areaOf, CHANNELS, mapped, sizeOf, type Size } from './raster.js';

/** A fingerprint, and the mass by which it is placed. */
export interface Side {
  readonly fingerprint: PictureFingerprint;
  readonly mass: Mass;
}

export type Pair = readonly [Grid, Grid];

/** Gives both fingerprints in cells of the same places. */
export interface Overlay {
  /** With at most that many cells along the longer side. */
  within(mostCells: number): Pair;
  /** In the very cells of the coarser fingerprint, which so loses no detail. */
  inOwnCells(): Pair;
}

/** Around the ink, for what blurs out of it. */
const MARGIN_CELLS = 2;
const FITTING_CELLS = 64;
/** In cells. */
const NUDGES = [1, 0.5, 0.25, 0.12, 0.06];
/** How many passes of blur one side may need to be as soft as the other. */
const SOFTER = [1, 2, 4];

/** An area that is given in spreads from the centre of a mass, in the cells of its fingerprint. */
export const around = ({ x, y, spreadX, spreadY }: Mass, { left, top, right, bottom }: Bounds): Bounds => ({
  left: x + left * spreadX,
  top: y + top * spreadY,
  right: x + right * spreadX,
  bottom: y + bottom * spreadY,
});

export function overlayOf(a: Side, b: Side, usesOpacity: boolean): Overlay {
  const { area, finest } = commonArea(a.mass, b.mass);
  const [first, second] = [new Sampler(a.fingerprint, FULL), new Sampler(b.fingerprint, FULL)];
  const fixed = around(a.mass, area);
  const target = first.sample(fixed, within(finest, FITTING_CELLS));
  const fitted = bestFit(second, around(b.mass, area), target, usesOpacity);
  return {
    within: (mostCells) => [
      first.sample(fixed, within(finest, mostCells)),
      second.sample(fitted, within(finest, mostCells)),
    ],
    inOwnCells() {
      const [{ fingerprint }, own] = areaOf(fixed) <= areaOf(fitted) ? [a, fixed] : [b, fitted];
      const whole = { left: 0, top: 0, right: fingerprint.width, bottom: fingerprint.height };
      return [
        first.sample(mapped(whole, own, fixed), fingerprint),
        second.sample(mapped(whole, own, fitted), fingerprint),
      ];
    },
  };
}

function within({ width, height }: Size, mostCells: number): Size {
  const scale = Math.min(1, mostCells / Math.max(width, height));
  return { width: Math.ceil(width * scale), height: Math.ceil(height * scale) };
}

/** Covers the ink of both, in spreads. `finest` is as many cells as the coarser of the two has there. */
function commonArea(one: Mass, other: Mass): { area: Bounds; finest: Size } {
  const along = (
    start: keyof Bounds,
    end: keyof Bounds,
    centre: 'x' | 'y',
    spread: 'spreadX' | 'spreadY',
  ) => {
    const reach = (side: keyof Bounds): number[] =>
      [one, other].map((mass) => (mass.bounds[side] - mass[centre]) / mass[spread]);
    const cellsPerSpread = Math.min(one[spread], other[spread]);
    const from = Math.min(...reach(start)) - MARGIN_CELLS / cellsPerSpread;
    const to = Math.max(...reach(end)) + MARGIN_CELLS / cellsPerSpread;
    return { from, to, cells: (to - from) * cellsPerSpread };
  };
  const [across, down] = [along('left', 'right', 'x', 'spreadX'), along('top', 'bottom', 'y', 'spreadY')];
  return {
    area: { left: across.from, top: down.from, right: across.to, bottom: down.to },
    finest: { width: across.cells, height: down.cells },
  };
}

/** Nudges each side of the area wherever that brings the sample closer to `target`. */
function bestFit(sampler: Sampler, start: Bounds, target: Grid, usesOpacity: boolean): Bounds {
  const soft = blurred(target, 1);
  const errorAt = (area: Bounds): number =>
    squaredError([soft, blurred(sampler.sample(area, target), 1)], usesOpacity);
  const cell = { x: sizeOf(start).width / target.width, y: sizeOf(start).height / target.height };
  let best = { area: start, error: errorAt(start) };
  for (const share of NUDGES) {
    for (const side of ['left', 'top', 'right', 'bottom'] as const) {
      const step = share * (side === 'left' || side === 'right' ? cell.x : cell.y);
      for (const move of [step, -step]) {
        const area = { ...best.area, [side]: best.area[side] + move };
        const error = errorAt(area);
        if (error >= best.error) continue;
        best = { area, error };
        break;
      }
    }
  }
  return best.area;
}

/** A copy that was once scaled up is softer than its pixels say. Blurring only one side hides no change of wording. */
export function equallySoft([one, other]: Pair, usesOpacity: boolean): Pair {
  const pairs: Pair[] = [[one, other]];
  for (const passes of SOFTER) pairs.push([blurred(one, passes), other], [one, blurred(other, passes)]);
  const errors = pairs.map((pair) => squaredError(pair, usesOpacity));
  return pairs[errors.indexOf(Math.min(...errors))] ?? [one, other];
}

function squaredError([{ cells: one }, { cells: other }]: Pair, usesOpacity: boolean): number {
  let sum = 0;
  for (let at = 0; at < one.length; at += CHANNELS) {
    sum += (lumaAt(one, at) - lumaAt(other, at)) ** 2;
    if (usesOpacity) sum += ((one[at + ALPHA] ?? 0) - (other[at + ALPHA] ?? 0)) ** 2;
  }
  return sum;
}
