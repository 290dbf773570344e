// Shares a layout's room between a text that flows and a figure beside, above or under it.
import { sizeOf, type Bounds } from '../../../lib/office/drawing/geometry.js';
import { moved, moveInto, type Move } from '../slide/move.js';
import type { Layout } from '../template/layout.js';
import type { Side } from './columns.js';
import { MOST_GROWTH, naturalScale, type Stage } from './stage.js';

/** Of the slide's height, between a text and a figure. */
const GAP = 0.025;
/** Of the room, for a text beside a figure. */
const TEXT_SHARE = { least: 0.36, most: 0.75 };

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
    (isBeside ? Math.min(TEXT_SHARE.most, Math.max(TEXT_SHARE.least, share)) : share) * (length(room) - gap) +
    (isBeside ? 0 : 2 * gap);
  const inner = ({ left: 'right', right: 'left', top: 'bottom', bottom: 'top' } as const)[side];
  const towards = side === 'right' || side === 'bottom' ? 1 : -1;
  const figureRoom = { ...room, [inner]: room[inner] + towards * (forText + gap) };
  // A figure under a short text follows it, and one beside a text keeps to the margin.
  const [across, down] = isBeside ? [(towards + 1) / 2, 0.15] : [0.5, side === 'top' ? 0 : 0.35];
  const move = moveInto(figure, figureRoom, natural * (isBeside ? MOST_GROWTH : 1.1), across, down);
  return { figure: figureRoom, move, text: { ...room, [side]: moved(figure, move)[inner] - towards * gap } };
}
