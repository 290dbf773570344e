// Cells have no autofit: their rows grow.
import type { About } from '../../../engine/transform/report.js';
import type { Element } from '../../../engine/xml/element.js';
import { sum } from '../../../sum.js';
import type { Sizing } from '../../../typography/lines/sizing.js';
import { firstWords } from '../../../wording/first-words.js';
import { isTrue, lengthOf } from '../../values.js';
import type { BoxStyle } from '../styles/box-style.js';
import type { Inheritance } from '../styles/inheritance.js';
import { plainTextOf, type MeasuredText, type TextMeasurer } from './measure-text.js';
import { FULL_SIZE } from './steps.js';
import { cutWordsOf, layOut, type TextBlock } from './text-block.js';

export interface Cell {
  readonly element: Element;
  readonly box: BoxStyle;
  readonly text: MeasuredText;
  readonly width: number;
  readonly column: number;
  readonly firstRow: number;
  readonly lastRow: number;
}

export interface MeasuredTable {
  readonly width: number;
  /** As stored: each row is at least this high. */
  readonly rowHeights: readonly number[];
  /** Without those that another cell spans. */
  readonly cells: readonly Cell[];
}

export function columnWidthsOf(table: Element): number[] {
  const columns = table.child('a:tblGrid')?.children('a:gridCol') ?? [];
  return columns.map((column) => lengthOf(column.get('w')) ?? 0);
}

export function measureTable(table: Element, inherited: Inheritance, measurer: TextMeasurer): MeasuredTable {
  const columns = columnWidthsOf(table);
  const rows = table.children('a:tr');
  const spanOf = (cell: Element, name: string): number =>
    Math.max(1, Math.trunc(Number(cell.get(name))) || 1);
  const cells = rows.flatMap((row, firstRow) =>
    row.children('a:tc').flatMap((cell, column) => {
      if (isTrue(cell.get('hMerge')) || isTrue(cell.get('vMerge'))) return [];
      const style = inherited.shape(cell);
      const next = column + spanOf(cell, 'gridSpan');
      return {
        element: cell,
        box: style.box,
        text: measurer.measure(style),
        width: sum(columns.slice(column, next)),
        column,
        firstRow,
        lastRow: Math.min(firstRow + spanOf(cell, 'rowSpan'), rows.length) - 1,
      };
    }),
  );
  return { width: sum(columns), rowHeights: rows.map((row) => lengthOf(row.get('h')) ?? 0), cells };
}

/** Undefined for vertical text, which wraps at the row's height and does not push it. */
export function layOutCell({ box, text, width }: Cell, sizing: Sizing): TextBlock | undefined {
  return box.direction === 'horz'
    ? layOut(text.paragraphs, box, width - box.insets.left - box.insets.right, sizing)
    : undefined;
}

export function cutWordsIn(blocks: readonly (TextBlock | undefined)[]): string[] {
  return blocks.flatMap((block) => (block ? cutWordsOf(block) : []));
}

export function aboutCell(cell: Cell | undefined): About {
  if (!cell) return {};
  return {
    cell: { row: cell.firstRow + 1, column: cell.column + 1 },
    text: firstWords(plainTextOf(cell.text)),
  };
}

/** The height of each row, from its least height and the `blocks` of the cells. */
export function growRows(
  cells: readonly Cell[],
  blocks: readonly (TextBlock | undefined)[],
  least: readonly number[],
): number[] {
  const heights = [...least];
  const needs = cells.map((cell, index) => ({ cell, height: blocks[index]?.height ?? 0 }));
  for (const { cell, height } of needs.sort((left, right) => left.cell.lastRow - right.cell.lastRow)) {
    const above = sum(heights.slice(cell.firstRow, cell.lastRow));
    heights[cell.lastRow] = Math.max(
      heights[cell.lastRow] ?? 0,
      height + cell.box.insets.top + cell.box.insets.bottom - above,
    );
  }
  return heights;
}

/** A table as it is shown: with its rows as high as their text makes them. */
export function layOutTable({ cells, rowHeights }: MeasuredTable): {
  rowHeights: number[];
  cutWords: string[];
} {
  const blocks = cells.map((cell) => layOutCell(cell, FULL_SIZE));
  return { rowHeights: growRows(cells, blocks, rowHeights), cutWords: cutWordsIn(blocks) };
}
