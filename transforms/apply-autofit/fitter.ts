import {
  Groups,
  type Element,
  type Inheritance,
  type Part,
  type ShapeStyle,
  type Visitor,
} from '../../lib/index.js';
import { isTemplate, shapeName } from '../shared/handlers.js';
import { cutWordMessage, isOrdinaryWord } from './break-points.js';
import { FontNotes } from './font-notes.js';
import { TextMeasurer } from './measure-text.js';
import type { FontLibrary } from './metrics/font-library.js';
import { anchoredFrame, fittedSize, leavesSlide, withTolerance, writeFrame } from './resize.js';
import { isSameText } from './same-text.js';
import { compareSteps, FULL_SIZE, type Step } from './steps.js';
import { tableHandlers } from './tables.js';
import { alongText } from './text-area.js';
import { obstacleIn, TextBox } from './text-box.js';
import { bakeStep, writeMode, writeStep } from './write-fit.js';

export interface FitSettings {
  readonly mode: 'refit' | 'shrink' | 'resize' | 'bake';
  readonly minFontSize: number;
  readonly fonts: FontLibrary;
}

/** Two are enough, unless a bullet with a size of its own keeps the text from ever fitting. */
const MOST_BAKES = 3;

/** Decides, shape by shape, what autofit does in one part. */
export class Fitter {
  private readonly groups = new Groups();
  private readonly measurer: TextMeasurer;
  private readonly fontNotes: FontNotes;

  constructor(
    private readonly part: Part,
    private readonly settings: FitSettings,
  ) {
    this.measurer = new TextMeasurer(settings.fonts, part.inherited);
    this.fontNotes = new FontNotes(part);
  }

  handlers(onShape: (shape: Element) => void): Visitor {
    return {
      'p:sp': onShape,
      ...this.groups.handlers,
      ...tableHandlers(this.part, this.measurer, this.fontNotes),
    };
  }

  /** Only reports. */
  check(shape: Element): void {
    const box = this.measure(shape);
    if (box) this.reportOverflow(shape, box, box.storedStep);
  }

  fit(shape: Element): void {
    const box = this.measure(shape);
    if (!box) return;
    const { mode } = this.settings;
    const own = box.box.autofit;
    let changed;
    if (mode === 'bake') changed = this.bake(shape, box);
    else if (own === 'resize') changed = this.resize(shape, box);
    else if (mode === 'resize' && box.overflows(box.storedStep)) changed = this.grow(shape, box);
    else if (own === 'shrink') changed = this.shrink(shape, box);
    else changed = this.fitFixed(shape, box);
    if (changed) this.part.count();
    const fitted = changed ? this.boxOf(shape, this.styleOf(shape), this.measurer) : box;
    const word = fitted?.cutWords(fitted.storedStep).find(isOrdinaryWord);
    if (word !== undefined) this.warn(shape, 'cut-word', cutWordMessage(word));
  }

  /** Undefined for a shape that shows no text, or that cannot be measured. */
  private measure(shape: Element): TextBox | undefined {
    // A template's placeholders show only prompts.
    if (isTemplate(this.part) && shape.child('p:nvSpPr', 'p:nvPr', 'p:ph')) return undefined;
    if (!shape.child('p:txBody', 'a:bodyPr') || !/\S/.test(shape.child('p:txBody')?.text ?? '')) {
      return undefined;
    }
    const style = this.styleOf(shape);
    // Notes that are too long for their page go on to the next.
    if (this.part.kind === 'notes' && style.box.autofit === 'none') return undefined;
    const obstacle = obstacleIn(style);
    if (obstacle) this.warn(shape, 'unmeasured', `left as it is, because ${obstacle}`);
    const box = obstacle ? undefined : this.boxOf(shape, style, this.measurer);
    if (box) this.fontNotes.add(box.text, shapeName(shape));
    return box;
  }

  private styleOf(shape: Element, inherited: Inheritance = this.part.inherited): ShapeStyle {
    return inherited.shape(shape);
  }

  private boxOf(shape: Element, style: ShapeStyle, measurer: TextMeasurer): TextBox | undefined {
    return style.box.frame && new TextBox(style, style.box.frame, this.groups.scaleOf(shape), measurer);
  }

  /** What PowerPoint stored beats an estimate, as long as it was stored for this very text. */
  private trustsStored(shape: Element, box: TextBox): boolean {
    if (box.text.estimatedFonts.size === 0) return false;
    const { inheritedAsRead } = this.part;
    const measurer = new TextMeasurer(this.settings.fonts, inheritedAsRead);
    const old = this.boxOf(shape, this.styleOf(shape.asRead(), inheritedAsRead), measurer);
    return old !== undefined && isSameText(old, box);
  }

