import type { BoxStyle, Element, Frame, ShapeStyle, SlideBox } from '../../../lib/index.js';
import { around, joined, rectangleOn, regionOf, type Bounds } from '../../../lib/office/drawing/geometry.js';
import type { BoxedText, MeasuredText } from '../../../lib/office/drawing/layout/measure-text.js';
import { holdsEquation } from '../../../lib/office/drawing/layout/paragraph-content.js';
import { placeLines, textFrameOf, textFrameOnSlide } from '../../../lib/office/drawing/layout/place-lines.js';
import { textTurns } from '../../../lib/office/drawing/layout/text-area.js';
import {
  cutWordsOf,
  layOut,
  respace,
  type Size,
  type TextBlock,
} from '../../../lib/office/drawing/layout/text-block.js';
import { isTitle } from '../../../lib/office/drawing/layout/text-box.js';
import { paragraphsOf } from '../../../lib/office/drawing/shapes.js';
import { stretched, type Sizing } from '../../../lib/typography/lines/sizing.js';
import { errorOf, Subject, type Choice, type Goal, type Layout, type Typesetting } from './subject.js';

/** The sides on which a box can grow without moving. */
interface Growth {
  readonly right: boolean;
  readonly down: boolean;
}

const MOST_LABEL_LINES = 3;
/** A word that was too wide by less than this share may have shown whole, and so must be whole afterwards. */
const NEARLY_WHOLE = 0.1;
/** Half a point is within the rounding of what PowerPoint stored. */
const SLACK = 0.5;

/** The text of a shape. */
export class TextSubject extends Subject {
  readonly reference: Layout;
  private readonly oldBlock: TextBlock;
  private readonly area: Frame;
  private readonly safeWidth: number;
  private readonly growth: Growth;
  /** In the text area's coordinates. */
  private readonly room: Bounds;

  constructor(
    shape: Element,
    place: SlideBox,
    style: ShapeStyle,
    private readonly now: BoxedText,
    old: BoxedText,
    goal: Goal,
  ) {
    super([now], [old], goal);
    this.startsWrapping = now.box.wrap && !style.box.wrap;
    this.area = areaOf(now.box, place.frame);
    this.growth = growthOf(shape, now, place);

    const oldSizing = stretched(this.storedAsRead, 1 - errorOf(this.oldTexts, this.texts));
    const oldArea = areaOf(old.box, place.frame);
    this.oldBlock = layOut(old.text.paragraphs, old.box, oldArea.width, oldSizing);
    this.safeWidth = goal === 'keep' ? safeWidthOf(now.box, this.area, this.oldBlock) : this.area.width;
    const was = placeLines(this.oldBlock, old.box, oldArea, oldSizing);
    const own = roomIn(now.box, this.area);
    // An equation's height is not known, so nor is how much room there is around it.
    const free = holdsEquation(style.textBody)
      ? { ...own, top: was.extent.top, bottom: was.extent.bottom }
      : own;
    this.room = goal === 'keep' ? (around([free, was.extent]) ?? own) : own;
    const canGrow = this.growth.right || this.growth.down;
    const regions = goal === 'fit' && canGrow ? [regionOf([rectangleOn(place.frame)])] : was.paragraphs;
    const plainlyCut =
      cutWordsOf(this.oldBlock).length > 0
        ? cutWordsOf(layOut(old.text.paragraphs, old.box, oldArea.width * (1 + NEARLY_WHOLE), oldSizing))
        : [];
    this.reference = { regions, whole: joined(regions), overflow: 0, cutWords: plainlyCut, wraps: was.wraps };
    this.keepsLines = goal === 'keep' ? paragraphsThatKeepLines(style, old.text, was.wraps) : [];
    const fitted = was.extent.top >= own.top - SLACK && was.extent.bottom <= own.bottom + SLACK;
    this.wouldCollapse =
      now.box.autofit === 'resize' && (now.box.filled || now.box.outlined) && (fitted || goal === 'fit');
  }

  layOut(sizeOf: Choice['sizeOf']): Typesetting {
    const { now, area, safeWidth, stored, error } = this;
    const sizing = { sizeOf, lineReduction: stored.lineReduction };
    const blockAt = (width: number, stretch: number): TextBlock =>
      layOut(now.text.paragraphs, now.box, width, stretched(sizing, stretch));
    const wide = blockAt(safeWidth, 1 + error);
    const mayDiffer = safeWidth < area.width || wide.rows.some(({ line }) => line.fullness < 1 + 2 * error);
    const blocks = mayDiffer ? [wide, blockAt(area.width, 1 - error)] : [wide];
    return {
      layouts: blocks.map((block) => this.place(block, sizing)),
      withLinesHeld: () => blocks.map((block) => this.place(respace(block, now.box, stored), sizing)),
    };
  }

  private place(block: TextBlock, sizing: Sizing): Layout {
    const { room, growth, area } = this;
    const { paragraphs, whole, wraps, extent } = placeLines(block, this.now.box, area, sizing);
    const right = extent.right - room.right;
    const down = extent.bottom - room.bottom;
    const excess = Math.max(
      room.left - extent.left,
      room.top - extent.top,
      growth.right ? 0 : right,
      growth.down ? 0 : down,
    );
    return {
      regions: paragraphs,
      whole,
      overflow: excess > SLACK ? excess : 0,
      cutWords: cutWordsOf(block),
      wraps,
      growth: {
        width: growth.right && extent.right > area.width + SLACK ? extent.right - area.width : 0,
        height: growth.down && down > SLACK ? extent.bottom - area.height : 0,
      },
    };
  }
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
  return paragraphsOf(style).map(
    (paragraph) => keepsAll || paragraph.children('a:r').some((run) => run.child('a:rPr', 'a:hlinkClick')),
  );
}

/** `frame` is the shape's, on the slide. */
const areaOf = (box: BoxStyle, frame: Frame): Frame => textFrameOf(box, textFrameOnSlide(box, frame));

/** Some viewers turn the insets along with the text. Turned text keeps within that width too, if it did before. */
function safeWidthOf(box: BoxStyle, { width }: Size, old: Size): number {
  const { left, top, right, bottom } = box.insets;
  const lost = textTurns(box) % 2 === 0 ? 0 : Math.max(0, left + right - top - bottom);
  return old.width <= width - lost ? width - lost : width;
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
