import { finding } from '../../lib/findings/finding.js';
import { Groups, type Element, type Part, type ShapeStyle, type Visitor } from '../../lib/index.js';
import { aboutShape } from '../../lib/office/drawing/about-shape.js';
import { FontNotes } from '../../lib/office/drawing/font-notes.js';
import { isSameText, TextMeasurer } from '../../lib/office/drawing/layout/measure-text.js';
import { compareSteps, FULL_SIZE, type Step } from '../../lib/office/drawing/layout/steps.js';
import { alongText } from '../../lib/office/drawing/layout/text-area.js';
import { isStretched, obstacleIn, TextBox } from '../../lib/office/drawing/layout/text-box.js';
import { aboutCell, measureTable } from '../../lib/office/drawing/layout/table-layout.js';
import { bakeStep, writeMode, writeStep } from '../../lib/office/drawing/layout/write-fit.js';
import { isPrompt } from '../../lib/office/drawing/shapes.js';
import { writeFrame } from '../../lib/office/drawing/write-frame.js';
import { tableIn } from '../../lib/office/slide/shape.js';
import { hasHalves, sharedSteps } from './content-halves.js';
import type { KeepSettings } from './keeper.js';
import { anchoredFrame, fittedSize, withTolerance } from './resize.js';

interface FitSettings extends KeepSettings {
  readonly mode: 'refit' | 'shrink' | 'resize' | 'bake';
}

/** Two are enough, unless a bullet with a size of its own keeps the text from ever fitting. */
const MOST_BAKES = 3;

/** Decides, shape by shape, what autofit does in one part. */
export class Fitter {
  private readonly groups = new Groups();
  private readonly measurer: TextMeasurer;
  private readonly fontNotes: FontNotes;
  private halves = new Map<Element, Step>();
  private lastRead: { shape: Element; box: TextBox | undefined } | undefined;

  constructor(
    private readonly part: Part,
    private readonly settings: FitSettings,
  ) {
    this.measurer = new TextMeasurer(settings.fonts, part.inherited);
    this.fontNotes = new FontNotes(part);
  }

  handlers(): Visitor {
    const share = (tree: Element): unknown =>
      (this.halves = sharedSteps(tree, (half) => this.stepIfShrunk(half)));
    return {
      'p:sp': (shape) => this.fit(shape),
      'p:graphicFrame': (frame) => this.noteFontsOfTable(frame),
      ...this.groups.handlers,
      ...(hasHalves(this.part) && { 'p:spTree': share }),
    };
  }

  private noteFontsOfTable(frame: Element): void {
    const { inherited, inheritedAsRead } = this.part;
    const table = tableIn(frame);
    for (const cell of table ? measureTable(table, inherited, this.measurer).cells : []) {
      this.fontNotes.add(cell.text, () => ({
        about: { ...aboutShape(frame), ...aboutCell(cell) },
        before: new TextMeasurer(this.settings.fonts, inheritedAsRead).measure(
          inheritedAsRead.shape(cell.element.asRead()),
        ),
      }));
    }
  }

  private fit(shape: Element): void {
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
  }

  /** Undefined for a shape that shows no text, or that cannot be measured. */
  private measure(shape: Element): TextBox | undefined {
    if (isPrompt(shape, this.part) || !hasTextToFit(shape)) return undefined;
    const style = this.part.inherited.shape(shape);
    // Notes that are too long for their page go on to the next.
    if (this.part.kind === 'notes' && style.box.autofit === 'none') return undefined;
    const obstacle = obstacleIn(style);
    const box = this.boxOf(shape, style, this.measurer);
    if (obstacle) {
      // It needs a look only if this run changed it.
      const old = this.boxAsRead(shape);
      const preexisting = isStretched(style.box) || (old && box && isSameText(old, box));
      this.part.warn(finding('unmeasured/shape', { obstacle }), { ...aboutShape(shape), preexisting });
      return undefined;
    }
    if (box) {
      this.fontNotes.add(box.text, () => ({ about: aboutShape(shape), before: this.boxAsRead(shape)?.text }));
    }
    return box;
  }

  private boxOf(shape: Element, style: ShapeStyle, measurer: TextMeasurer): TextBox | undefined {
    const { frame } = style.box;
    return frame && new TextBox(style, frame, this.groups.scaleOf(shape), measurer.measure(style));
  }

  private boxAsRead(shape: Element): TextBox | undefined {
    if (this.lastRead?.shape !== shape) {
      const { inheritedAsRead } = this.part;
      const measurer = new TextMeasurer(this.settings.fonts, inheritedAsRead);
      this.lastRead = { shape, box: this.boxOf(shape, inheritedAsRead.shape(shape.asRead()), measurer) };
    }
    return this.lastRead.box;
  }

  /** What PowerPoint stored beats an estimate, as long as it was stored for this very text. */
  private trustsStored(shape: Element, box: TextBox): boolean {
    if (box.text.estimatedFonts.size === 0) return false;
    const old = this.boxAsRead(shape);
    return old !== undefined && isSameText(old, box);
  }

