import type { Element } from '../../../engine/xml/element.js';
import type { Obstacle } from '../../../findings/catalogue/layout.js';
import { shownSize, type Point } from '../groups.js';
import type { BoxStyle, Frame } from '../styles/box-style.js';
import { placeholderOf } from '../styles/placeholders.js';
import type { ShapeStyle } from '../styles/shape-style.js';
import type { MeasuredParagraph, MeasuredText } from './measure-text.js';
import { holdsEquation } from './paragraph-content.js';
import { BODY_STEPS, compareSteps, FULL_SIZE, stepOf, TITLE_STEPS, type Step } from './steps.js';
import { textArea, textTurns } from './text-area.js';
import { layOut, withoutEmptyEnd, type Size, type TextBlock } from './text-block.js';

/** The model's error, as a share of the box: within it, PowerPoint's own answer is the better one. */
const TOLERANCE = 0.01;
const ROUNDING = 0.01;

/** Why a shape with text cannot be measured, if it cannot. */
export function obstacleIn({ box, textBody }: ShapeStyle): Obstacle | undefined {
  if (box.warped) return 'word-art';
  if (box.direction.startsWith('wordArt')) return 'stacked';
  if (holdsEquation(textBody)) return 'equation';
  return box.frame ? undefined : 'no-size';
}

export function isTitle({ placeholder }: Pick<ShapeStyle, 'placeholder'>): boolean {
  return placeholder?.type === 'title' || placeholder?.type === 'ctrTitle';
}

export const isTitlePlaceholder = (shape: Element): boolean => isTitle({ placeholder: placeholderOf(shape) });

/** WordArt is stretched to its box, and stacked letters take the same room in any font. */
export const isStretched = ({ warped, direction }: BoxStyle): boolean =>
  warped || direction.startsWith('wordArt');

/** A shape's text, measured against its box. */
export class TextBox {
  readonly box: BoxStyle;
  readonly storedStep: Step;
  readonly isTitle: boolean;
  /** As it appears on the slide, with the stretch of its groups. */
  readonly size: Size;
  private readonly area: Size;
  /** The step that was last seen to fit with no slack. */
  private fitting: Step | undefined;
  private latest: { width: number; step: Step; block: TextBlock } | undefined;
  private readonly visible: readonly MeasuredParagraph[];

  constructor(
    style: ShapeStyle,
    readonly frame: Frame,
    readonly groupScale: Point,
    readonly text: MeasuredText,
  ) {
    this.box = style.box;
    this.storedStep = stepOf(this.box);
    this.isTitle = isTitle(style);
    this.size = shownSize(frame, groupScale);
    this.area = textArea(this.box, this.size);
    this.visible = withoutEmptyEnd(this.text.paragraphs);
  }

  /** `slack` enlarges the box by that share, or makes it smaller if below 0. */
  fits(step: Step, slack = 0, spareHeight = 0): boolean {
    const width = this.area.width * (1 + slack);
    const needed = this.blockAt(width, step);
    const { left, right } = this.box.insets;
    return (
      needed.height <= this.area.height * (1 + slack) + spareHeight + ROUNDING &&
      (this.box.wrap || needed.width <= width + left + right + ROUNDING)
    );
  }

  /** Whether the text passes the edge of the box. Reaching into the inset is no overflow that anyone sees. */
  overflows(step: Step): boolean {
    if (step === this.fitting) return false;
    const { left, top, right, bottom } = this.box.insets;
    const clockwise = [top, right, bottom, left];
    const [before = 0, after = 0] = [0, 2].map((side) => clockwise[(side + textTurns(this.box)) % 4]);
    const { anchor } = this.box;
    const spare = anchor === 't' ? after : anchor === 'b' ? before : 2 * Math.min(before, after);
    return !this.fits(step, TOLERANCE, spare);
  }

  /** The steps that take no text below the least size. */
  steps(minFontSize: number): readonly Step[] {
    const steps = this.isTitle ? TITLE_STEPS : BODY_STEPS;
    return minFontSize > 0 ? steps.filter((step) => this.allows(step, minFontSize)) : steps;
  }

  allows(step: Step, minFontSize: number): boolean {
    return (
      step.fontScale >= 1 ||
      this.visible.every(({ runs }) => runs.every(({ size }) => step.sizeOf(size) >= minFontSize))
    );
  }

  /** The first step that fits, or else the last one. */
  bestStep(minFontSize: number): Step {
    const steps = this.steps(minFontSize);
    this.fitting = steps.find((step) => this.fits(step));
    return this.fitting ?? steps.at(-1) ?? FULL_SIZE;
  }

  /** Whether PowerPoint could have chosen this step, given the model's error. */
  isPlausible(stored: Step, minFontSize: number): boolean {
    const gentler = this.steps(minFontSize).filter((step) => compareSteps(step, stored) < 0);
    return this.fits(stored, TOLERANCE) && !gentler.some((step) => this.fits(step, -TOLERANCE));
  }

  /** The checks that follow a fit mostly ask for the same block again. */
  private blockAt(width: number, step: Step): TextBlock {
    if (this.latest?.width !== width || this.latest.step !== step) {
      this.latest = { width, step, block: layOut(this.visible, this.box, width, step) };
    }
    return this.latest.block;
  }
}
