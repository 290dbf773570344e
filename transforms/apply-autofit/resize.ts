import { pointOn, type Frame } from '../../lib/index.js';
import { NO_FRAME } from '../../lib/office/drawing/geometry.js';
import { alongFrame } from '../../lib/office/drawing/groups.js';
import { shareAbove, shareToLeft } from '../../lib/office/drawing/layout/place-lines.js';
import { FULL_SIZE } from '../../lib/office/drawing/layout/steps.js';
import { alongText, textArea, textTurns } from '../../lib/office/drawing/layout/text-area.js';
import { layOut, type Size, type TextBlock } from '../../lib/office/drawing/layout/text-block.js';
import type { TextBox } from '../../lib/office/drawing/layout/text-box.js';

/** PowerPoint sizes a box this much taller than it lays the text out: 21.81 pt for a line of 21.6. */
const HEADROOM = 1.0098;
const MOST_ROUNDS = 30;
const CLOSE_ENOUGH = 0.001;

/** The size at which the shape just holds its text. A rounded shape's text area changes with it, hence the rounds. */
export function fittedSize({ box, size, text }: TextBox): Size {
  let { width, height } = alongText(box, size);
  let enough: Size | undefined;
  let needed: TextBlock | undefined;
  for (let round = 0, lastWidth = NaN; round < MOST_ROUNDS; round++) {
    const area = textArea(box, alongText(box, { width, height }));
    if (!needed || (box.wrap && area.width !== lastWidth)) {
      needed = layOut(text.paragraphs, box, area.width, FULL_SIZE);
    }
    lastWidth = area.width;
    const [wider, taller] = [
      box.wrap ? 0 : needed.width - area.width,
      needed.height * HEADROOM - area.height,
    ];
    if (Math.max(wider, taller) < 1) enough = { width, height };
    if (Math.abs(wider) + Math.abs(taller) < CLOSE_ENOUGH) break;
    width += wider;
    height += taller;
  }
  return enough ? alongText(box, enough) : size;
}

/** Keeps each side that is within the model's tolerance of what it has. */
export function withTolerance({ size, box }: TextBox, fitted: Size): Size {
  const [has, wants] = [alongText(box, size), alongText(box, fitted)];
  const settle = (own: number, wanted: number, share: number): number =>
    Math.abs(own - wanted) <= Math.max(1, own * share) ? own : wanted;
  return alongText(box, {
    width: settle(has.width, wants.width, 0.04),
    height: settle(has.height, wants.height, 0.02),
  });
}

/** The frame for a new size, such that the text stays where it is anchored. */
export function anchoredFrame({ box, frame, size, groupScale, text }: TextBox, wanted: Size): Frame {
  const growth = alongText(box, { width: wanted.width - size.width, height: wanted.height - size.height });
  const align = text.paragraphs[0]?.style.align;
  const [along, across] = [0.5 - shareToLeft(align), 0.5 - shareAbove(box)];
  const reversed = box.direction === 'mongolianVert' ? -1 : 1;
  // Text is never mirrored: a shape flipped upside down turns it half round instead.
  const rotation = frame.rotation + textTurns(box) * 90 + (frame.flipV ? 180 : 0);
  const shift = pointOn(
    { ...NO_FRAME, rotation },
    { x: growth.width * along, y: growth.height * across * reversed },
  );

  const stretch = alongFrame(groupScale, frame);
  const [width, height] = [Math.max(0, wanted.width / stretch.x), Math.max(0, wanted.height / stretch.y)];
  const x = frame.x + shift.x / groupScale.x - (width - frame.width) / 2;
  const y = frame.y + shift.y / groupScale.y - (height - frame.height) / 2;
  return { ...frame, x, y, width, height };
}
