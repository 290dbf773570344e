// A copy of a workbook whose first printed page shows one place on one sheet.
import { each } from '../../lib/authoring/handlers.js';
import type { Element, ElementData, OfficeFile, TransformDefinition, Visitor } from '../../lib/index.js';
import { addressOf, type Position } from '../../lib/office/excel/areas.js';
import { decodeExcelString } from '../../lib/office/excel/strings.js';
import { keepInertParts } from './inert-copy.js';

/** How many rows and columns are shown before the cell, and at most after it. */
const BEFORE = { rows: 4, columns: 1 };
const AFTER = { rows: 40, columns: 14 };
const LAST = { row: 1_048_576, column: 16_384 };

const remove = (element: Element): void => element.remove();

export function onlySheet(name: string, cell: Position = { row: 1, column: 1 }): TransformDefinition {
  return {
    name: 'onlySheet',
    parts: ['sheets'],
    prepare: (file) => showOnly(file, name, cell),
    visit: () => SHEET_HANDLERS,
  };
}

/** The other sheets are hidden and not removed, as charts may draw on them. */
function showOnly(file: OfficeFile, name: string, cell: Position): void {
  const { main } = file;
  if (!main) throw new Error('the file is no workbook');
  keepInertParts(file, [main], ['comments', 'workbook']);
  file.edit(main, () => ({
    ...each(['x:definedNames', 'x:bookViews', 'x:functionGroups', 'x:externalReferences'], remove),
    'x:sheets'(list) {
      const sheets = list.children('x:sheet');
      const index = sheets.findIndex((sheet) => decodeExcelString(sheet.get('name') ?? '') === name);
      sheets.forEach((sheet, each) => sheet.set('state', each === index ? undefined : 'hidden'));
      list.insertBefore({
        name: 'x:bookViews',
        children: [{ name: 'x:workbookView', attributes: { activeTab: index } }],
      });
      list.insertAfter({ name: 'x:definedNames', children: [printArea(name, index, cell)] });
    },
  }));
}

function printArea(sheet: string, index: number, { row, column }: Position): ElementData {
  const corners = [
    { row: Math.max(1, row - BEFORE.rows), column: Math.max(1, column - BEFORE.columns) },
    { row: Math.min(LAST.row, row + AFTER.rows), column: Math.min(LAST.column, column + AFTER.columns) },
  ].map((corner) => addressOf(corner).replace(/^[A-Z]+/, '$$$&$$'));
  return {
    name: 'x:definedName',
    attributes: { name: '_xlnm.Print_Area', localSheetId: index },
    children: [`'${sheet.replaceAll("'", "''")}'!${corners.join(':')}`],
  };
}

/** Formulas go, as they can fetch, and their results stay. The page is turned, and shows the grid with its headings. */
const SHEET_HANDLERS: Visitor = {
  ...each(['x:f', 'x:printOptions', 'x:pageSetup', 'x:pageSetUpPr', 'x:rowBreaks', 'x:colBreaks'], remove),
  'x:sheetView': { start: (view) => view.set('tabSelected', undefined) },
  'x:pageMargins': (margins) =>
    margins.replaceWith(
      { name: 'x:printOptions', attributes: { headings: 1, gridLines: 1 } },
      {
        name: 'x:pageMargins',
        attributes: { left: 0.2, right: 0.2, top: 0.5, bottom: 0.5, header: 0.2, footer: 0.2 },
      },
      { name: 'x:pageSetup', attributes: { orientation: 'landscape' } },
    ),
};
