// Convex polygons on a slide, in points.
import { pointOn, type Frame, type Point } from '../../lib/index.js';

export interface Bounds {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

export type Polygon = readonly Point[];

/** Some convex polygons that do not overlap each other, or hardly. */
export interface Region {
  readonly pieces: readonly { readonly corners: Polygon; readonly bounds: Bounds }[];
  readonly bounds: Bounds;
  readonly area: number;
}

/** A rectangle in a frame's own coordinates, by default all of it, as it lies on the slide. */
export function cornersOf(
  frame: Frame,
  { left, top, right, bottom }: Bounds = { left: 0, top: 0, right: frame.width, bottom: frame.height },
): Polygon {
  return [
    pointOn(frame, { x: left, y: top }),
    pointOn(frame, { x: right, y: top }),
    pointOn(frame, { x: right, y: bottom }),
    pointOn(frame, { x: left, y: bottom }),
  ];
}

export function boundsOf(points: Polygon): Bounds {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const { x, y } of points) {
    left = Math.min(left, x);
    top = Math.min(top, y);
    right = Math.max(right, x);
    bottom = Math.max(bottom, y);
  }
  return { left, top, right, bottom };
}

export function regionOf(polygons: readonly Polygon[]): Region {
  return {
    pieces: polygons.map((corners) => ({ corners, bounds: boundsOf(corners) })),
    bounds: boundsOf(polygons.flat()),
    area: polygons.reduce((sum, polygon) => sum + Math.abs(signedArea(polygon)), 0),
  };
}

export function touches(one: Bounds, other: Bounds): boolean {
  return one.left < other.right && other.left < one.right && one.top < other.bottom && other.top < one.bottom;
}

export function sharedArea(one: Region, other: Region): number {
  if (!touches(one.bounds, other.bounds)) return 0;
  let area = 0;
  for (const piece of one.pieces) {
    for (const window of other.pieces) {
      if (touches(piece.bounds, window.bounds)) {
        area += Math.abs(signedArea(clip(piece.corners, window.corners)));
      }
    }
  }
  return area;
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
