// Excel asks to repair a workbook in which a table's header cell differs from its column's name.
import type { Element, OfficeFile, PartInfo } from '../../lib/index.js';
import { decodeExcelString, encodeExcelString } from '../shared/excel-strings.js';
import { each } from '../shared/handlers.js';
import type { Replacer } from './replacer.js';

const FORMULAS = [
  ...['f', 'formula', 'formula1', 'formula2'].map((name) => `x:${name}`),
  '{http://schemas.microsoft.com/office/excel/2006/main}f',
  ...['definedName', 'calculatedColumnFormula', 'totalsRowFormula'].map((name) => `x:${name}`),
];
const TABLE = `{http://schemas.microsoft.com/office/spreadsheetml/2009/9/main}table`;
const LONGEST_NAME = 255;

const partsOfType = ({ parts }: OfficeFile, type: RegExp): PartInfo[] =>
  parts.filter(({ contentType }) => type.test(contentType));

/**
 * Renames columns along with their cells. Returns, by name, why some must stay; cells with just that text must stay
 * too. `reachesAllCells` is false if the scope leaves out some of the places where a header's text may be stored.
 */
export async function renameColumns(
  file: OfficeFile,
  replacer: Replacer,
  reachesAllCells: boolean,
): Promise<Map<string, string>> {
  const tables = partsOfType(file, /spreadsheetml\.table\+xml/i);
  const lists = await columnNamesOf(file, tables);
  const renamed = new Map(lists.flat().map((name) => [name, replacer.preview(name)]));
  for (const [name, newName] of renamed) if (name === newName) renamed.delete(name);

  const staying = await findUses(file, tables, [...renamed.keys()]);
  for (const [name, newName] of renamed) {
    if (!reachesAllCells) staying.set(name, 'the scope leaves out sheets or strings');
    else if (newName === '' || newName.length > LONGEST_NAME) {
      staying.set(name, 'the new name is empty or too long');
    }
  }
  const finalName = (name: string): string => (staying.has(name) ? name : (renamed.get(name) ?? name));
  // A name that stays may in turn be the one that another was to get.
  for (let count = -1; count < staying.size;) {
    count = staying.size;
    for (const names of lists) {
      const finals = names.map((name) => finalName(name).toLowerCase());
      names.forEach((name, index) => {
        const isTaken = finals.some((other, at) => at !== index && other === finals[index]);
        if (isTaken && finalName(name) !== name) staying.set(name, 'another column has the new name');
      });
    }
  }

  const change = (element: Element, attribute: string): void => {
    const text = decodeExcelString(element.get(attribute) ?? '');
    const result = staying.has(text) ? text : replacer.preview(text);
    if (result !== text) element.set(attribute, encodeExcelString(result).replaceAll('\n', '_x000a_'));
  };
  for (const table of reachesAllCells ? tables : []) {
    file.edit(table, () => ({
      'x:tableColumn': (column) => ['name', 'totalsRowLabel'].forEach((name) => change(column, name)),
      'x:filter': (filter) => change(filter, 'val'),
      [TABLE]: (about) => ['altText', 'altTextSummary'].forEach((name) => change(about, name)),
    }));
  }
  return staying;
}

async function columnNamesOf(file: OfficeFile, tables: readonly PartInfo[]): Promise<string[][]> {
  const lists: string[][] = [];
  for (const table of tables) {
    const names: string[] = [];
    await file.read(table, () => ({
      'x:tableColumn': (column) => names.push(decodeExcelString(column.get('name') ?? '')),
    }));
    lists.push(names);
  }
  return lists;
}

/** Formulas and pivot tables are never edited, and would lose a column that they know by its name. */
async function findUses(
  file: OfficeFile,
  tables: readonly PartInfo[],
  names: readonly string[],
): Promise<Map<string, string>> {
  const uses = new Map<string, string>();
  if (names.length === 0) return uses;
  const byKey = new Map<string, string[]>();
  for (const name of names) byKey.set(keyOf(name), [...(byKey.get(keyOf(name)) ?? []), name]);
  const note = (written: string, reason: string): void =>
    byKey.get(keyOf(decodeExcelString(written)))?.forEach((name) => uses.set(name, reason));
  const visitor = {
    ...each(FORMULAS, ({ text }) => {
      // In a column's name, an apostrophe makes the next character plain.
      for (const [, name = ''] of text.matchAll(/\[@?((?:'.|[^[\]'])+)\]/gs)) {
        note(name.replace(/'(.)/gs, '$1'), 'formulas use that name');
      }
    }),
    'x:cacheField': {
      start: (field: Element) => note(field.get('name') ?? '', 'a pivot table uses that name'),
    },
  };
  const users = file.parts.filter(({ kind }) => kind === 'sheets' || kind === 'workbook');
  for (const part of [...users, ...tables, ...partsOfType(file, /pivotCacheDefinition/i)]) {
    await file.read(part, () => visitor);
  }
  return uses;
}

const keyOf = (name: string): string => name.trim().toLowerCase();
