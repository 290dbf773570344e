// Sizes go into the text itself. A stored scale would last only until someone edits the box, or opens it elsewhere.
import {
  lengthOf,
  type Element,
  type ParagraphStyle,
  type Part,
  type ShapeStyle,
} from '../../../lib/index.js';
import { contentOf } from '../../../lib/office/drawing/layout/paragraph-content.js';
import { putSpacing, writeMode, writeSizes } from '../../../lib/office/drawing/layout/write-fit.js';
import { paragraphsOf } from '../../../lib/office/drawing/shapes.js';
import { tableIn } from '../../../lib/office/slide/shape.js';
import { emu } from '../../../lib/office/values.js';
import { sum } from '../../../lib/sum.js';
import type { Item } from './item.js';
import { grows, type Choice, type Subject } from './subject.js';

/** A title may have to undo what its layout now says, or drop a scale that was meant for the old size. */
export function needsWriting(item: Item): boolean {
  const { choice, role, subject } = item;
  const [layout] = item.layouts;
  if (!choice || !subject || !layout) return false;
  return (
    role === 'title' || isResized(item) || subject.startsWrapping || grows(layout) || !!layout.rowHeights
  );
}

function isResized({ subject, choice }: Item): boolean {
  if (!subject || !choice) return false;
  return [...subject.sizes.keys()].some((size) => choice.sizeOf(size) !== subject.stored.sizeOf(size));
}

/** Returns whether anything had to be written. */
export function writeItem(element: Element, item: Item, part: Part): boolean {
  const { subject, choice, layouts, box, inherited } = item;
  const table = tableIn(element);
  const needsSizes = item.role === 'title' ? !showsAsChosen(element, item, part) : isResized(item);
  if (subject && choice && needsSizes) {
    for (const holder of table?.descendants('a:tc') ?? [element]) {
      writeChoice(inherited.shape(holder), subject, choice, part);
    }
  }
  if (subject?.startsWrapping) element.child('p:txBody', 'a:bodyPr')?.set('wrap', 'square');
  const { growth, rowHeights } = layouts[0] ?? {};
  const extent = element.child('p:spPr', 'a:xfrm', 'a:ext');
  if (growth && extent) {
    enlarge(extent, 'cx', growth.width, box.frame.width);
    enlarge(extent, 'cy', growth.height, box.frame.height);
  }
  if (rowHeights) {
    table?.children('a:tr').forEach((row, index) => row.set('h', emu(rowHeights[index] ?? 0)));
    element.child('p:xfrm', 'a:ext')?.set('cy', emu(sum(rowHeights)));
  }
  return needsSizes || subject?.startsWrapping === true || layouts.some(grows) || rowHeights !== undefined;
}

/** Whether a title has its chosen size as it is, from its runs or from its layout as this run leaves that. */
function showsAsChosen(title: Element, { inherited, subject, choice }: Item, part: Part): boolean {
  if (!subject || !choice) return true;
  const [measured, shown] = [inherited.shape(title), part.inherited.shape(title)];
  return paragraphsOf(measured).every((paragraph) =>
    contentOf(paragraph, true).every((run) => {
      const sizeIn = (style: ShapeStyle): number =>
        style.run(style.paragraph(paragraph), run.child('a:rPr')).size;
      return !choice.holdsLines && choice.sizeOf(sizeIn(measured)) === subject.stored.sizeOf(sizeIn(shown));
    }),
  );
}

/** `shown` is the length on the slide, which a group may have stretched. */
function enlarge(extent: Element, side: string, growth: number, shown: number): void {
  const own = lengthOf(extent.get(side)) ?? 0;
  if (growth > 0) extent.set(side, emu(own + growth * (own / shown || 1)));
}

function writeChoice(
  style: ShapeStyle,
  { stored, wouldCollapse }: Subject,
  choice: Choice,
  part: Part,
): void {
  for (const paragraph of paragraphsOf(style)) {
    const paragraphStyle = style.paragraph(paragraph);
    const sizeFor = (properties: Element | undefined): number => style.run(paragraphStyle, properties).size;
    const emptySize = choice.holdsLines ? sizeFor(paragraph.child('a:endParaRPr')) : 0;
    let largest = 0;
    writeSizes(paragraph, (properties) => {
      const size = sizeFor(properties);
      if (properties.parent?.name === 'a:r' && properties.parent.text !== '') {
        largest = Math.max(largest, size);
      }
      return choice.sizeOf(size);
    });
    if (!choice.holdsLines) continue;
    const size = largest || emptySize;
    holdLines(
      paragraph,
      paragraphStyle,
      stored.sizeOf(size) / choice.sizeOf(size),
      stored.lineReduction,
      part,
    );
  }
  style.textBody?.child('a:bodyPr', 'a:normAutofit')?.set('fontScale', undefined);
  if (wouldCollapse) writeMode(style, 'a:noAutofit');
}

/** Widens each spacing that is a percentage by the factor that the text shrank by. */
function holdLines(
  paragraph: Element,
  style: ParagraphStyle,
  factor: number,
  lineReduction: number,
  part: Part,
): void {
  const widen = (name: string, { unit, value }: ParagraphStyle['lineSpacing'], reduction = 0): void => {
    const lines = (value - reduction) * factor + reduction;
    if (unit === 'lines' && value > 0) putSpacing(paragraph, name, { unit, value: lines }, part);
  };
  widen('a:lnSpc', style.lineSpacing, lineReduction);
  widen('a:spcBef', style.spaceBefore);
  widen('a:spcAft', style.spaceAfter);
}
