import type { BoxStyle, Element, Frame, Inheritance, ShapeStyle, SlideBox } from '../../../lib/index.js';
import { cornersOf, regionOf, type Bounds } from '../geometry.js';
import { cutWordsOf, layOut, type Size } from '../layout.js';
import type { MeasuredText, TextMeasurer } from '../measure-text.js';
import { holdsEquation } from '../paragraph-content.js';
import { isSameText, type BoxedText } from '../same-text.js';
import { stepOf, type Sizing, type Step } from '../steps.js';
import { textTurns } from '../text-area.js';
import { isTitle } from '../text-box.js';
import { placeLines, textFrameOf } from './place-lines.js';
import { errorOf, sizingOf, type Choice, type Goal, type Layout, type Subject } from './subject.js';

/** The sides on which a box can grow without moving. */
interface Growth {
  readonly right: boolean;
  readonly down: boolean;
}

const MOST_LABEL_LINES = 3;
/** Half a point is within the rounding of what PowerPoint stored. */
const SLACK = 0.5;

export function readText(
  shape: Element,
  inherited: Inheritance,
  measurer: TextMeasurer,
): BoxedText & { style: ShapeStyle } {
  const style = inherited.shape(shape);
  return { style, box: style.box, text: measurer.measure(style) };
}

/** The text of a shape. */
export class TextSubject implements Subject {
  readonly texts: readonly MeasuredText[];
  readonly oldTexts: readonly MeasuredText[];
  readonly changed: boolean;
  readonly reference: Layout;
  readonly keepsLines: readonly boolean[];
  readonly wouldCollapse: boolean;
  readonly stored: Step;
  private readonly now: BoxedText;
  private readonly area: Frame;
  private readonly error: number;
  private readonly growth: Growth;
  /** In the text area's coordinates. */
  private readonly room: Bounds;

  constructor(
    shape: Element,
    place: SlideBox,
    { style, ...now }: BoxedText & { style: ShapeStyle },
    old: BoxedText,
    goal: Goal,
  ) {
    this.now = now;
    this.texts = [now.text];
    this.oldTexts = [old.text];
    this.changed = !isSameText(now, old);
    this.stored = stepOf(now.box);
    this.area = areaOf(now.box, place.frame);
    this.error = errorOf(this.texts, goal === 'keep' ? this.oldTexts : []);
    this.growth = growthOf(shape, now, place);

    const oldSizing = { ...stepOf(old.box), stretch: 1 - errorOf(this.oldTexts, this.texts) };
    const was = set(old, areaOf(old.box, place.frame), oldSizing);
    const own = roomIn(now.box, this.area);
    // An equation's height is not known, so nor is how much room there is around it.
    const free = holdsEquation(style.textBody)
      ? { ...own, top: was.extent.top, bottom: was.extent.bottom }
      : own;
    this.room = goal === 'keep' ? around(free, was.extent) : own;
    const canGrow = this.growth.right || this.growth.down;
    this.reference = {
      regions: goal === 'fit' && canGrow ? [regionOf([cornersOf(place.frame)])] : was.regions,
      overflow: 0,
      cutWords: was.cutWords,
      wraps: was.wraps,
    };
    this.keepsLines = goal === 'keep' ? paragraphsThatKeepLines(style, old.text, was.wraps) : [];
    const fitted = was.extent.top >= own.top - SLACK && was.extent.bottom <= own.bottom + SLACK;
    this.wouldCollapse =
      now.box.autofit === 'resize' && (now.box.filled || now.box.outlined) && (fitted || goal === 'fit');
  }

  layOut(choice: Choice): Layout[] {
    const wide = this.layoutAt(sizingOf(this.stored, choice, 1 + this.error));
    return wide.wraps.every((count) => count === 0)
      ? [wide]
      : [wide, this.layoutAt(sizingOf(this.stored, choice, 1 - this.error))];
  }

