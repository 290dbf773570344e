import type { Frame } from '../../../lib/index.js';
import { centreOf, sideByThirds, sizeOf, type Bounds } from '../../../lib/office/drawing/geometry.js';

/** Of the room that is left, the share that centres. */
export const MIDDLE = 0.5;
/** A figure that is centred exactly seems to hang low. */
export const OPTICAL_MIDDLE = 0.35;

/** An even scaling about the slide's corner, and then a shift. */
export interface Move {
  readonly scale: number;
  readonly x: number;
  readonly y: number;
}

export const movedFrame = (frame: Frame, { scale, x, y }: Move): Frame => ({
  ...frame,
  x: frame.x * scale + x,
  y: frame.y * scale + y,
  width: frame.width * scale,
  height: frame.height * scale,
});

export const moved = ({ left, top, right, bottom }: Bounds, { scale, x, y }: Move): Bounds => ({
  left: left * scale + x,
  top: top * scale + y,
  right: right * scale + x,
  bottom: bottom * scale + y,
});

/** For a room of no size. A scale of 0 or less would make a damaged file. */
const LEAST_SCALE = 0.01;

export function scaleToFit(ink: Bounds, room: Bounds): number {
  const [has, needs] = [sizeOf(room), sizeOf(ink)];
  return Math.max(LEAST_SCALE, Math.min(has.width / (needs.width || 1), has.height / (needs.height || 1)));
}

/** `across` and `down` share out the room that is left: 0 puts the ink at the left or top, and 0.5 in the middle. */
export function moveInto(
  ink: Bounds,
  room: Bounds,
  mostScale = Infinity,
  across = MIDDLE,
  down = MIDDLE,
): Move {
  const scale = Math.min(mostScale, scaleToFit(ink, room));
  return {
    scale,
    x: room.left + across * (sizeOf(room).width - scale * sizeOf(ink).width) - scale * ink.left,
    y: room.top + down * (sizeOf(room).height - scale * sizeOf(ink).height) - scale * ink.top,
  };
}

/** Onto a slide of another size. What lay at an edge, or beyond it, keeps its distance from that edge. */
export function moveToSamePlace(bounds: Bounds, from: Bounds, to: Bounds): Move {
  const { x, y } = centreOf(bounds);
  return moveInto(from, to, Infinity, sideByThirds(x, from.right), sideByThirds(y, from.bottom));
}
