// The warnings of the modes that fit box by box. Each tells whether the input had the fault already.
import type { Obstacle } from '../../lib/findings/catalogue/layout.js';
import { finding, type Finding } from '../../lib/findings/finding.js';
import type { About, Element, Groups, Part } from '../../lib/index.js';
import { aboutShape } from '../../lib/office/drawing/about-shape.js';
import { FontNotes } from '../../lib/office/drawing/font-notes.js';
import { isSameText } from '../../lib/office/drawing/layout/measure-text.js';
import type { Step } from '../../lib/office/drawing/layout/steps.js';
import { isStretched, type TextBox } from '../../lib/office/drawing/layout/text-box.js';
import { warnOfSmallText } from '../../lib/office/drawing/small-text.js';
import { isNoWorse, worstCutWord } from './old-faults.js';

/** In points. Letters are taken to be a little wider than they are. */
const EDGE_TOLERANCE = 3;

export class BoxWarnings {
  readonly fontNotes: FontNotes;

  constructor(
    private readonly part: Part,
    private readonly groups: Groups,
    private readonly boxAsRead: (shape: Element) => TextBox | undefined,
  ) {
    this.fontNotes = new FontNotes(part);
  }

  fonts(shape: Element, box: TextBox): void {
    this.fontNotes.add(box.text, () => ({ about: aboutShape(shape), before: this.boxAsRead(shape)?.text }));
  }

  /** `box` is the shape as far as it can be measured. It needs a look only if this run changed it. */
  unmeasured(shape: Element, box: TextBox | undefined, obstacle: Obstacle): void {
    const old = this.boxAsRead(shape);
    const preexisting = (box !== undefined && isStretched(box.box)) || (old && box && isSameText(old, box));
    this.warn(shape, finding('unmeasured/shape', { obstacle }), { preexisting });
  }

  overflow(shape: Element, box: TextBox, step: Step, found?: Finding): void {
    if (!box.overflows(step)) return;
    const old = this.boxAsRead(shape);
    const preexisting =
      old?.overflows(old.storedStep) && isNoWorse(box.excess(step), old.excess(old.storedStep));
    const percent = Math.round(step.fontScale * 1000) / 10;
    const what = box.isTitle ? 'title' : 'text';
    this.warn(shape, found ?? finding('overflow/box', { what, percent }), { preexisting });
  }

  cutWord(shape: Element, box: TextBox): void {
    const cut = worstCutWord(box.cutWords(box.storedStep), () => {
      const old = this.boxAsRead(shape);
      return old?.cutWords(old.storedStep) ?? [];
    });
    if (cut) this.warn(shape, finding('cut-word/box', { word: cut.word }), { preexisting: cut.preexisting });
  }

  offSlide(shape: Element, box: TextBox, found: Finding): void {
    const past = this.pastEdge(shape, box);
    if (past <= EDGE_TOLERANCE) return;
    const old = this.boxAsRead(shape);
    const wasPast = old ? this.pastEdge(shape, old) : 0;
    this.warn(shape, found, { preexisting: wasPast > EDGE_TOLERANCE && isNoWorse(past, wasPast) });
  }

  smallText(shape: Element, box: TextBox): void {
    const old = this.boxAsRead(shape);
    if (old) warnOfSmallText(this.part, [[old.shown, box.shown]], () => aboutShape(shape));
  }

  /** The pages of notes have a size of their own, and go on to the next. */
  private pastEdge(shape: Element, box: TextBox): number {
    const { kind, inherited } = this.part;
    const isOnSlide = kind === 'slides' || kind === 'layouts' || kind === 'masters';
    return isOnSlide && inherited.slideSize
      ? box.pastEdge(this.groups.onSlide(shape, box.frame), inherited.slideSize)
      : 0;
  }

  private warn(shape: Element, found: Finding, more: About): void {
    this.part.warn(found, { ...aboutShape(shape), ...more });
  }
}
