// Tells whether a text of the free content still has its old lines, in the new font and at some share of its size.
import type { Element, Part } from '../../../lib/index.js';
import { contains, grown, sizeOf, touches, type Bounds } from '../../../lib/office/drawing/geometry.js';
import type { TextMeasurer } from '../../../lib/office/drawing/layout/measure-text.js';
import type { PlacedLines } from '../../../lib/office/drawing/layout/place-lines.js';
import { stepOf } from '../../../lib/office/drawing/layout/steps.js';
import {
  cutWordsIn,
  growRows,
  layOutCell,
  measureTable,
} from '../../../lib/office/drawing/layout/table-layout.js';
import { cutWordsOf, type TextBlock } from '../../../lib/office/drawing/layout/text-block.js';
import {
  setText,
  withSpare,
  type MeasuredShape,
  type SetText,
} from '../../../lib/office/slide/measured-shape.js';
import { tableIn } from '../../../lib/office/slide/shape.js';
import { sum } from '../../../lib/sum.js';
import type { Sizing } from '../../../lib/typography/lines/sizing.js';
import { moved, movedFrame, type Move } from '../slide/move.js';
import { scaledSize } from './hold-text.js';

/** With more shapes than this, a text keeps its width rather than look for room. */
const MOST_NEIGHBOURS = 300;
/** In points. A body counts as pointed at from further away. */
const GRAZE = 1;
const NEAR_BODY = 8;
/** Viewers differ in where they break a line. So the new text is set narrower, and the old wider. */
const SPARE_WIDTH = 0.025;
/** Rounded sizes make a text this much longer or taller than its scale says, and a last line more so. */
const ROUNDING = { factor: 1.01, points: 0.5, ofLastLine: 1.03 };

const sizingAt = (factor: number): Sizing => ({
  sizeOf: (size) => scaledSize(size, factor),
  lineReduction: 0,
});

const lengthOf = ({ rows }: TextBlock): number => sum(rows.map(({ line }) => line.width));

/** Whether each paragraph ends on an earlier line than it did, or no further along the same one. */
function endsNoLater(now: PlacedLines, before: PlacedLines, { scale }: Move): boolean {
  const lastLength = ({ paragraphs }: PlacedLines, index: number): number => {
    const { left = 0, right = 0 } = paragraphs[index]?.pieces.at(-1) ?? {};
    return right - left;
  };
  return now.wraps.every((count, index) => {
    const old = before.wraps[index] ?? 0;
    return (
      count < old ||
      (count === old &&
        (count === 0 ||
          lastLength(now, index) <= ROUNDING.ofLastLine * scale * lastLength(before, index) + GRAZE))
    );
  });
}

/** The fewest lines that a viewer may have shown. */
export function looseTextOf({ style: { box }, textFrame }: MeasuredShape, text: SetText): SetText {
  if (!text.lines.wraps.some(Boolean)) return text;
  const paragraphs = [...new Set(text.block.rows.map(({ line }) => line.paragraph))];
  return setText({ paragraphs }, box, withSpare(textFrame, SPARE_WIDTH), stepOf(box));
}

export class SameLines {
  private readonly inks: Map<MeasuredShape, Bounds>;

  /** Make it before the slide is edited. */
  constructor(
    leaves: readonly MeasuredShape[],
    private readonly move: Move,
  ) {
    this.inks = new Map(
      leaves.flatMap((leaf) => (leaf.ink && leaf.isShown ? [[leaf, moved(leaf.ink, move)]] : [])),
    );
  }

  /** Whether something lies on its words, as a mark or an arrow does. They must then stay where they are. */
  isPinned(leaf: MeasuredShape): boolean {
    if (!leaf.text || this.inks.size > MOST_NEIGHBOURS) return leaf.text !== undefined;
    const was = moved(leaf.text.lines.whole, this.move);
    const reach = grown(was, leaf.style.placeholder ? NEAR_BODY : -GRAZE);
    return this.neighboursOf(leaf).some(
      (ink) => touches(reach, ink) && !contains(grown(ink, 2 * GRAZE), was),
    );
  }

  /** `room` is what the text may grow into. */
  testOf(leaf: MeasuredShape, part: Part, measurer: TextMeasurer, room: Bounds): (factor: number) => boolean {
    const table = tableIn(leaf.element);
    if (table) return this.tableTest(leaf, table, part, measurer);
    if (!leaf.text || leaf.text.lines.whole.area === 0 || leaf.style.box.warped) return () => true;
    const style = part.inherited.shape(leaf.element);
    const measured = measurer.measure(style);
    const frame = movedFrame(leaf.textFrame, this.move);
    const was = moved(leaf.text.lines.whole, this.move);
    const isPinned = this.isPinned(leaf);
    const before = looseTextOf(leaf, leaf.text);
    const oldCuts = cutWordsOf(before.block).length;
    const isWithin = (length: number, old: number): boolean =>
      length <= old * this.move.scale * ROUNDING.factor + ROUNDING.points;
    return (factor) => {
      const { block, lines } = setText(measured, style.box, withSpare(frame, -SPARE_WIDTH), sizingAt(factor));
      if (
        lines.wraps.some((count, index) => count > (before.lines.wraps[index] ?? 0)) ||
        cutWordsOf(block).length > oldCuts
      ) {
        return false;
      }
      if (isPinned && !endsNoLater(lines, before.lines, this.move)) return false;
      const isNoLonger =
        isWithin(lengthOf(block), lengthOf(before.block)) &&
        (style.box.wrap || isWithin(block.width, before.block.width));
      return isNoLonger || (!isPinned && this.isClear(leaf, was, lines.whole, room));
    };
  }

  private neighboursOf(leaf: MeasuredShape): Bounds[] {
    const own = leaf.outline ? [moved(leaf.outline, this.move)] : [];
    return [...own, ...[...this.inks].flatMap(([other, ink]) => (other === leaf ? [] : ink))];
  }

  /** It stays in what it lay in, and takes only its half of the gap to what it lay beside. */
  private isClear(leaf: MeasuredShape, was: Bounds, now: Bounds, room: Bounds): boolean {
    const reach = grown(
      {
        ...now,
        left: Math.min(now.left, 2 * now.left - was.left),
        right: Math.max(now.right, 2 * now.right - was.right),
      },
      GRAZE,
    );
    return [grown(room, 2 * GRAZE), ...this.neighboursOf(leaf)].every((ink) =>
      contains(grown(ink, GRAZE), was)
        ? contains(grown(ink, GRAZE), now)
        : touches(ink, was) || !touches(ink, reach),
    );
  }

  private tableTest(
    leaf: MeasuredShape,
    table: Element,
    { inherited }: Part,
    measurer: TextMeasurer,
  ): (factor: number) => boolean {
    const { cells, rowHeights } = measureTable(table, inherited, measurer);
    const ink = this.inks.get(leaf);
    return (factor) => {
      const blocks = cells.map((cell) => layOutCell(cell, sizingAt(factor * (1 + SPARE_WIDTH))));
      const height = sum(growRows(cells, blocks, rowHeights));
      return (
        (!ink || height <= sizeOf(ink).height * (ROUNDING.factor + SPARE_WIDTH)) &&
        cutWordsIn(blocks).length <= leaf.cutWords
      );
    };
  }
}
