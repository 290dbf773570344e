// Reads a table of old and new values, from CSV as any spreadsheet saves it, or from JSON.
import { usageError } from '../errors.js';
import { parseCsv, type Row } from './csv-rows.js';
import { parseJson, type JsonValue } from './json.js';
import { sourceAt } from './rules.js';
import { checkLegible, readUserFile } from './text-file.js';

export interface MapRow {
  readonly from: string;
  readonly to: string;
  /** The file and the line. */
  readonly source: string;
}

/** What sets one kind of map apart. */
export interface MapKind {
  /** As in "the font map" and "an old and a new font". */
  readonly noun: string;
  /** Words that may stand before or after "old" and "new" in a column's name, as a pattern. */
  readonly nouns: string;
  /** The name of a further column, whose value goes before the old one with a colon. */
  readonly prefixColumn?: RegExp;
  /** Any cell may be a value, so a row that could be read in two ways is an error. */
  readonly isFreeText?: boolean;
  /** An empty new value is a rule too: it removes the old one. */
  readonly emptyRemoves?: boolean;
  /** A rule may look like a header, such as `Original,Brand`. Only the first header's own names then repeat it. */
  readonly hasAnyNames?: boolean;
  readonly isComment: (cells: readonly string[]) => boolean;
}

const OLD_WORDS =
  'old|from|source|current|original|existing|(find|search)([ _-]?(what|for))?|replace|before|alt(e[rs]?)?|von|suchen|ancienne|ancien|rechercher|antigua|oud|旧|変更前|置換前';
const NEW_WORDS =
  'new|to|target|replacement|(replace|change)[ _-]?(with|by|to)|with|after|brand|neu(e[rs]?)?|nach|ersetzen( durch)?|nouvelle|nouveau|remplacer( par)?|nueva|nieuw|新|変更後|置換後';
/** It heads the old column beside "With", and the new one beside "Find". */
const REPLACE = /^replace:?$/i;

interface Header {
  readonly from: number;
  readonly to: number;
  readonly prefix: number;
  /** The names, up to the last. */
  readonly names: readonly string[];
}

