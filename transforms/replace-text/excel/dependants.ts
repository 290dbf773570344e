// All in a workbook that copies a cell's text or looks it up. It follows the cells, whatever the scope.
import { combined, each } from '../../../lib/authoring/handlers.js';
import { Survey } from '../../../lib/authoring/surveys.js';
import type { Part, PartInfo, Visitor } from '../../../lib/index.js';
import { X14 } from '../../../lib/office/excel/namespaces.js';
import { decodeExcelString, encodeExcelAttribute } from '../../../lib/office/excel/strings.js';
import type { Table } from '../../../lib/office/excel/tables.js';
import type { WorkbookNames } from '../../../lib/office/excel/workbook-names.js';
import type { Replacer } from '../replacer.js';
import { CellChanges } from './cell-changes.js';
import type { CellText } from './cell-text.js';
import { Copies } from './copies.js';
import { filterHandlers, FILTERS } from './filters.js';
import { FormulaCheck, RULE_FORMULAS } from './formula-check.js';
import { editPivots, pivotCaches } from './pivots.js';
import { listHandlers } from './validations.js';
import { wrapCells } from './wrap-cells.js';

export async function editDependants(workbook: CellText, replacer: Replacer): Promise<void> {
  const { file, names } = workbook;
  const { tables } = names;
  const contents = [...(await contentSurvey.read(file))];
  const holders = contents.flatMap(([part, { hasDependants }]) => (hasDependants ? part : []));
  const looksUp = holders.length + tables.length + pivotCaches(file).length > 0;
  // Finding the cells takes a pass over every sheet, which plain data is spared.
  if (!looksUp && !replacer.mayBreakLines) return;
  const changes = new CellChanges(await workbook.matchedCells(), replacer);
  const withStrings = contents.flatMap(([part, { hasInlineStrings }]) => (hasInlineStrings ? part : []));
  if (looksUp) await changes.findRegrouped(file, withStrings);

  const reachesAllCells = file.parts.every(
    (part) => !(part.kind === 'sheets' || part.kind === 'strings') || file.isSelected(part),
  );
  const copies = new Copies(changes, replacer, reachesAllCells);
  const formulas = new FormulaCheck(replacer, changes, names, workbook.textless);
  for (const holder of holders) {
    if (changes.cells.length === 0 && !file.isSelected(holder)) continue;
    file.edit(holder, (part) =>
      sheetHandlers(part, holder.kind === 'sheets' ? holder : undefined, formulas, copies),
    );
  }
  for (const table of tables) {
    file.edit(table.part, (part) => ({ ...filterHandlers(part, copies), ...totalsHandlers(table, changes) }));
  }
  await editPivots(file, copies);
  await wrapCells(file, changes.cells);
}

/** Bare XML has no other parts to go by. */
export function bareDependants(part: Part, names: WorkbookNames, replacer: Replacer): Visitor {
  const changes = new CellChanges([], replacer);
  const formulas = new FormulaCheck(replacer, changes, names);
  return sheetHandlers(part, undefined, formulas, new Copies(changes, replacer, true));
}

function sheetHandlers(
  part: Part,
  sheet: PartInfo | undefined,
  formulas: FormulaCheck,
  copies: Copies,
): Visitor {
  return combined(part, [
    formulas.handlers(part, sheet),
    listHandlers(part, copies),
    filterHandlers(part, copies),
    // It is held whole, because the cells that it applies to come after its formula.
    each([`${X14}conditionalFormatting`], () => undefined),
  ]);
}

export const contentSurvey = new Survey(
  ({ parts }) => parts.filter(({ kind }) => kind === 'sheets' || kind === 'workbook'),
  () => () => {
    const result = { hasDependants: false, hasInlineStrings: false };
    const note = { start: () => (result.hasDependants = true) };
    const visitor = Object.fromEntries(['x:f', ...RULE_FORMULAS, ...FILTERS].map((name) => [name, note]));
    return { result, visitor: { ...visitor, 'x:is': { byTag: () => (result.hasInlineStrings = true) } } };
  },
);

/** The label of a table's totals row must be the text of its cell. */
function totalsHandlers({ sheet, area }: Table, changes: CellChanges): Visitor {
  let column = area?.left ?? 0;
  return {
    'x:tableColumn'(element) {
      const row = area?.bottom ?? 0;
      const cell = changes.index.firstIn({
        sheet,
        area: { top: row, bottom: row, left: column, right: column++ },
      });
      if (cell?.text !== decodeExcelString(element.get('totalsRowLabel') ?? '')) return;
      element.set('totalsRowLabel', cell.newText === '' ? undefined : encodeExcelAttribute(cell.newText));
    },
  };
}