  private stepFor(shape: Element, box: TextBox): Step {
    const { minFontSize } = this.settings;
    const { storedStep } = box;
    const best = box.bestStep(minFontSize);
    // A bare flag holds no answer of PowerPoint's: any library can write one.
    const hasStored = compareSteps(storedStep, FULL_SIZE) > 0 && box.allows(storedStep, minFontSize);
    if (!hasStored || compareSteps(best, storedStep) === 0) return best;
    return box.isPlausible(storedStep, minFontSize) || this.trustsStored(shape, box) ? storedStep : best;
  }

  private shrink(shape: Element, box: TextBox): boolean {
    const step = this.stepFor(shape, box);
    this.reportOverflow(shape, box, step);
    if (compareSteps(step, box.storedStep) === 0) return false;
    writeStep(this.styleOf(shape), step, this.part);
    return true;
  }

  private fitFixed(shape: Element, box: TextBox): boolean {
    if (!box.overflows(FULL_SIZE)) return false;
    if (this.settings.mode !== 'shrink') {
      this.warn(shape, 'overflow', 'the text overflows its box, which has no autofit');
      return false;
    }
    const step = box.bestStep(this.settings.minFontSize);
    this.reportOverflow(shape, box, step);
    writeStep(this.styleOf(shape), step, this.part);
    return true;
  }

  private bake(shape: Element, measured: TextBox): boolean {
    const own = measured.box.autofit;
    if (own === 'resize') this.resize(shape, measured, measured.overflows(FULL_SIZE));
    let step: Step | undefined = FULL_SIZE;
    if (own === 'shrink') step = this.stepFor(shape, measured);
    else if (own === 'none') step = this.stepForBaking(shape, measured);
    let box: TextBox | undefined = measured;
    // A baked box is a fixed one. Whatever a second run would do to it is done now, so that it does nothing.
    for (let round = 0; step && round < MOST_BAKES; round++) {
      bakeStep(this.styleOf(shape), step, this.part);
      writeMode(this.styleOf(shape), 'a:noAutofit');
      box = this.boxOf(shape, this.styleOf(shape), this.measurer);
      step = box && this.stepForBaking(shape, box);
    }
    if (box) this.reportOverflow(shape, box, FULL_SIZE);
    return box !== measured;
  }

  /** For a fixed box: a step that mends its overflow, if there is one. */
  private stepForBaking(shape: Element, box: TextBox): Step | undefined {
    if (!box.overflows(FULL_SIZE)) return undefined;
    // A title has one step to give, and one that looks baked has given it.
    if (box.isTitle && looksBaked(shape)) return undefined;
    const step = box.bestStep(this.settings.minFontSize);
    const helps = box.isTitle ? step !== FULL_SIZE : !box.overflows(step);
    return helps ? step : undefined;
  }

  private grow(shape: Element, box: TextBox): boolean {
    writeMode(this.styleOf(shape), 'a:spAutoFit');
    this.resize(shape, box, true);
    return true;
  }

  /** `afresh` gives the stored size no say. */
  private resize(shape: Element, box: TextBox, afresh = false): boolean {
    const size = afresh ? fittedSize(box) : withTolerance(box, fittedSize(box));
    if (size.width === box.size.width && size.height === box.size.height) return false;
    const hasStored = !afresh && alongText(box.box, box.size).height > 0;
    if (hasStored && this.trustsStored(shape, box)) {
      if (box.box.wrap && box.overflows(FULL_SIZE)) {
        this.warn(shape, 'overflow', 'by an estimate of its font, the text overflows its box');
      }
      return false;
    }
    const frame = anchoredFrame(box, size);
    writeFrame(shape, frame);
    const grew = size.width > box.size.width || size.height > box.size.height;
    if (
      grew &&
      this.part.kind !== 'notes' &&
      leavesSlide(this.groups.onSlide(shape, frame), this.part.inherited.slideSize)
    ) {
      this.warn(shape, 'off-slide', 'the box grew, and reaches past the edge of the slide');
    }
    return true;
  }

  private reportOverflow(shape: Element, box: TextBox, step: Step): void {
    if (!box.overflows(step)) return;
    const size = step.fontScale === 1 ? '' : ` at ${Math.round(step.fontScale * 1000) / 10}%`;
    this.warn(shape, 'overflow', `the ${box.isTitle ? 'title' : 'text'} does not fit its box${size}`);
  }

  private warn(shape: Element, code: string, message: string): void {
    this.part.warn(code, message, { shape: shapeName(shape) });
  }
}

function looksBaked(shape: Element): boolean {
  const body = shape.child('p:txBody');
  return (
    body?.child('a:bodyPr', 'a:noAutofit') !== undefined &&
    body.descendants('a:r').every((run) => run.child('a:rPr')?.get('sz'))
  );
}
