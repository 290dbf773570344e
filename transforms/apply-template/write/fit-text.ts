// Makes titles, bodies and footers fit their new placeholders.
import type { Element, Part } from '../../../lib/index.js';
import { frameAt, sizeOf, type Bounds } from '../../../lib/office/drawing/geometry.js';
import type { TextMeasurer } from '../../../lib/office/drawing/layout/measure-text.js';
import { stepOf, type Step } from '../../../lib/office/drawing/layout/steps.js';
import { textArea } from '../../../lib/office/drawing/layout/text-area.js';
import { cutWordsOf, layOut, withoutEmptyEnd } from '../../../lib/office/drawing/layout/text-block.js';
import { bakeStep, writeMode, writeStep } from '../../../lib/office/drawing/layout/write-fit.js';
import { writeFrame } from '../../../lib/office/drawing/write-frame.js';
import { titleFits, titleSizesOf } from '../plan/title-sizes.js';
import type { Layout, Slot } from '../template/layout.js';

export interface Body {
  readonly shape: Element;
  readonly slot: Slot;
  readonly bounds: Bounds;
  readonly lowest: number;
}

export interface Fit {
  readonly step: Step;
  readonly fits: boolean;
}

/** PowerPoint also takes a fifth off the line spacing, which looks cramped in a template that is set tightly already. */
const STEPS = [100, 92.5, 85, 77.5, 70, 65, 60, 55, 50, 45, 40, 35, 30, 25].flatMap((percent) =>
  (percent === 100 ? [0, 0.1] : [0.1]).map((lineReduction) =>
    stepOf({ fontScale: percent / 100, lineReduction }),
  ),
);
/** A text that would have to shrink below this share uses the free room under its placeholder. */
const LEAST_SCALE_IN_SLOT = 0.75;
/** For a viewer that draws the font wider than it is. */
const SPARE_WIDTH = 0.03;

/** Returns whether it fits. */
export function fitTitle(
  shape: Element,
  slot: Slot,
  layout: Layout,
  shared: number,
  part: Part,
  measurer: TextMeasurer,
): boolean {
  const style = part.inherited.shape(shape);
  const { paragraphs } = measurer.measure(style);
  const stated = slot.style.run.size;
  const sizes = titleSizesOf(slot).filter((size) => size <= shared);
  const fitting = sizes.find((size) => titleFits(paragraphs, slot, layout, size));
  const size = fitting ?? sizes.at(-1) ?? stated;
  if (size < stated) bakeStep(style, stepOf({ fontScale: size / stated, lineReduction: 0 }), part);
  // A box that follows its text would leave the template's place.
  if (style.box.autofit === 'resize') writeMode(style, 'a:noAutofit');
  return fitting !== undefined;
}

/** Bodies side by side shrink together. */
export function fitBodies(bodies: readonly Body[], part: Part, measurer: TextMeasurer): Fit {
  const measured = bodies.map((body) => {
    const style = part.inherited.shape(body.shape);
    const paragraphs = withoutEmptyEnd(measurer.measure(style).paragraphs);
    function fitsIn(bounds: Bounds, step: Step): boolean {
      const area = textArea(style.box, sizeOf(bounds));
      const block = layOut(paragraphs, style.box, area.width * (1 - SPARE_WIDTH), step);
      const cutsWords = cutWordsOf(block).some((word) => word.length < 25);
      return (
        (block.height <= area.height || block.rows.length === 1) && block.width <= area.width && !cutsWords
      );
    }
    const extended = { ...body.bounds, bottom: Math.max(body.lowest, body.bounds.bottom) };
    const mayExtend = (step: Step): boolean =>
      style.box.autofit === 'resize' ||
      body.slot.type === 'subTitle' ||
      step.fontScale < LEAST_SCALE_IN_SLOT + 0.1;
    const boundsAt = (step: Step): Bounds | undefined =>
      [body.bounds, ...(mayExtend(step) ? [extended] : [])].find((bounds) => fitsIn(bounds, step));
    return { body, style, boundsAt, extended };
  });
  const fitting = STEPS.find((step) => measured.every(({ boundsAt }) => boundsAt(step)));
  const step = fitting ?? (STEPS.at(-1) as Step);
  for (const { body, style, boundsAt, extended } of measured) {
    const bounds = boundsAt(step) ?? extended;
    const properties = body.shape.child('p:spPr');
    if (properties && bounds !== body.slot.bounds) writeFrame(properties, frameAt(bounds));
    if (step !== STEPS[0] || style.box.autofit === 'resize') writeStep(style, step, part);
  }
  return { step, fits: fitting !== undefined };
}
