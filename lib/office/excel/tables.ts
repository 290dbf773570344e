import { readShared } from '../../authoring/surveys.js';
import type { PartInfo } from '../../engine/package/part.js';
import type { PackageReader } from '../../engine/transform/definition.js';
import { areaOf, type Area } from './areas.js';
import { decodeExcelString } from './strings.js';

export interface Table {
  readonly part: PartInfo;
  readonly sheet: PartInfo | undefined;
  readonly columns: string[];
  name?: string;
  area?: Area;
  /** Undefined if it shows none. */
  headerRow?: Area;
}

export const partsOfType = ({ parts }: PackageReader, type: RegExp): PartInfo[] =>
  parts.filter(({ contentType }) => type.test(contentType));

export async function readTables(file: PackageReader): Promise<Table[]> {
  const parts = partsOfType(file, /spreadsheetml\.table\+xml/i);
  const sheets = parts.length > 0 ? file.parts.filter(({ kind }) => kind === 'sheets') : [];
  const owners = new Map(
    sheets.flatMap((sheet) => file.relationships(sheet).map(({ target }) => [target, sheet] as const)),
  );
  const tables = parts.map((part): Table => ({ part, sheet: owners.get(part), columns: [] }));
  for (const table of tables) {
    await readShared(file, table.part, () => ({
      'x:table': {
        start(element) {
          const area = areaOf(element.get('ref') ?? '');
          table.name = element.get('displayName');
          table.area = area;
          if (area && element.get('headerRowCount') !== '0') table.headerRow = { ...area, bottom: area.top };
        },
      },
      'x:tableColumn': (column) => table.columns.push(decodeExcelString(column.get('name') ?? '')),
    }));
  }
  return tables;
}