  /** The step that `fit` would give a shape by itself, if it leaves it shrinking. */
  private stepIfShrunk(shape: Element): Step | undefined {
    const style = this.part.inherited.shape(shape);
    const box =
      hasTextToFit(shape) && !obstacleIn(style) ? this.boxOf(shape, style, this.measurer) : undefined;
    const { mode, minFontSize } = this.settings;
    if (box?.box.autofit === 'shrink') {
      return mode === 'resize' && box.overflows(box.storedStep) ? undefined : this.stepAlone(shape, box);
    }
    const isSwitched = mode === 'shrink' && box?.box.autofit === 'none' && box.overflows(FULL_SIZE);
    return isSwitched ? box.bestStep(minFontSize) : undefined;
  }

  /** Both boxes of a Two Content slide shrink equally, down to `minFontSize`. */
  private withOtherHalf(shape: Element, box: TextBox, own: Step): Step {
    const { minFontSize } = this.settings;
    const shared = this.halves.get(shape);
    if (!shared || compareSteps(shared, own) <= 0) return own;
    return box.allows(shared, minFontSize) ? shared : (box.steps(minFontSize).at(-1) ?? own);
  }

  private stepAlone(shape: Element, box: TextBox): Step {
    const { minFontSize } = this.settings;
    const { storedStep } = box;
    const best = box.bestStep(minFontSize);
    // A bare flag holds no answer of PowerPoint's: any library can write one.
    const hasStored = compareSteps(storedStep, FULL_SIZE) > 0 && box.allows(storedStep, minFontSize);
    if (!hasStored || compareSteps(best, storedStep) === 0) return best;
    return box.isPlausible(storedStep, minFontSize) || this.trustsStored(shape, box) ? storedStep : best;
  }

  private shrink(shape: Element, box: TextBox): boolean {
    const step = this.withOtherHalf(shape, box, this.stepAlone(shape, box));
    if (compareSteps(step, box.storedStep) === 0) return false;
    writeStep(this.part.inherited.shape(shape), step, this.part);
    return true;
  }

  private fitFixed(shape: Element, box: TextBox): boolean {
    if (this.settings.mode !== 'shrink' || !box.overflows(FULL_SIZE)) return false;
    const step = this.withOtherHalf(shape, box, box.bestStep(this.settings.minFontSize));
    writeStep(this.part.inherited.shape(shape), step, this.part);
    return true;
  }

  private bake(shape: Element, measured: TextBox): boolean {
    const own = measured.box.autofit;
    if (own === 'resize') this.resize(shape, measured, measured.overflows(FULL_SIZE));
    let step: Step | undefined = FULL_SIZE;
    if (own === 'shrink') step = this.withOtherHalf(shape, measured, this.stepAlone(shape, measured));
    else if (own === 'none') step = this.stepForBaking(shape, measured);
    let box: TextBox | undefined = measured;
    // A baked box is a fixed one. Whatever a second run would do to it is done now, so that it does nothing.
    for (let round = 0; step && round < MOST_BAKES; round++) {
      bakeStep(this.part.inherited.shape(shape), step, this.part);
      writeMode(this.part.inherited.shape(shape), 'a:noAutofit');
      box = this.boxOf(shape, this.part.inherited.shape(shape), this.measurer);
      step = box && this.stepForBaking(shape, box);
    }
    return box !== measured;
  }

  /** For a fixed box: a step that mends its overflow, if there is one. */
  private stepForBaking(shape: Element, box: TextBox): Step | undefined {
    if (!box.overflows(FULL_SIZE)) return undefined;
    // Titles shrink only to 90%, so a baked one must not be shrunk again.
    if (box.isTitle && looksBaked(shape)) return undefined;
    const step = box.bestStep(this.settings.minFontSize);
    const helps = box.isTitle ? step !== FULL_SIZE : !box.overflows(step);
    return helps ? step : undefined;
  }

  private grow(shape: Element, box: TextBox): boolean {
    writeMode(this.part.inherited.shape(shape), 'a:spAutoFit');
    this.resize(shape, box, true);
    return true;
  }

  /** `afresh` gives the stored size no say. */
  private resize(shape: Element, box: TextBox, afresh = false): boolean {
    const size = afresh ? fittedSize(box) : withTolerance(box, fittedSize(box));
    if (size.width === box.size.width && size.height === box.size.height) return false;
    const hasStored = !afresh && alongText(box.box, box.size).height > 0;
    if (hasStored && this.trustsStored(shape, box)) return false;
    const properties = shape.child('p:spPr');
    if (properties) writeFrame(properties, anchoredFrame(box, size));
    return true;
  }
}

function hasTextToFit(shape: Element): boolean {
  const body = shape.child('p:txBody');
  return body?.child('a:bodyPr') !== undefined && body.children('a:p').some(({ text }) => /\S/.test(text));
}

function looksBaked(shape: Element): boolean {
  const body = shape.child('p:txBody');
  return (
    body?.child('a:bodyPr', 'a:noAutofit') !== undefined &&
    body.descendants('a:r').every((run) => run.child('a:rPr')?.get('sz'))
  );
}
