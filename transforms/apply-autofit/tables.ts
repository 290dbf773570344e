// What the modes that fit box by box say of tables, which they cannot change.
import { finding } from '../../lib/findings/finding.js';
import { lengthOf, type About, type Element, type Part, type Visitor } from '../../lib/index.js';
import { aboutShape } from '../../lib/office/drawing/about-shape.js';
import type { FontNotes } from '../../lib/office/drawing/font-notes.js';
import { TextMeasurer } from '../../lib/office/drawing/layout/measure-text.js';
import { FULL_SIZE } from '../../lib/office/drawing/layout/steps.js';
import {
  aboutCell,
  cellThatCuts,
  columnWidthsOf,
  layOutTable,
  measureTable,
  type MeasuredTable,
} from '../../lib/office/drawing/layout/table-layout.js';
import { tableIn } from '../../lib/office/slide/shape.js';
import { sum } from '../../lib/sum.js';
import type { FontLibrary } from '../../lib/typography/metrics/font-library.js';
import { isNoWorse, worstCutWord } from './old-faults.js';

const TOLERANCE = 0.01;

/** Undefined in a group, which has coordinates of its own. */
const offsetOf = (frame: Element, side: string): number | undefined =>
  frame.parent?.name === 'p:grpSp' ? undefined : (lengthOf(frame.child('p:xfrm', 'a:off')?.get(side)) ?? 0);

export function tableHandlers(part: Part, fonts: FontLibrary, fontNotes: FontNotes): Visitor {
  const { inherited, inheritedAsRead } = part;
  return {
    'p:graphicFrame'(frame) {
      const table = tableIn(frame);
      if (!table) return;
      const now = measureTable(table, inherited, new TextMeasurer(fonts, inherited));
      let old: MeasuredTable | undefined;
      const asRead = (): MeasuredTable =>
        (old ??= measureTable(table.asRead(), inheritedAsRead, new TextMeasurer(fonts, inheritedAsRead)));
      now.cells.forEach((cell, index) =>
        fontNotes.add(cell.text, () => ({
          about: { ...aboutShape(frame), ...aboutCell(cell) },
          before: asRead().cells[index]?.text,
        })),
      );
      checkLayout(frame, now, asRead, part);
      checkTableWidth(frame, part);
    },
  };
}

function checkLayout(frame: Element, table: MeasuredTable, asRead: () => MeasuredTable, part: Part): void {
  const slideHeight = part.inherited.slideSize?.height ?? Infinity;
  const pastBottom = (heights: number[]): number => (offsetOf(frame, 'y') ?? 0) + sum(heights) - slideHeight;
  const { rowHeights, cutWords } = layOutTable(table);
  const past = pastBottom(rowHeights);
  if (past > slideHeight * TOLERANCE) {
    const wasPast = pastBottom(layOutTable(asRead()).rowHeights);
    part.warn(finding('overflow/tall-table', { points: Math.round(past) }), {
      ...aboutShape(frame),
      preexisting: wasPast > 0 && isNoWorse(past, wasPast),
    });
  }
  const cut = worstCutWord(cutWords, () => layOutTable(asRead()).cutWords);
  if (!cut) return;
  part.warn(finding('cut-word/box', { word: cut.word }), {
    ...aboutShape(frame),
    ...aboutCell(cellThatCuts(table.cells, cut.word, FULL_SIZE)),
    preexisting: cut.preexisting,
  });
}

export function checkTableWidth(frame: Element, part: Part): void {
  const table = tableIn(frame);
  const left = offsetOf(frame, 'x');
  if (table && left !== undefined) {
    warnOfWideTable(part, left, sum(columnWidthsOf(table)), () => aboutShape(frame));
  }
}

/** No mode changes the width of a column. */
export function warnOfWideTable(part: Part, left: number, width: number, about: () => About): void {
  const slideWidth = part.inherited.slideSize?.width ?? Infinity;
  const excess = Math.max(-left, left + width - slideWidth);
  if (excess <= slideWidth * TOLERANCE) return;
  part.warn(finding('off-slide/wide-table', { points: Math.round(excess) }), {
    ...about(),
    preexisting: true,
  });
}
