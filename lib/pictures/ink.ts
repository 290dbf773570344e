// Tells a picture's ink from its margins.
import type { Bounds } from '../office/drawing/geometry.js';
import {
  ALPHA,
  areaOf,
  CHANNELS,
  fractionsOf,
  pixelsOf,
  WHITE,
  WHOLE,
  type Raster,
  type Rgb,
} from './raster.js';

export interface Ink {
  /** In the raster's pixels. */
  readonly bounds: Bounds;
  /** What the ink lies on. White for a cut-out, and for a picture with no plain margin. */
  readonly ground: Rgb;
  /** True if the page shows through between its strokes. */
  readonly isCutOut: boolean;
}

/** Out of 255. Less is the noise of JPEG, or the fringe of a shadow. */
const LEAST_INK = 28;
/** The share of its bounds that a picture must leave clear to be a cut-out, and not a box with soft edges. */
const LEAST_CLEAR = 0.02;
/** The share of the outermost pixels that a ground has. Ink may touch the edge in the rest. */
const LEAST_GROUND = 0.9;
/** A ground this close to white is paper, or white that JPEG has dulled. */
const OFF_WHITE = 12;

/** Undefined if that area of the raster is blank. */
export function inkOf(raster: Raster, area: Bounds): Ink | undefined {
  const { data } = raster;
  const visible = boundsWhere(raster, area, (at) => (data[at + ALPHA] ?? 0) >= LEAST_INK);
  if (!visible) return undefined;
  if (clearShare(raster, visible) > LEAST_CLEAR) return { bounds: visible, ground: WHITE, isCutOut: true };
  const ground = groundOf(raster, visible);
  const bounds = boundsWhere(raster, visible, (at) => inkAt(data, at, ground) >= LEAST_INK);
  return bounds && { bounds, ground, isCutOut: false };
}

/** All that is not clear, even the faintest shadow, in fractions of the picture. */
export function visiblePartOf(raster: Raster): Bounds | undefined {
  const bounds = boundsWhere(raster, pixelsOf(WHOLE, raster), (at) => (raster.data[at + ALPHA] ?? 0) > 0);
  return bounds && fractionsOf(bounds, raster);
}

export const isPaper = (ground: Rgb): boolean => Math.min(...ground) >= 255 - OFF_WHITE;

/** How far the pixel at that index is from the ground, out of 255. */
function inkAt(data: Uint8Array, at: number, ground: Rgb): number {
  const red = Math.abs((data[at] ?? 0) - ground[0]);
  const green = Math.abs((data[at + 1] ?? 0) - ground[1]);
  const blue = Math.abs((data[at + 2] ?? 0) - ground[2]);
  return (Math.max(red, green, blue) * (data[at + ALPHA] ?? 0)) / 255;
}

/** Works inwards from each side, so a picture without margins costs next to nothing. */
function boundsWhere({ width }: Raster, area: Bounds, isInk: (at: number) => boolean): Bounds | undefined {
  let { left, top, right, bottom } = area;
  const hasInk = (x: number, y: number, count: number, step: number): boolean => {
    for (let pixel = 0; pixel < count; pixel++) {
      if (isInk((y * width + x + pixel * step) * CHANNELS)) return true;
    }
    return false;
  };
  while (top < bottom && !hasInk(left, top, right - left, 1)) top++;
  if (top === bottom) return undefined;
  while (!hasInk(left, bottom - 1, right - left, 1)) bottom--;
  while (!hasInk(left, top, bottom - top, width)) left++;
  while (!hasInk(right - 1, top, bottom - top, width)) right--;
  return { left, top, right, bottom };
}

/** Leaves out the outermost pixels, which resampling makes half clear. */
function clearShare({ data, width }: Raster, bounds: Bounds): number {
  let clear = 0;
  for (let y = bounds.top + 1; y < bounds.bottom - 1; y++) {
    for (let x = bounds.left + 1; x < bounds.right - 1; x++) {
      clear += 255 - (data[(y * width + x) * CHANNELS + ALPHA] ?? 0);
    }
  }
  return clear / 255 / areaOf(bounds);
}

function groundOf({ data, width }: Raster, { left, top, right, bottom }: Bounds): Rgb {
  const rim: number[] = [];
  const add = (x: number, y: number): number => rim.push((y * width + x) * CHANNELS);
  for (let x = left; x < right; x++) for (const y of [top, bottom - 1]) add(x, y);
  for (let y = top; y < bottom; y++) for (const x of [left, right - 1]) add(x, y);
  const median = (channel: number): number =>
    Uint8Array.from(rim, (at) => data[at + channel] ?? 0).sort()[rim.length >> 1] ?? 0;
  const ground = [median(0), median(1), median(2)] as const;
  const plain = rim.filter((at) => inkAt(data, at, ground) < LEAST_INK);
  return plain.length >= LEAST_GROUND * rim.length ? ground : WHITE;
}
