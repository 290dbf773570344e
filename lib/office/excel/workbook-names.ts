import { relatedById } from '../../authoring/related.js';
import { oncePerFile, readShared } from '../../authoring/surveys.js';
import type { PartInfo } from '../../engine/package/part.js';
import type { PackageReader } from '../../engine/transform/definition.js';
import { areaOf, WHOLE_SHEET, type Range, type Spread } from './areas.js';
import { columnNamesIn, expressionsIn, parseFormula } from './formula-syntax.js';
import { decodeExcelString, folded } from './strings.js';
import { readTables, type Table } from './tables.js';

export const ANY_SPREAD: Spread = { rows: Infinity, columns: Infinity };
export const ANYWHERE: Range = { sheet: undefined, area: WHOLE_SHEET };

export const isInOtherWorkbook = (reference: string): boolean => /^[(']*\[[1-9]\d*\].*!/s.test(reference);

/** The names of a workbook's sheets, ranges and tables, and the cells that each stands for. */
export class WorkbookNames {
  private readonly sheets = new Map<string, PartInfo | undefined>();
  private readonly sheetNames = new Map<string | undefined, string>();
  private readonly hiddenSheets = new Set<string | undefined>();
  /** The operands of each name's formula. Sheets may each have a name of their own that is spelled alike. */
  private readonly defined = new Map<string, string[]>();

  static async read(file: PackageReader): Promise<WorkbookNames> {
    const names = new WorkbookNames(await readTables(file));
    const { main } = file;
    if (!main) return names;
    await readShared(file, main, () => ({
      'x:sheet'(sheet) {
        const name = decodeExcelString(sheet.get('name') ?? '');
        const part = relatedById(file, main, sheet.get('r:id'));
        names.sheets.set(folded(name), part);
        names.sheetNames.set(part?.name, name);
        if ((sheet.get('state') ?? 'visible') !== 'visible') names.hiddenSheets.add(part?.name);
      },
      'x:definedName'(name) {
        const key = folded(name.get('name') ?? '');
        const operands = expressionsIn(parseFormula(name.text)).flatMap(({ operands }) => operands);
        names.defined.set(key, [...(names.defined.get(key) ?? []), ...operands]);
      },
    }));
    return names;
  }

  private constructor(readonly tables: readonly Table[]) {}

  sheetNamed(name: string): PartInfo | undefined {
    return this.sheets.get(folded(name));
  }

  nameOf(sheet: PartInfo): string | undefined {
    return this.sheetNames.get(sheet.name);
  }

  isHidden(sheet: PartInfo): boolean {
    return this.hiddenSheets.has(sheet.name);
  }

  /** All the cells that an operand of a formula on `ownSheet` may mean. `seen` holds the names on the way here. */
  rangesOf(
    operand: string,
    ownSheet: PartInfo | undefined,
    spread: Spread,
    seen = new Set<string>(),
  ): Range[] {
    if (isInOtherWorkbook(operand)) return [];
    const [, quoted, plain, rest = ''] = /^(?:(?:'((?:[^']|'')+)'|([^![]+))!)?(.*)$/s.exec(operand) ?? [];
    const sheetName = quoted?.replaceAll("''", "'") ?? plain;
    const sheet = sheetName === undefined ? ownSheet : this.sheetNamed(sheetName);
    const area = areaOf(rest, spread);
    if (area) return [{ sheet, area }];

    const key = folded(rest.replace(/\[.*/s, ''));
    const tables = this.tables.filter((table) =>
      key === '' ? table.sheet === sheet : folded(table.name ?? '') === key,
    );
    if (tables.length > 0) return tables.flatMap((table) => columnsOf(table, columnNamesIn(rest)) ?? []);
    if (seen.has(key)) return [];
    seen.add(key);
    return (this.defined.get(key) ?? []).flatMap((inner) => this.rangesOf(inner, ownSheet, ANY_SPREAD, seen));
  }
}

/** All the transforms of a file share them. */
export const workbookNamesOf = oncePerFile((file) => WorkbookNames.read(file));

/** From the first of these columns to the last; with none, the whole table. */
function columnsOf({ sheet, area, columns }: Table, names: readonly string[]): Range | undefined {
  const keys = names.map(folded);
  const isNamed = (column: string): boolean => keys.includes(folded(column));
  const [first, last] = [columns.findIndex(isNamed), columns.findLastIndex(isNamed)];
  return (
    area && { sheet, area: first < 0 ? area : { ...area, left: area.left + first, right: area.left + last } }
  );
}