  private layoutAt(sizing: Sizing): Layout {
    const { extent, ...layout } = set(this.now, this.area, sizing);
    const { room, growth, area } = this;
    const [right, down] = [extent.right - room.right, extent.bottom - room.bottom];
    const excess = Math.max(
      room.left - extent.left,
      room.top - extent.top,
      growth.right ? 0 : right,
      growth.down ? 0 : down,
    );
    const grown: Size = {
      width: growth.right && extent.right > area.width + SLACK ? extent.right - area.width : 0,
      height: growth.down && down > SLACK ? extent.bottom - area.height : 0,
    };
    return { ...layout, overflow: excess > SLACK ? excess : 0, growth: grown };
  }
}

function set({ box, text }: BoxedText, area: Frame, sizing: Sizing) {
  const block = layOut(text.paragraphs, box, area.width, sizing);
  const { paragraphs, extent } = placeLines(block, box, area, sizing);
  const wraps = new Map(text.paragraphs.map((paragraph) => [paragraph, 0]));
  for (const { line, paragraph } of block.rows) {
    if (line.wraps) wraps.set(paragraph, (wraps.get(paragraph) ?? 0) + 1);
  }
  return { regions: paragraphs, extent, cutWords: cutWordsOf(block), wraps: [...wraps.values()] };
}

/** Those of a title or a label that had no line to spare, and those with a link, which some viewers cut anywhere. */
function paragraphsThatKeepLines(
  style: ShapeStyle,
  old: MeasuredText,
  oldWraps: readonly number[],
): boolean[] {
  const lines = old.paragraphs.filter(({ text }) => text !== '');
  const isLabel = lines.length <= MOST_LABEL_LINES && !lines.some(({ bullet }) => bullet);
  const keepsAll = (isTitle(style) || isLabel) && oldWraps.every((count) => count === 0);
  return (style.textBody?.children('a:p') ?? []).map(
    (paragraph) => keepsAll || paragraph.children('a:r').some((run) => run.child('a:rPr', 'a:hlinkClick')),
  );
}

/** `frame` is the shape's, on the slide. */
function areaOf(box: BoxStyle, frame: Frame): Frame {
  const { textFrame, frame: own } = box;
  if (!textFrame || !own) return textFrameOf(box, frame);
  const [across, down] = [frame.width / own.width || 1, frame.height / own.height || 1];
  const placed = {
    ...textFrame,
    x: frame.x + (textFrame.x - own.x) * across,
    y: frame.y + (textFrame.y - own.y) * down,
    width: textFrame.width * across,
    height: textFrame.height * down,
    rotation: frame.rotation + textFrame.rotation,
  };
  return textFrameOf({ ...box, geometry: 'rect' }, placed);
}

/** PowerPoint keeps text that shrinks out of the insets. Other text may use them, or half of them beside a visible edge. */
function roomIn(box: BoxStyle, { width, height }: Size): Bounds {
  const share = box.autofit === 'shrink' ? 0 : box.filled || box.outlined ? 0.5 : 1;
  const insets = [box.insets.left, box.insets.top, box.insets.right, box.insets.bottom];
  const inset = (side: number): number => (insets[(side + textTurns(box)) % 4] ?? 0) * share;
  // A line that wraps passes the side only by what hangs.
  const [left, right] = box.wrap ? [-Infinity, Infinity] : [-inset(0), width + inset(2)];
  return { left, top: -inset(1), right, bottom: height + inset(3) };
}

function around(one: Bounds, other: Bounds): Bounds {
  return {
    left: Math.min(one.left, other.left),
    top: Math.min(one.top, other.top),
    right: Math.max(one.right, other.right),
    bottom: Math.max(one.bottom, other.bottom),
  };
}

/** Only a box that resizes with its text, and that nobody sees. */
function growthOf(shape: Element, { box, text }: BoxedText, { frame }: SlideBox): Growth {
  const isPlain =
    frame.rotation === 0 && !frame.flipH && !frame.flipV && textTurns(box) === 0 && box.geometry === 'rect';
  const mayGrow =
    box.autofit === 'resize' &&
    isPlain &&
    !box.filled &&
    !box.outlined &&
    shape.child('p:spPr', 'a:xfrm') !== undefined;
  return {
    right: mayGrow && !box.wrap && text.paragraphs.every(({ style }) => style.align === 'l'),
    down: mayGrow && box.anchor === 't' && box.columns === 1,
  };
}
