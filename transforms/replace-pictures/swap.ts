// Where the new picture goes in the place of the old. Places are in fractions of the old picture's frame.
import type { Frame, Point } from '../../lib/index.js';
import { clipped, type Bounds } from '../../lib/office/drawing/geometry.js';
import { orientedSize, UPRIGHT } from '../../lib/pictures/orientation.js';
import { mapped, sizeOf, WHOLE, type Size } from '../../lib/pictures/raster.js';
import type { NewPicture } from './load-rules.js';
import type { Match } from './matcher.js';

export interface Swap extends Match {
  /** The part of the old picture that showed. */
  readonly shown: Bounds;
  /** The relationships to the new picture. Without one, the old picture is removed. */
  readonly id: string | undefined;
  readonly svgId: string | undefined;
}

/** Which side of the old ink the new picture keeps to: 0 is the left or top, and 1 the right or bottom. */
export type Alignment = Point;

export const CENTRED: Alignment = { x: 0.5, y: 0.5 };

const [QUARTER_TURN, FULL_TURN] = [90, 360];

/** Where the old ink lay. `filled` is the part of the frame that the picture was stretched over. */
export function inkInFrame({ ink, shown }: Swap, filled = WHOLE): Bounds {
  const inside = clipped(mapped(ink, shown, filled), WHOLE);
  return inside.left < inside.right && inside.top < inside.bottom ? inside : WHOLE;
}

/** The largest place for the new picture within `room`, in a frame of that size. */
export function fitted({ aspect }: NewPicture, room: Bounds, frame: Size, alignment: Alignment): Bounds {
  const free = sizeOf(room);
  const roomAspect = (free.width * frame.width) / (free.height * frame.height) || aspect;
  const width = free.width * Math.min(1, aspect / roomAspect);
  const height = free.height * Math.min(1, roomAspect / aspect);
  const left = room.left + alignment.x * (free.width - width);
  const top = room.top + alignment.y * (free.height - height);
  return { left, top, right: left + width, bottom: top + height };
}

/** For a frame that must keep its size: the crop, with margins added, that shows the new picture in that place. */
export const paddedCrop = ({ shown }: NewPicture, place: Bounds): Bounds => mapped(WHOLE, place, shown);

/** Where no frame is stated, the old picture is taken to have been unstretched. */
export function naturalFrameOf({ size, shown }: Swap): Size {
  return {
    width: (size?.width ?? 1) * sizeOf(shown).width,
    height: (size?.height ?? 1) * sizeOf(shown).height,
  };
}

/**
 * A frame that was turned to show its picture upright must not turn the new one. This is the frame that covers the same
 * place, with only the turn that was seen. Undefined if the frame suits the new picture as it is.
 */
export function uprightFrameOf(frame: Frame, { orientation }: Swap): Frame | undefined {
  const { rotation, flipH, flipV } = frame;
  const isTurned = Math.round(rotation / QUARTER_TURN) % 4 !== 0 || flipH || flipV;
  if (orientation === UPRIGHT || !isTurned) return undefined;
  // A flip from top to bottom is a half turn and a flip from left to right. In a mirror, a turn goes the other way.
  const isMirrored = (flipH !== flipV) !== orientation.isMirrored;
  const quarterTurns = (flipV ? 2 : 0) + (isMirrored ? 1 : -1) * orientation.quarterTurns;
  const { width, height } = orientedSize(frame, orientation);
  return {
    x: frame.x + (frame.width - width) / 2,
    y: frame.y + (frame.height - height) / 2,
    width,
    height,
    rotation: (((rotation + quarterTurns * QUARTER_TURN) % FULL_TURN) + FULL_TURN) % FULL_TURN,
    flipH: isMirrored,
    flipV: false,
  };
}
