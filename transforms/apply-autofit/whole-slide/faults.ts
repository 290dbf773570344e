// What is worse about a layout than it was.
import type { SlideBox } from '../../../lib/index.js';
import { contains, touches } from '../../../lib/office/drawing/geometry.js';
import { isOrdinaryWord } from '../old-faults.js';
import type { Fault, Item, Scene } from './item.js';
import { crossing, isMark, overprint, pastBottom, pastEdge, slipFrom } from './neighbours.js';
import { grows, type Layout, type Subject } from './subject.js';

/** Nothing else is as bad. */
const CUT_WORD = 1000;

export const severityOf = (faults: readonly Fault[]): number =>
  faults.reduce((sum, { size }) => sum + size, 0);

/** Those of the worse of the item's layouts, with its neighbours as they lie now. */
export function faultsOf(item: Item, scene: Scene): Fault[] {
  const { subject, layouts } = item;
  if (!subject) return [];
  let worst: Fault[] = [];
  for (const layout of layouts) {
    const faults = ownFaults(layout, subject, scene).concat(faultsOnSlide(layout, subject, item, scene));
    if (severityOf(faults) > severityOf(worst)) worst = faults;
  }
  return worst;
}

/** Those that need no look at the slide. */
export function ownFaults({ cutWords, overflow }: Layout, subject: Subject, { goal }: Scene): Fault[] {
  const faults: Fault[] = [];
  for (const word of cutWords) {
    const counts = goal === 'keep' ? !subject.reference.cutWords.includes(word) : isOrdinaryWord(word);
    if (counts) faults.push({ code: 'cut-word', size: CUT_WORD });
  }
  if (overflow > 0) faults.push({ code: 'overflow', size: overflow });
  return faults;
}

function faultsOnSlide(
  now: Layout,
  { reference: old }: Subject,
  item: Item,
  { goal, items, slide }: Scene,
): Fault[] {
  const faults: Fault[] = [];
  // For `fit`, all of a box is its text's own. Only what grows out of it has neighbours to mind.
  const mindsNeighbours =
    goal === 'keep' || grows(now) || (item.box.kind === 'table' && now.whole.bottom > old.whole.bottom + 1);
  let off = 0;
  if (slide && !contains(slide, now.whole)) {
    off = Math.max(
      mindsNeighbours ? pastEdge(old, now, slide) : 0,
      goal === 'fit' ? pastBottom(now, slide) : 0,
    );
  }
  if (off > 0) faults.push({ code: 'off-slide', size: Math.sqrt(off) });
  if (!mindsNeighbours) return faults;

  let isBehind = true;
  for (const other of items) {
    isBehind &&= other !== item;
    if (other === item || (isBehind && item.box.filled) || !areShownTogether(item.box, other.box)) continue;
    const { outline, box } = other;
    let area = 0;
    if (outline && (touches(now.whole, outline) || touches(old.whole, outline))) {
      area += crossing(old, now, outline);
      const slip = isMark(box, outline, old.whole) ? slipFrom(old, now, outline) : 0;
      if (area + slip > 0 && isBehind && other.isWatermark?.()) continue;
      if (slip > 0) faults.push({ code: 'overlap', size: slip, neighbour: other, isSlip: true });
    }
    // The text of a filled shape in front is within that shape.
    if (other.subject && (isBehind || !box.filled)) {
      for (const { whole } of other.layouts) {
        if (touches(now.whole, whole)) area += overprint(old, now, other.subject.reference.whole, whole);
      }
    }
    if (area > 0) faults.push({ code: 'overlap', size: Math.sqrt(area), neighbour: other, isSlip: false });
  }
  return faults;
}

/** Whether something was laid over the text, or between its paragraphs. */
export function isInterleaved(item: Item, { items }: Scene): boolean {
  const text = item.subject?.reference.whole;
  return items
    .slice(items.indexOf(item) + 1)
    .some(
      ({ box, outline }) =>
        text &&
        outline &&
        areShownTogether(item.box, box) &&
        outline.pieces.some((piece) => touches(text, piece)),
    );
}

function areShownTogether(one: SlideBox, other: SlideBox): boolean {
  if (one.hidden || other.hidden) return false;
  const { alternate } = one;
  return (
    !alternate ||
    one.part !== other.part ||
    alternate.content !== other.alternate?.content ||
    alternate.branch === other.alternate.branch
  );
}
