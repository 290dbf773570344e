// Shares a layout's room between a text that flows and a figure beside, above or under it.
import { clamp } from '../../../lib/clamp.js';
import { sizeOf, type Bounds } from '../../../lib/office/drawing/geometry.js';
import { MIDDLE, moved, moveInto, OPTICAL_MIDDLE, type Move } from '../slide/move.js';
import type { Layout } from '../template/layout.js';
import type { Side } from './columns.js';
import { MOST_GROWTH, naturalScale, type Stage } from './stage.js';

/** Of the slide's height, between a text and a figure. */
const GAP = 0.025;
/** Of the room, for a text beside a figure. */
const TEXT_SHARE = { least: 0.36, most: 0.75 };
/** Of the spare height. A figure beside a text starts near its first line. */
const ABOVE_FIGURE = 0.15;
/** A figure above or under a text takes room from it, and so grows less than others. */
const MOST_STACKED_GROWTH = 1.1;

export interface Split {
  readonly text: Bounds;
  readonly figure: Bounds;
  readonly move: Move;
}

/** The figure gets the share of the room that it had, or less if it needs less, and the text gets the rest. */
export function splitRoom(
  room: Bounds,
  side: Side,
  figure: Bounds,
  text: Bounds,
  stage: Stage,
  layout: Layout,
): Split {
  const isBeside = side === 'left' || side === 'right';
  const length = (bounds: Bounds): number => sizeOf(bounds)[isBeside ? 'width' : 'height'];
  const natural = naturalScale(stage, layout);
  const gap = GAP * layout.slide.bottom;
  const share = length(text) / (length(text) + length(figure));
  const forText =
    (isBeside ? clamp(share, TEXT_SHARE.least, TEXT_SHARE.most) : share) * (length(room) - gap) +
    (isBeside ? 0 : 2 * gap);
  const inner = ({ left: 'right', right: 'left', top: 'bottom', bottom: 'top' } as const)[side];
  const towards = side === 'right' || side === 'bottom' ? 1 : -1;
  const figureRoom = { ...room, [inner]: room[inner] + towards * (forText + gap) };
  // A figure under a short text follows it, and one beside a text keeps to the margin.
  const [across, down] = isBeside
    ? [(towards + 1) / 2, ABOVE_FIGURE]
    : [MIDDLE, side === 'top' ? 0 : OPTICAL_MIDDLE];
  const move = moveInto(
    figure,
    figureRoom,
    natural * (isBeside ? MOST_GROWTH : MOST_STACKED_GROWTH),
    across,
    down,
  );
  return { figure: figureRoom, move, text: { ...room, [side]: moved(figure, move)[inner] - towards * gap } };
}
