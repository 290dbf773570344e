// Holds the rows and columns of a sheet at the size that they had, and gives tight cells their smaller format.
import type { Element, ElementData, Part, Visitor } from '../../../lib/index.js';
import { columnOfCell } from '../../../lib/office/excel/cell-cursor.js';
import { formatIndexOf } from '../../../lib/office/excel/styles.js';
import { setAttributes } from '../../../lib/office/schema-order.js';
import { isTrue, numberOf } from '../../../lib/office/values.js';
import type { Plan } from './plan.js';
import type { SheetSurvey } from './sheet-survey.js';

const WIDEST_COLUMN = 255;
/** Excel keeps widths in 256ths of a digit. */
const PARTS_OF_DIGIT = 256;
/** A sheet up to this size may be held whole. */
const SMALL_SHEET = 2 ** 20;
/** A stray cell far down a sheet must not add a million rows to it. */
const MOST_ADDED_ROWS = 5000;

export function gridHandlers(part: Part, survey: SheetSurvey, plan: Plan): Visitor {
  const { grid, heights, defaultHeight, automatic } = survey;
  const { columnFactor, digit } = plan.sizer;
  const scaled = (width: number): number =>
    Math.min(WIDEST_COLUMN, Math.round(width * columnFactor * PARTS_OF_DIGIT) / PARTS_OF_DIGIT);
  const attributes = {
    ...(columnFactor !== 1 && { defaultColWidth: scaled(grid.defaultWidth(digit)) }),
    // A fixed default would hold the automatic rows too.
    ...(plan.changesRows && automatic.isEmpty && { defaultRowHeight: defaultHeight, customHeight: 1 }),
  };
  const format = { name: 'x:sheetFormatPr', attributes: { defaultRowHeight: defaultHeight, ...attributes } };
  const mendedFormat = plan.mends.formatsIn(part);
  const position = { row: 0, column: 0 };
  const visitor: Visitor = {};

  function writeDefaults(element: Element): void {
    if (element.parent?.name !== 'x:worksheet' || hasDefaults) return;
    hasDefaults = true;
    if (element.name === 'x:sheetFormatPr') setAttributes(element, attributes);
    else if (element.name === grid.lastLeadingElement) element.insertAfter(format);
    else element.insertBefore(format);
    part.count();
  }
  let hasDefaults = Object.keys(attributes).length === 0;
  const anchors = grid.lastLeadingElement
    ? [grid.lastLeadingElement]
    : ['x:cols', ...(part.size <= SMALL_SHEET ? ['x:sheetData'] : [])];
  for (const anchor of anchors) visitor[anchor] = writeDefaults;

  const fillGaps = plan.changesRows ? gapFiller(survey) : undefined;
  visitor['x:row'] = {
    needsWhole: fillGaps !== undefined,
    start(row) {
      const previous = position.row;
      position.row = Number(row.get('r') ?? previous + 1);
      position.column = 0;
      fillGaps?.(row, previous, position.row);
      const height = heights.get(position.row);
      const isFixed = isTrue(row.get('customHeight')) && row.get('ht') !== undefined;
      if (automatic.numbers.has(position.row)) {
        if (height !== undefined) row.set('ht', height);
      } else if (height !== undefined || (plan.changesRows && !isFixed)) {
        setAttributes(row, { ht: height ?? row.get('ht') ?? defaultHeight, customHeight: 1 });
      }
    },
  };
  if (columnFactor !== 1) {
    visitor['x:col'] = (column) => {
      const width = numberOf(column.get('width'));
      if (width !== undefined) column.set('width', scaled(width));
    };
  }
  if (mendedFormat) {
    visitor['x:c'] = {
      start(cell) {
        position.column = columnOfCell(cell, position.column);
        const index = mendedFormat(position.column, formatIndexOf(cell));
        if (index !== undefined && cell.set('s', index)) part.count();
      },
    };
  }
  return visitor;
}

/** Where the default height cannot be fixed, the empty rows among the cells and drawings are listed at that height. */
function gapFiller(
  survey: SheetSurvey,
): ((row: Element, previous: number, number: number) => void) | undefined {
  const { grid, automatic, defaultHeight, lastRow, lastDrawnRow } = survey;
  if (automatic.isEmpty || automatic.includesUnlisted || grid.hidesUnlistedRows) return undefined;
  let left = MOST_ADDED_ROWS;
  function rowsBetween(above: number, below: number): ElementData[] {
    const length = Math.max(0, Math.min(below - above - 1, left)) || 0;
    left -= length;
    return Array.from({ length }, (_, index) => ({
      name: 'x:row',
      attributes: { r: above + 1 + index, ht: defaultHeight, customHeight: 1 },
    }));
  }
  return (row, previous, number) => {
    const before = rowsBetween(previous, number);
    const after = number === lastRow ? rowsBetween(number, lastDrawnRow + 1) : [];
    if (before.length > 0) row.insertBefore(...before);
    if (after.length > 0) row.insertAfter(...after);
  };
}
