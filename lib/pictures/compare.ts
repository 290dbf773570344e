// Decides whether two fingerprints are copies of one picture. A wrong yes is far worse than a wrong no.
import type { Bounds } from '../office/drawing/geometry.js';
import { around, overlayOf, type Side } from './align.js';
import { colorDifferences, shapeDifference } from './differences.js';
import type { Grid } from './grid.js';
import { briefSamplerOf, type PictureFingerprint, type Mass } from './fingerprint.js';
import { ALPHA, areaOf, CHANNELS, sizeOf } from './raster.js';
import { spotDifference } from './spot.js';

/** What copies stay under, and other pictures do not. docs/pictures.md says how that was measured. */
const MOST = { quick: 0.5, shape: 0.032, patch: 0.22, overall: 0.105, hue: 0.37, spot: 1.8 };
/** Stretched by a fifth, with room for error. */
const MOST_STRETCH = 1.36;
/** Out of 255. */
const MOST_GROUND_DIFFERENCE = 16;
/** Along the longer side. The quick comparison rules out nearly all pictures. */
const CELLS = { quick: 12, color: 96, shape: 192 };
/** In spreads from the centre. It holds nearly all of any mass. */
const QUICK_AREA: Bounds = { left: -2.2, top: -2.2, right: 2.2, bottom: 2.2 };
/** A picture with fewer pixels of ink than this along its longer side could be a copy of anything. */
const LEAST_PIXELS = 12;
/** The share of a cut-out's bounds that must still have ink when it lies on white. */
const LEAST_LEFT_ON_WHITE = 0.75;

/** The difference of two pictures that have the same colours in the same places, but not the same details. */
export const NEAR_MISS = 1.2;

export const isCopy = (one: PictureFingerprint, other: PictureFingerprint): boolean =>
  differenceOf(one, other) < 1;

/** Two fingerprints that may be copies, as far as a quick comparison tells. */
interface Candidates {
  readonly a: Side;
  readonly b: Side;
  readonly usesOpacity: boolean;
  readonly difference: number;
}

/** From 0 to 2, in a hundredth of the time of `differenceOf`. Infinity for fingerprints that cannot be copies. */
export const roughDifferenceOf = (one: PictureFingerprint, other: PictureFingerprint): number =>
  candidatesOf(one, other)?.difference ?? Infinity;

function candidatesOf(one: PictureFingerprint, other: PictureFingerprint): Candidates | undefined {
  if (one.inner && other.inner) {
    return areLikeBoxes(one, other) ? candidatesOf(one.inner, other.inner) : undefined;
  }
  const usesOpacity = one.isCutOut && other.isCutOut && (one.hasWhiteInk || other.hasWhiteInk);
  const [a, b] = [sideOf(one, usesOpacity), sideOf(other, usesOpacity)];
  if (!a || !b) return undefined;
  if (!isWithin(a.mass.spreadX / a.mass.spreadY, b.mass.spreadX / b.mass.spreadY, MOST_STRETCH)) {
    return undefined;
  }
  const difference = quickDifference(a, b, usesOpacity);
  return difference > MOST.quick ? undefined : { a, b, usesOpacity, difference };
}

/** Under 1 for copies of one picture, and the less the more alike they are. */
export function differenceOf(one: PictureFingerprint, other: PictureFingerprint): number {
  const candidates = candidatesOf(one, other);
  if (!candidates) return Infinity;
  const { a, b, usesOpacity } = candidates;
  const overlay = overlayOf(a, b, usesOpacity);
  const noiseAt = (cells: number): number => Math.max(noiseOf(a, cells), noiseOf(b, cells));
  const { patch, overall, hue } = colorDifferences(overlay.within(CELLS.color), {
    usesOpacity,
    noise: mayBeSmeared(a, b) || mayBeSmeared(b, a) ? noiseAt(CELLS.color) : 0,
  });
  const inColor = Math.max(patch / MOST.patch, overall / MOST.overall, hue / MOST.hue);
  if (inColor >= 1) return inColor;
  const shape = shapeDifference(overlay.within(CELLS.shape), { usesOpacity, noise: noiseAt(CELLS.shape) });
  if (shape >= MOST.shape) return NEAR_MISS;
  // This measure tells a sister logo from a copy, but not a good copy from a poor one.
  if (spotDifference(overlay.inOwnCells(), usesOpacity) >= MOST.spot) return NEAR_MISS;
  return Math.max(inColor, shape / MOST.shape);
}

const isWithin = (one: number, other: number, factor: number): boolean =>
  Math.max(one, other) <= factor * Math.min(one, other);

/** Without opacity, a fingerprint is taken as it shows on white. That must not hide any outlying part of it. */
function sideOf(fingerprint: PictureFingerprint, usesOpacity: boolean): Side | undefined {
  const mass = usesOpacity ? fingerprint.silhouette : fingerprint.tone;
  if (!mass || Math.max(fingerprint.width, fingerprint.height) * fingerprint.pixelsPerCell < LEAST_PIXELS) {
    return undefined;
  }
  const losesInk =
    fingerprint.hasWhiteInk &&
    areaOf(mass.bounds) < LEAST_LEFT_ON_WHITE * fingerprint.width * fingerprint.height;
  return losesInk ? undefined : { fingerprint, mass };
}

/** A coloured box is part of the picture, so it must have the same colour, and be about as full. */
function areLikeBoxes(one: PictureFingerprint, other: PictureFingerprint): boolean {
  const [a, b] = [one.inner ?? one, other.inner ?? other];
  return (
    a.ground.every((value, at) => Math.abs(value - (b.ground[at] ?? 0)) <= MOST_GROUND_DIFFERENCE) &&
    isWithin(areaOf(a.extent) / areaOf(one.extent), areaOf(b.extent) / areaOf(other.extent), 2.5)
  );
}

/** Any picture but a cut-out may once have been a JPEG. That never makes it paler. */
const mayBeSmeared = (side: Side, other: Side): boolean =>
  !side.fingerprint.isCutOut && side.mass.density > 0.9 * other.mass.density;

/** A cut-out has the noise of resampling, but not that of JPEG. Both even out over the pixels of a cell. */
function noiseOf({ fingerprint, mass }: Side, cells: number): number {
  const { width, height } = sizeOf(mass.bounds);
  return (
    (fingerprint.isCutOut ? 0.5 : 1) *
    Math.min(1, cells / (Math.max(width, height) * fingerprint.pixelsPerCell))
  );
}

const quickGrids = new WeakMap<Mass, Grid>();

function quickGridOf({ fingerprint, mass }: Side): Grid {
  const size = { width: CELLS.quick, height: CELLS.quick };
  const grid = quickGrids.get(mass) ?? briefSamplerOf(fingerprint).sample(around(mass, QUICK_AREA), size);
  quickGrids.set(mass, grid);
  return grid;
}

function quickDifference(a: Side, b: Side, usesOpacity: boolean): number {
  const [one, other] = [quickGridOf(a).cells, quickGridOf(b).cells];
  let [difference, sum] = [0, 0];
  for (let at = 0; at < one.length; at++) {
    if (at % CHANNELS === ALPHA && !usesOpacity) continue;
    difference += Math.abs((one[at] ?? 0) - (other[at] ?? 0));
    sum += Math.abs(one[at] ?? 0) + Math.abs(other[at] ?? 0);
  }
  return difference / (sum / 2);
}