export async function readMapFile(path: string, kind: MapKind): Promise<MapRow[]> {
  const text = await readUserFile(path, `${kind.noun} map`);
  const reader = new MapReader(path, kind);
  const isJson = /^\s*([[{]|\/[/*])/.test(text) && !/\.[ct]sv$/i.test(path);
  const rows = isJson ? reader.fromJson(parseJson(text, path)) : await reader.fromCsv(text);
  if (rows.length > 0) return rows;
  throw usageError(
    `the ${kind.noun} map ${path} holds no rule. Give each old ${kind.noun} its new one, in a second column.`,
  );
}

class MapReader {
  private readonly oldColumn: RegExp;
  private readonly newColumn: RegExp;

  constructor(
    private readonly path: string,
    private readonly kind: MapKind,
  ) {
    const column = (words: string): RegExp =>
      new RegExp(`^(${kind.nouns})?[ _-]?(${words})([ _-]?(${kind.nouns}|name))*:?$`, 'i');
    this.oldColumn = column(`${OLD_WORDS}|${kind.nouns}`);
    this.newColumn = column(NEW_WORDS);
  }

  fromJson(root: JsonValue): MapRow[] {
    const row = (from: unknown, to: unknown, line: number, prefix?: unknown): MapRow => {
      if (typeof from === 'string' && typeof to === 'string') return this.rowOf(from, to, line, prefix);
      return this.refuse(line, 'expected "Old": "New", or a list of { "old": "Old", "new": "New" }.');
    };
    if (root.entries) return root.entries.map(([from, { value, line }]) => row(from, value, line));
    return (root.items ?? []).map(({ items, entries, line }) => {
      if (items?.length === 2) return row(items[0]?.value, items[1]?.value, line);
      const { from = -1, to = -1, prefix = -1 } = this.headerOf(entries?.map(([key]) => key) ?? []) ?? {};
      const field = (index: number): unknown => entries?.[index]?.[1].value;
      return row(field(from), field(to), line, field(prefix));
    });
  }

  async fromCsv(text: string): Promise<MapRow[]> {
    const rows = await parseCsv(text, this.path, {
      ...this.kind,
      isHeader: (cells) => this.headerOf(cells) !== undefined,
    });
    const headerAt = rows.findIndex(({ cells }) => this.headerOf(cells));
    const header = this.headerOf(rows[headerAt]?.cells ?? []);
    const above = rows.slice(0, Math.max(0, headerAt)).find(({ cells }) => filled(cells).length === 2);
    if (above && this.kind.isFreeText) {
      const line = rows[headerAt]?.line ?? 0;
      this.refuse(above.line, `this reads as a rule, but line ${line} as the header. Put old,new first.`);
    }
    const found: MapRow[] = [];
    for (const row of rows.slice(headerAt + 1)) {
      const pair = header ? this.pairUnder(header, row) : this.barePair(row, found.length === 0);
      if (!pair) continue;
      for (const value of pair) checkLegible(value, this.path, row.line);
      found.push(this.rowOf(...pair, row.line, header && row.cells[header.prefix]));
    }
    return found;
  }

  /** Under a header, what has an empty new value stays as it is. Text might be meant to go, so that is refused. */
  private pairUnder(header: Header, row: Row): [string, string] | undefined {
    const { cells } = row;
    const { isFreeText, hasAnyNames = isFreeText } = this.kind;
    const [from = '', to = ''] = [cells[header.from], cells[header.to]];
    const repeated = this.headerOf(cells)?.names.join();
    if (repeated !== undefined && (!hasAnyNames || repeated === header.names.join())) return undefined;
    if (to === '' && from !== '' && this.kind.emptyRemoves && cells.length > header.to) return [from, ''];
    const isUnfilled = isFreeText ? from === '' : cells.length > header.to || !/[,;\t]/.test(from);
    if (to === '' && !this.kind.emptyRemoves && isUnfilled) return undefined;
    if (from === '') {
      this.refuse(row.line, `expected an old and a new ${this.kind.noun}, but the old one is empty.`);
    }
    const spills = isFreeText && filled(cells.slice(header.names.length)).length > 0;
    return to === '' || spills ? this.refuseRow(row) : [from, to];
  }

  /** Without a header, lone cells at the top are a title. */
  private barePair(row: Row, isAtTop: boolean): [string, string] | undefined {
    const [from = '', to, ...more] = filled(row.cells);
    const isLoneFileName = row.cells[1] === '' && /\.\w+$/.test(row.cells[0] ?? '');
    if (to === undefined && this.kind.emptyRemoves && isLoneFileName) return [from, ''];
    if (to === undefined && isAtTop) return undefined;
    return to === undefined || more.length > 0 ? this.refuseRow(row) : [from, to];
  }

  private headerOf(cells: readonly string[]): Header | undefined {
    const indexOf = (name?: RegExp): number => cells.findIndex((cell) => name?.test(cell));
    const from = indexOf(this.oldColumn);
    const to = [indexOf(this.newColumn), indexOf(REPLACE)].find((index) => index >= 0 && index !== from);
    const names = cells.slice(0, cells.findLastIndex(Boolean) + 1);
    return from < 0 || to === undefined
      ? undefined
      : { from, to, prefix: indexOf(this.kind.prefixColumn), names };
  }

  private rowOf(from: string, to: string, line: number, prefix: unknown): MapRow {
    const source = sourceAt(this.path, line);
    return { from: typeof prefix === 'string' && prefix ? `${prefix}:${from}` : from, to, source };
  }

  private refuseRow({ cells, line }: Row): never {
    const found = filled(cells);
    const { noun, isFreeText } = this.kind;
    const advice = !isFreeText
      ? 'For more columns, add the header old,new.'
      : found.length === 1
        ? 'To delete text, use a JSON map.'
        : 'Put text with a comma in quotes. For more columns, give each a header.';
    return this.refuse(
      line,
      `expected an old and a new ${noun}, but found "${found.join('", "')}". ${advice}`,
    );
  }

  private refuse(line: number, reason: string): never {
    throw usageError(`${this.path}, line ${line}: ${reason}`);
  }
}

const filled = (cells: readonly string[]): string[] => cells.filter(Boolean);
