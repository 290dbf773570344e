// Once a moved text has its final size, these keep its lines where they were.
import type { Element, Part, ShapeStyle } from '../../../lib/index.js';
import type { TextMeasurer } from '../../../lib/office/drawing/layout/measure-text.js';
import { shareToLeft } from '../../../lib/office/drawing/layout/place-lines.js';
import { FULL_SIZE } from '../../../lib/office/drawing/layout/steps.js';
import { layOut } from '../../../lib/office/drawing/layout/text-block.js';
import { putSpacing } from '../../../lib/office/drawing/layout/write-fit.js';
import { frameOf } from '../../../lib/office/drawing/styles/box-style.js';
import { setPlace } from '../../../lib/office/drawing/write-frame.js';
import { setAttributes } from '../../../lib/office/schema-order.js';
import { setText, type MeasuredShape, type SetText } from '../../../lib/office/slide/measured-shape.js';
import { transformOf } from '../../../lib/office/slide/shape.js';
import { emu } from '../../../lib/office/values.js';
import { movedFrame, type Move } from '../slide/move.js';
import { looseTextOf, type SameLines } from './same-lines.js';

/** In points: the most that the format allows between two paragraphs. */
const MOST_GAP = 1584;
/** Shares of its width at which a label is tried, until it has its old lines. */
const NARROWINGS = [0.94, 0.88, 0.82, 0.76, 0.7];
/** A line that does not wrap gets this much room, as a viewer may draw it a little longer. */
const LINE_ROOM = 1.02;

export function holdLines(
  leaf: MeasuredShape,
  move: Move,
  sameLines: SameLines,
  part: Part,
  measurer: TextMeasurer,
): void {
  const before = leaf.text && looseTextOf(leaf, leaf.text);
  const isUnwrapped = leaf.isPlainText && !leaf.style.box.wrap;
  const isLabel = leaf.isPlainText && before?.block.rows.length === 2;
  if (
    !before ||
    !(isUnwrapped || (before.lines.wraps.some(Boolean) && (isLabel || sameLines.isPinned(leaf))))
  ) {
    return;
  }
  const style = part.inherited.shape(leaf.element);
  const frame = movedFrame(leaf.textFrame, move);
  const now = setText(measurer.measure(style), style.box, frame, FULL_SIZE);
  if (isUnwrapped) {
    const needed = LINE_ROOM * now.block.width + style.box.insets.left + style.box.insets.right;
    if (needed > frame.width && frame.width > 0) widen(leaf.element, needed / frame.width, leftShareOf(now));
  } else if (now.lines.wraps.length === 1) wrapAsBefore(style, before, now);
  else leaveLostLines(style, before, now, part);
}

const leftShareOf = ({ block }: SetText): number => shareToLeft(block.rows[0]?.line.paragraph.style.align);

/** Some viewers wrap or shift a line that is longer than its frame, even where wrapping is off. */
function widen(shape: Element, factor: number, leftShare: number): void {
  const transform = transformOf(shape);
  const frame = frameOf(transform);
  if (!transform || !frame) return;
  setPlace(transform, {
    ...frame,
    x: frame.x - leftShare * (factor - 1) * frame.width,
    width: factor * frame.width,
  });
}

/** A label with a word above an arrow and a word below it must not run together on the arrow. */
function wrapAsBefore({ box, textBody }: ShapeStyle, before: SetText, now: SetText): void {
  const { rows, columnWidth } = now.block;
  const [first] = rows;
  const body = textBody?.child('a:bodyPr');
  if (!first || !body || rows.length >= before.block.rows.length) return;
  const share = NARROWINGS.find((each) => {
    const narrow = layOut([first.line.paragraph], box, each * columnWidth, FULL_SIZE).rows;
    return (
      narrow.length === before.block.rows.length && narrow.every(({ line }) => line.cutWord === undefined)
    );
  });
  if (share === undefined) return;
  const [spare, left] = [(1 - share) * columnWidth, leftShareOf(now)];
  setAttributes(body, {
    lIns: emu(box.insets.left + left * spare),
    rIns: emu(box.insets.right + (1 - left) * spare),
  });
}

/** A paragraph that now takes fewer lines leaves their room empty, so that what follows stays where it was. */
function leaveLostLines({ textBody }: ShapeStyle, before: SetText, now: SetText, part: Part): void {
  const firstRows = now.block.rows.filter(
    ({ line }, index, rows) => line.paragraph !== rows[index - 1]?.line.paragraph,
  );
  for (const [index, paragraph] of (textBody?.children('a:p') ?? []).entries()) {
    const lost = (before.lines.wraps[index - 1] ?? 0) - (now.lines.wraps[index - 1] ?? 0);
    const gap = (firstRows[index]?.gapBefore ?? 0) + lost * (firstRows[index - 1]?.height ?? 0);
    if (lost > 0) putSpacing(paragraph, 'a:spcBef', { unit: 'points', value: Math.min(MOST_GAP, gap) }, part);
  }
}
