// What the modes that fit box by box say of tables, which they cannot change.
import { lengthOf, type Element, type Part, type Visitor } from '../../lib/index.js';
import { cutWordMessage, isOrdinaryWord } from './break-points.js';
import type { FontNotes } from './font-notes.js';
import type { TextMeasurer } from './measure-text.js';
import { FULL_SIZE } from './steps.js';
import { columnWidthsOf, cutWordsIn, growRows, layOutCell, measureTable, sum } from './table-layout.js';

const TOLERANCE = 0.01;

export const tableIn = (frame: Element): Element | undefined =>
  frame.child('a:graphic', 'a:graphicData', 'a:tbl');

const nameOf = (frame: Element): string => frame.child('p:nvGraphicFramePr', 'p:cNvPr')?.get('name') ?? '';
/** Undefined in a group, which has coordinates of its own. */
const offsetOf = (frame: Element, side: string): number | undefined =>
  frame.parent?.name === 'p:grpSp' ? undefined : (lengthOf(frame.child('p:xfrm', 'a:off')?.get(side)) ?? 0);

export function tableHandlers(part: Part, measurer: TextMeasurer, fontNotes: FontNotes): Visitor {
  return {
    'p:graphicFrame'(frame) {
      const table = tableIn(frame);
      if (!table) return;
      const shape = nameOf(frame);
      const { cells, rowHeights } = measureTable(table, part.inherited, measurer);
      for (const { text } of cells) fontNotes.add(text, shape);
      const blocks = cells.map((cell) => layOutCell(cell, FULL_SIZE));
      const bottom = (offsetOf(frame, 'y') ?? 0) + sum(growRows(cells, blocks, rowHeights));
      const slideHeight = part.inherited.slideSize?.height ?? Infinity;
      if (bottom > slideHeight * (1 + TOLERANCE)) {
        part.warn(
          'overflow',
          `the table reaches ${Math.round(bottom - slideHeight)} pt past the bottom of the slide`,
          { shape },
        );
      }
      const word = cutWordsIn(blocks).find(isOrdinaryWord);
      if (word !== undefined) part.warn('cut-word', cutWordMessage(word), { shape });
      checkTableWidth(frame, part);
    },
  };
}

export function checkTableWidth(frame: Element, part: Part): void {
  const table = tableIn(frame);
  const left = offsetOf(frame, 'x');
  if (table && left !== undefined) warnOfWideTable(part, nameOf(frame), left, sum(columnWidthsOf(table)));
}

/** No mode changes the width of a column. */
export function warnOfWideTable(part: Part, shape: string, left: number, width: number): void {
  const slideWidth = part.inherited.slideSize?.width ?? Infinity;
  const excess = Math.max(-left, left + width - slideWidth);
  if (excess <= slideWidth * TOLERANCE) return;
  part.warn('off-slide', `the table reaches ${Math.round(excess)} pt past the side of the slide`, {
    shape,
    preexisting: true,
  });
}
