// Areas on a slide, in points. Nearly all are upright rectangles, which take no polygon.
import { pointOn, type Point } from './groups.js';
import type { Frame } from './styles/box-style.js';

export interface Bounds {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

export type Polygon = readonly Point[];

/** A convex polygon. Without corners, it is its bounds. */
export interface Piece extends Bounds {
  readonly corners: Polygon | undefined;
}

/** Some pieces that do not overlap each other, or hardly, and the bounds of them all. */
export interface Region extends Bounds {
  readonly pieces: readonly Piece[];
  readonly area: number;
}

/** A rectangle in a frame's own coordinates, by default all of it, as it lies on the slide. */
export function rectangleOn(
  frame: Frame,
  left = 0,
  top = 0,
  right = frame.width,
  bottom = frame.height,
): Piece {
  const { x, y, rotation, flipH, flipV } = frame;
  if (rotation === 0 && !flipH && !flipV) {
    return { left: x + left, top: y + top, right: x + right, bottom: y + bottom, corners: undefined };
  }
  const piece = pieceOf(cornersOf({ left, top, right, bottom }).map((corner) => pointOn(frame, corner)));
  return rotation % 90 === 0 ? { ...piece, corners: undefined } : piece;
}

export function pieceOf(corners: Polygon): Piece {
  const [xs, ys] = [corners.map(({ x }) => x), corners.map(({ y }) => y)];
  return {
    left: Math.min(...xs),
    top: Math.min(...ys),
    right: Math.max(...xs),
    bottom: Math.max(...ys),
    corners,
  };
}

export function regionOf(pieces: readonly Piece[]): Region {
  let left = Infinity,
    top = Infinity,
    right = -Infinity,
    bottom = -Infinity,
    area = 0;
  for (const piece of pieces) {
    left = Math.min(left, piece.left);
    top = Math.min(top, piece.top);
    right = Math.max(right, piece.right);
    bottom = Math.max(bottom, piece.bottom);
    area += piece.corners
      ? Math.abs(signedArea(piece.corners))
      : (piece.right - piece.left) * (piece.bottom - piece.top);
  }
  return { left, top, right, bottom, pieces, area };
}

export function joined(regions: readonly Region[]): Region {
  if (regions.length === 1) return regions[0] as Region;
  const pieces = [];
  for (const region of regions) for (const piece of region.pieces) pieces.push(piece);
  return regionOf(pieces);
}

export const sizeOf = ({ left, top, right, bottom }: Bounds): { width: number; height: number } => ({
  width: right - left,
  height: bottom - top,
});

export const areaOf = (bounds: Bounds): number => sizeOf(bounds).width * sizeOf(bounds).height;

export const centreOf = ({ left, top, right, bottom }: Bounds): Point => ({
  x: (left + right) / 2,
  y: (top + bottom) / 2,
});

export const grown = ({ left, top, right, bottom }: Bounds, by: number): Bounds => ({
  left: left - by,
  top: top - by,
  right: right + by,
  bottom: bottom + by,
});

/** The bounds of them all. Undefined if there are none. */
export function around(all: readonly (Bounds | undefined)[]): Bounds | undefined {
  return all.reduce(
    (one, other) =>
      one && other
        ? {
            left: Math.min(one.left, other.left),
            top: Math.min(one.top, other.top),
            right: Math.max(one.right, other.right),
            bottom: Math.max(one.bottom, other.bottom),
          }
        : (one ?? other),
    undefined,
  );
}

/** The part of `bounds` that lies in `window`. It has no area if they are apart. */
export function clipped(bounds: Bounds, window: Bounds): Bounds {
  const [left, top] = [Math.max(bounds.left, window.left), Math.max(bounds.top, window.top)];
  return {
    left,
    top,
    right: Math.max(left, Math.min(bounds.right, window.right)),
    bottom: Math.max(top, Math.min(bounds.bottom, window.bottom)),
  };
}

export const frameAt = (bounds: Bounds): Frame => ({
  x: bounds.left,
  y: bounds.top,
  ...sizeOf(bounds),
  rotation: 0,
  flipH: false,
  flipV: false,
});

export const NO_FRAME = frameAt({ left: 0, top: 0, right: 0, bottom: 0 });

export function touches(one: Bounds, other: Bounds): boolean {
  return one.left < other.right && other.left < one.right && one.top < other.bottom && other.top < one.bottom;
}

export function contains(outer: Bounds, inner: Bounds): boolean {
  return (
    outer.left <= inner.left &&
    inner.right <= outer.right &&
    outer.top <= inner.top &&
    inner.bottom <= outer.bottom
  );
}

export const holds = (bounds: Bounds, { x, y }: Point): boolean =>
  contains(bounds, { left: x, top: y, right: x, bottom: y });

/** By the even-odd rule, so a polygon need not be convex, and one inside another is a hole. */
export function encloses(polygons: readonly Polygon[], { x, y }: Point): boolean {
  let isInside = false;
  for (const polygon of polygons) {
    let from = polygon.at(-1) as Point;
    for (const to of polygon) {
      const straddles = from.y > y !== to.y > y;
      if (straddles && x < from.x + ((to.x - from.x) * (y - from.y)) / (to.y - from.y)) isInside = !isInside;
      from = to;
    }
  }
  return isInside;
}

export function sharedArea(one: Region, other: Region): number {
  if (!touches(one, other)) return 0;
  let area = 0;
  for (const piece of one.pieces) {
    if (!touches(piece, other)) continue;
    for (const window of other.pieces) if (touches(piece, window)) area += sharedByPieces(piece, window);
  }
  return area;
}

function sharedByPieces(one: Piece, other: Piece): number {
  if (one.corners ?? other.corners) {
    return Math.abs(signedArea(clip(one.corners ?? cornersOf(one), other.corners ?? cornersOf(other))));
  }
  const width = Math.min(one.right, other.right) - Math.max(one.left, other.left);
  return width * (Math.min(one.bottom, other.bottom) - Math.max(one.top, other.top));
}

export function cornersOf({ left, top, right, bottom }: Bounds): Polygon {
  return [
    { x: left, y: top },
    { x: right, y: top },
    { x: right, y: bottom },
    { x: left, y: bottom },
  ];
}

function signedArea(polygon: Polygon): number {
  let twice = 0;
  let from = polygon.at(-1) as Point;
  for (const to of polygon) {
    twice += from.x * to.y - to.x * from.y;
    from = to;
  }
  return twice / 2;
}

/** Sutherland and Hodgman's algorithm: what lies outside each edge of the window is cut away in turn. */
function clip(polygon: Polygon, window: Polygon): Polygon {
  const turn = Math.sign(signedArea(window));
  let kept = turn === 0 ? [] : polygon;
  let from = window.at(-1) as Point;
  for (const to of window) {
    const { x, y } = from;
    kept = cutAlong(kept, (point) => turn * ((to.x - x) * (point.y - y) - (to.y - y) * (point.x - x)));
    from = to;
  }
  return kept;
}

/** The part in which `depthOf` is not below 0. */
function cutAlong(polygon: Polygon, depthOf: (point: Point) => number): Polygon {
  const kept: Point[] = [];
  let from = polygon.at(-1) as Point;
  for (const to of polygon) {
    const [was, is] = [depthOf(from), depthOf(to)];
    const share = was / (was - is);
    if (was < 0 !== is < 0) {
      kept.push({ x: from.x + (to.x - from.x) * share, y: from.y + (to.y - from.y) * share });
    }
    if (is >= 0) kept.push(to);
    from = to;
  }
  return kept;
}

/** By the third of the page that a thing's middle lies in. */
export const sideByThirds = (middle: number, length: number): number =>
  middle < length / 3 ? 0 : middle > (2 * length) / 3 ? 1 : 0.5;
