// Excel asks to repair a workbook in which a table's header cell differs from its column's name.
import { each } from '../../../lib/authoring/handlers.js';
import type { ColumnObstacle } from '../../../lib/findings/catalogue/text.js';
import type { Element, OfficeFile } from '../../../lib/index.js';
import { liesIn } from '../../../lib/office/excel/areas.js';
import { columnNamesIn } from '../../../lib/office/excel/formula-syntax.js';
import { decodeExcelString, encodeExcelAttribute } from '../../../lib/office/excel/strings.js';
import type { Table } from '../../../lib/office/excel/tables.js';
import type { Replacer } from '../replacer.js';
import { RULE_FORMULAS } from './formula-check.js';
import type { MatchedCell } from './matched-cells.js';
import { pivotCaches } from './pivots.js';

const FORMULAS = ['x:f', 'x:calculatedColumnFormula', 'x:totalsRowFormula', ...RULE_FORMULAS];
const LONGEST_NAME = 255;

/** By a column's name, why it must stay. */
type Reasons = Map<string, ColumnObstacle>;

/** Renames columns along with their cells. Cells whose whole text is one of the names that stay must stay too. */
export async function renameColumns(
  file: OfficeFile,
  tables: readonly Table[],
  replacer: Replacer,
  matchedCells: () => Promise<readonly MatchedCell[]>,
): Promise<ReadonlyMap<string, ColumnObstacle>> {
  const staying = await pivotFields(file, replacer);
  const renamed = [...new Set(tables.flatMap(({ columns }) => columns))].filter((name) =>
    replacer.changes(name),
  );
  if (renamed.length === 0) return staying;
  await keepNamesInFormulas(file, tables, renamed, staying);
  keepUnreachedHeaders(tables, await matchedCells(), new Set(renamed), staying);
  keepNamesValid(tables, replacer, staying);

  const rename = (column: Element): void => {
    const name = decodeExcelString(column.get('name') ?? '');
    if (!staying.has(name) && replacer.changes(name)) {
      column.set('name', encodeExcelAttribute(replacer.preview(name)));
    }
  };
  for (const { part } of tables) file.edit(part, () => ({ 'x:tableColumn': rename }));
  return staying;
}

/** At its next refresh, a pivot table drops a field whose column has another name, in a table or not. */
async function pivotFields(file: OfficeFile, replacer: Replacer): Promise<Reasons> {
  const reasons: Reasons = new Map();
  const start = (field: Element): void => {
    const name = decodeExcelString(field.get('name') ?? '');
    if (replacer.changes(name)) reasons.set(name, 'pivot-table');
  };
  for (const cache of pivotCaches(file)) {
    await file.read(cache, () => ({ 'x:cacheField': { start } }));
  }
  return reasons;
}

async function keepNamesInFormulas(
  file: OfficeFile,
  tables: readonly Table[],
  names: readonly string[],
  staying: Reasons,
): Promise<void> {
  const keyOf = (name: string): string => name.trim().toLowerCase();
  const used = new Set<string>();
  const visitor = each(FORMULAS, ({ text }) => {
    for (const name of columnNamesIn(decodeExcelString(text))) used.add(keyOf(name));
  });
  const users = file.parts.filter(({ kind }) => kind === 'sheets' || kind === 'workbook');
  for (const part of [...users, ...tables.map((table) => table.part)]) await file.read(part, () => visitor);
  for (const name of names) if (used.has(keyOf(name))) staying.set(name, 'formulas');
}

function keepUnreachedHeaders(
  tables: readonly Table[],
  cells: readonly MatchedCell[],
  renamed: ReadonlySet<string>,
  staying: Reasons,
): void {
  for (const { sheet, columns, headerRow } of tables) {
    if (!headerRow) continue;
    const headers = cells.filter((cell) => cell.isReached && cell.sheet === sheet && liesIn(cell, headerRow));
    for (const name of columns) {
      if (!renamed.has(name) || headers.some(({ text }) => text === name)) continue;
      staying.set(name, 'header');
    }
  }
}

function keepNamesValid(tables: readonly Table[], replacer: Replacer, staying: Reasons): void {
  const finalName = (name: string): string => (staying.has(name) ? name : replacer.preview(name));
  // A name that stays may in turn be the one that another was to get.
  for (let count = -1; count < staying.size;) {
    count = staying.size;
    for (const { columns: names } of tables) {
      const keys = names.map((name) => finalName(name).toLowerCase());
      names.forEach((name, index) => {
        const key = keys[index] ?? '';
        if (finalName(name) === name) return;
        if (key === '' || key.length > LONGEST_NAME) staying.set(name, 'not-allowed');
        else if (keys.indexOf(key) !== keys.lastIndexOf(key)) staying.set(name, 'taken');
      });
    }
  }
}
