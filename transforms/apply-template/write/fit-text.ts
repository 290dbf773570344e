// Makes titles, bodies and footers fit their new placeholders.
import type { Element, Part } from '../../../lib/index.js';
import { frameAt, sizeOf, type Bounds } from '../../../lib/office/drawing/geometry.js';
import type { TextMeasurer } from '../../../lib/office/drawing/layout/measure-text.js';
import { FULL_SIZE, stepOf, type Step } from '../../../lib/office/drawing/layout/steps.js';
import { textArea } from '../../../lib/office/drawing/layout/text-area.js';
import { cutWordsOf, layOut, withoutEmptyEnd } from '../../../lib/office/drawing/layout/text-block.js';
import { bakeStep, writeMode, writeStep } from '../../../lib/office/drawing/layout/write-fit.js';
import { writeFrame } from '../../../lib/office/drawing/write-frame.js';
import { sum } from '../../../lib/sum.js';
import type { SlidePlan } from '../plan/slide-plan.js';
import { titleBottomAt, titleSizesOf } from '../plan/title-sizes.js';
import type { Slot } from '../template/layout.js';
import { tighten } from './hold-text.js';

export interface Body {
  readonly shape: Element;
  readonly slot: Slot;
  readonly bounds: Bounds;
  /** Where it may go if it is short of room. Bodies side by side have as many. */
  readonly spare: readonly Bounds[];
  /** Most of its letters had this share of the size that they now inherit. */
  readonly oldShare: number;
}

/** The bounds of a font scale. `least` wins. */
export interface Scales {
  readonly least: number;
  readonly most: number;
}

/** PowerPoint's own scales down to 70%, and then finer steps than it takes. */
const SCALES = [1, 0.925, 0.85, 0.775, 0.7, 0.65, 0.6, 0.55, 0.5, 0.45, 0.4, 0.35, 0.3, 0.25];
/** Between the first of those. */
const SCALE_STEP = 0.075;
/** PowerPoint takes up to a fifth off the line spacing, which looks cramped. */
const LINE_REDUCTION = 0.1;
/** A template that is set tightly loses no spacing. */
const STEPS = {
  usual: [FULL_SIZE, ...SCALES.map((fontScale) => stepOf({ fontScale, lineReduction: LINE_REDUCTION }))],
  tight: SCALES.map((fontScale) => stepOf({ fontScale, lineReduction: 0 })),
};
/** A text leaves the template's place rather than get smaller than this share of its old size. */
const LEAST_SHARE_IN_SLOT = 0.92;
/** A text that cannot have the template's size is not blown up to fill its place. */
const MOST_GROWTH = 1.15;
/** A word of this many letters may be cut. */
const LONG_WORD = 25;
/** Below this scale, gaps and indents shrink too. */
const TIGHT = 0.8;
/** For a viewer that draws the font wider than it is. */
const SPARE_WIDTH = 0.04;
/** Text is not made smaller than this scale for the sake of looks, only to fit. */
export const LEAST_CHOSEN_SCALE = 0.5;
/** In points: how far a title may pass the floor that its plan gave it, which was measured from plain text. */
const TITLE_SLACK = 2;

export function fitTitle(
  shape: Element,
  slot: Slot,
  { layout, titleSize, titleFloor }: SlidePlan,
  part: Part,
  measurer: TextMeasurer,
): void {
  const style = part.inherited.shape(shape);
  const { paragraphs } = measurer.measure(style);
  const stated = slot.style.run.size;
  const sizes = titleSizesOf(slot).filter((size) => size <= titleSize);
  const fitting = sizes.find(
    (size) => (titleBottomAt(size, paragraphs, slot, layout) ?? NaN) <= titleFloor + TITLE_SLACK,
  );
  const size = fitting ?? sizes.at(-1) ?? stated;
  if (size < stated) bakeStep(style, stepOf({ fontScale: size / stated, lineReduction: 0 }), part);
  // A box that follows its text would leave the template's place.
  if (style.box.autofit === 'resize') writeMode(style, 'a:noAutofit');
}

/** Bodies side by side shrink together. */
export function fitBodies(
  bodies: readonly Body[],
  part: Part,
  measurer: TextMeasurer,
  scales: Scales = { least: 0, most: 1 },
): void {
  let fit = findFit(bodies, part, measurer, scales);
  if (fit.step.fontScale < TIGHT) {
    for (const { shape } of bodies) tighten(part.inherited.shape(shape), fit.step.fontScale, part);
    fit = findFit(bodies, part, measurer, scales);
  }
  for (const { shape, slot, bounds, spare } of bodies) {
    const place = [bounds, ...spare][fit.place] ?? bounds;
    const [style, properties] = [part.inherited.shape(shape), shape.child('p:spPr')];
    if (properties && place !== slot.bounds) writeFrame(properties, frameAt(place));
    if (fit.step !== FULL_SIZE || style.box.autofit === 'resize') writeStep(style, fit.step, part);
  }
}

/** `place` counts through a body's own bounds and its spare ones. */
function findFit(
  bodies: readonly Body[],
  part: Part,
  measurer: TextMeasurer,
  { least, most }: Scales,
): { step: Step; place: number } {
  const tests = bodies.map((body) => fitTestOf(body, part, measurer));
  const oldShare = Math.max(...bodies.map((body) => body.oldShare));
  const { slot, bounds, spare = [] }: Partial<Body> = bodies[0] ?? {};
  const isBesideFigure = bounds !== slot?.bounds && spare.length === 0;
  const steps = STEPS[(slot?.style.lineSpacing.value ?? 1) < 1 ? 'tight' : 'usual'].filter(
    ({ fontScale }) => fontScale >= least,
  );
  for (const step of steps) {
    const { fontScale } = step;
    const keepsSize = fontScale === 1 && !isBesideFigure;
    const isTooLarge =
      fontScale > most || (!keepsSize && fontScale > Math.max(LEAST_CHOSEN_SCALE, MOST_GROWTH * oldShare));
    if (isTooLarge && step !== steps.at(-1)) continue;
    const mayMove =
      slot?.type === 'subTitle' || (fontScale < 1 && fontScale < LEAST_SHARE_IN_SLOT * oldShare + SCALE_STEP);
    for (let place = 0; place <= (mayMove ? spare.length : 0); place++) {
      if (tests.every((fits) => fits(place, step))) return { step, place };
    }
  }
  return { step: steps.at(-1) as Step, place: Math.min(1, spare.length) };
}

function fitTestOf(
  { shape, bounds, spare }: Body,
  part: Part,
  measurer: TextMeasurer,
): (place: number, step: Step) => boolean {
  const style = part.inherited.shape(shape);
  const paragraphs = withoutEmptyEnd(measurer.measure(style).paragraphs);
  return (place, step) => {
    const area = textArea(style.box, sizeOf(spare[place - 1] ?? bounds));
    const block = layOut(paragraphs, style.box, area.width * (1 - SPARE_WIDTH), step);
    if (block.width > area.width || cutWordsOf(block).some((word) => word.length < LONG_WORD)) return false;
    // Some viewers start a long address on a line of its own.
    const addresses = block.rows.filter(({ line }) => line.wraps && line.paragraph.text.includes('://'));
    return (
      block.rows.length === 1 || block.height + sum(addresses.map(({ height }) => height / 2)) <= area.height
    );
  };
}
