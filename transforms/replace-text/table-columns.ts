// Excel asks to repair a workbook in which a table's header cell differs from its column's name.
import type { Element, OfficeFile, PartInfo } from '../../lib/index.js';
import { decodeExcelString, encodeExcelString } from '../shared/excel-strings.js';
import { each } from '../shared/handlers.js';
import { areaOf, liesIn, type Area, type MatchedCell } from './matched-cells.js';
import type { Replacer } from './replacer.js';

const FORMULAS = [
  ...['f', 'formula', 'formula1', 'formula2'].map((name) => `x:${name}`),
  '{http://schemas.microsoft.com/office/excel/2006/main}f',
  ...['definedName', 'calculatedColumnFormula', 'totalsRowFormula'].map((name) => `x:${name}`),
];
const ABOUT_TABLE = '{http://schemas.microsoft.com/office/spreadsheetml/2009/9/main}table';
const LONGEST_NAME = 255;

export const FILTERS = ['x:filter', 'x:customFilter'];
/** A filter of numbers or dates holds them as they are shown. */
export const filtersText = (filter: Element): boolean => /\p{L}/u.test(filter.get('val') ?? '');

interface Table {
  readonly part: PartInfo;
  readonly names: string[];
  /** Undefined if it shows none. */
  headerRow?: Area | undefined;
}

/** By a column's name, why it must stay. */
type Reasons = Map<string, string>;

const partsOfType = ({ parts }: OfficeFile, type: RegExp): PartInfo[] =>
  parts.filter(({ contentType }) => type.test(contentType));

/** Renames columns along with their cells. Cells whose whole text is one of the names that stay must stay too. */
export async function renameColumns(
  file: OfficeFile,
  replacer: Replacer,
  matchedCells: () => Promise<readonly MatchedCell[]>,
): Promise<ReadonlyMap<string, string>> {
  const staying = await pivotFields(file, replacer);
  const tables = await readTables(file);
  const renamed = [...new Set(tables.flatMap(({ names }) => names))].filter((name) => replacer.changes(name));
  if (renamed.length > 0) {
    await keepNamesInFormulas(file, tables, renamed, staying);
    keepUnreachedHeaders(file, tables, await matchedCells(), new Set(renamed), staying);
    keepNamesValid(tables, replacer, staying);
  }

  const change = (element: Element, attribute: string): void => {
    const text = decodeExcelString(element.get(attribute) ?? '');
    const result = staying.has(text) ? text : replacer.preview(text);
    if (result !== text) element.set(attribute, encodeExcelString(result).replaceAll('\n', '_x000a_'));
  };
  for (const { part } of tables) {
    file.edit(part, () => ({
      'x:tableColumn': (column) => ['name', 'totalsRowLabel'].forEach((name) => change(column, name)),
      ...each(FILTERS, (filter) => filtersText(filter) && change(filter, 'val')),
      [ABOUT_TABLE]: (about) => ['altText', 'altTextSummary'].forEach((name) => change(about, name)),
    }));
  }
  return staying;
}

async function readTables(file: OfficeFile): Promise<Table[]> {
  const tables = partsOfType(file, /spreadsheetml\.table\+xml/i).map((part): Table => ({ part, names: [] }));
  for (const table of tables) {
    await file.read(table.part, () => ({
      'x:table': {
        start(element) {
          const area = element.get('headerRowCount') === '0' ? undefined : areaOf(element.get('ref') ?? '');
          table.headerRow = area && { ...area, bottom: area.top };
        },
      },
      'x:tableColumn': (column) => table.names.push(decodeExcelString(column.get('name') ?? '')),
    }));
  }
  return tables;
}

/** At its next refresh, a pivot table drops a field whose column has another name, in a table or not. */
async function pivotFields(file: OfficeFile, replacer: Replacer): Promise<Reasons> {
  const reasons: Reasons = new Map();
  const start = (field: Element): void => {
    const name = decodeExcelString(field.get('name') ?? '');
    if (replacer.changes(name)) reasons.set(name, 'a pivot table uses that name');
  };
  for (const cache of partsOfType(file, /pivotCacheDefinition/i)) {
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
    // In a column's name, an apostrophe makes the next character plain.
    for (const [, name = ''] of decodeExcelString(text).matchAll(/\[@?((?:'.|[^[\]'])+)\]/gs)) {
      used.add(keyOf(name.replace(/'(.)/gs, '$1')));
    }
  });
  const users = file.parts.filter(({ kind }) => kind === 'sheets' || kind === 'workbook');
  for (const part of [...users, ...tables.map((table) => table.part)]) await file.read(part, () => visitor);
  for (const name of names) if (used.has(keyOf(name))) staying.set(name, 'formulas use that name');
}

function keepUnreachedHeaders(
  file: OfficeFile,
  tables: readonly Table[],
  cells: readonly MatchedCell[],
  renamed: ReadonlySet<string>,
  staying: Reasons,
): void {
  for (const { part, names, headerRow } of tables) {
    if (!headerRow) continue;
    const owns = (sheet: PartInfo): boolean =>
      file.relationships(sheet).some(({ target }) => target === part);
    const headers = cells.filter((cell) => cell.isReached && liesIn(cell, headerRow) && owns(cell.sheet));
    for (const name of names) {
      if (!renamed.has(name) || headers.some(({ text }) => text === name)) continue;
      staying.set(name, 'its header cell is no string, or out of scope');
    }
  }
}

function keepNamesValid(tables: readonly Table[], replacer: Replacer, staying: Reasons): void {
  const finalName = (name: string): string => (staying.has(name) ? name : replacer.preview(name));
  // A name that stays may in turn be the one that another was to get.
  for (let count = -1; count < staying.size;) {
    count = staying.size;
    for (const { names } of tables) {
      const keys = names.map((name) => finalName(name).toLowerCase());
      names.forEach((name, index) => {
        const key = keys[index] ?? '';
        if (finalName(name) === name) return;
        if (key === '' || key.length > LONGEST_NAME) staying.set(name, 'the new name is empty or too long');
        else if (keys.indexOf(key) !== keys.lastIndexOf(key)) {
          staying.set(name, 'another column has the new name');
        }
      });
    }
  }
}
