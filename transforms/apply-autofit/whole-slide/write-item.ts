// Sizes go into the text itself. A stored scale would last only until someone edits the box, or opens it elsewhere.
import {
  lengthOf,
  type Element,
  type ParagraphStyle,
  type Part,
  type ShapeStyle,
} from '../../../lib/index.js';
import { sum, tableIn } from '../../../lib/office/drawing/layout/table-layout.js';
import { writeMode, writeSizes, writeSpacing } from '../../../lib/office/drawing/layout/write-fit.js';
import { emu } from '../../../lib/office/values.js';
import type { Item } from './item.js';
import { grows, type Choice, type Subject } from './subject.js';

export function needsWriting(item: Item): boolean {
  const [layout] = item.layouts;
  return (
    item.choice !== undefined &&
    layout !== undefined &&
    (isResized(item) || grows(layout) || layout.rowHeights !== undefined)
  );
}

export function isResized({ subject, choice }: Item): boolean {
  return (
    subject !== undefined &&
    choice !== undefined &&
    [...subject.sizes.keys()].some((size) => choice.sizeOf(size) !== subject.stored.sizeOf(size))
  );
}

export function writeItem(element: Element, item: Item, part: Part): void {
  const { subject, choice, layouts, box } = item;
  const table = tableIn(element);
  if (subject && choice && isResized(item)) {
    for (const holder of table?.descendants('a:tc') ?? [element]) {
      writeChoice(part.inherited.shape(holder), subject, choice, part);
    }
  }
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
  for (const paragraph of style.textBody?.children('a:p') ?? []) {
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
    if (choice.holdsLines) {
      const size = largest || emptySize;
      holdLines(
        paragraph,
        paragraphStyle,
        stored.sizeOf(size) / choice.sizeOf(size),
        stored.lineReduction,
        part,
      );
    }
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
    if (unit === 'lines' && value > 0) writeSpacing(paragraph, name, Math.round(lines * 100) / 100, part);
  };
  widen('a:lnSpc', style.lineSpacing, lineReduction);
  widen('a:spcBef', style.spaceBefore);
  widen('a:spcAft', style.spaceAfter);
}
