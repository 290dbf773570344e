import { usageError } from '../shared/built-in.js';
import { parseJson, readUserFile, type JsonValue, type UserFile } from '../shared/user-files.js';
import type { FontRule } from './rules.js';

const column = (words: string): RegExp =>
  new RegExp(`^(font|typeface)?[ _-]?(${words})([ _-]?(fonts?|typeface|name|schrift(art)?|police))*:?$`, 'i');
const OLD_COLUMN = column(
  'old|from|source|current|original|existing|find|replace|before|font|typeface|alte?|von|ancienne|ancien|antigua|oud|旧|変更前|置換前',
);
const NEW_COLUMN = column(
  'new|to|target|replacement|replace[ _-]?(with|by)|with|after|brand|neue?|nach|nouvelle|nouveau|nueva|nieuw|新|変更後|置換後',
);
const SLOT_COLUMN = /^slot$/i;

interface Row {
  readonly cells: string[];
  readonly line: number;
}

/** Reads the rules for `rewriteFonts` from a CSV or JSON file. docs/fonts.md describes both. */
export async function readFontMap(path: string): Promise<FontRule[]> {
  const file = await readUserFile(path, 'font map');
  const isJson = /^\s*([[{]|\/[/*])/.test(file.text) && !/\.[ct]sv$/i.test(path);
  const rules = isJson
    ? rulesOfJson(await parseJson(file, path), path)
    : rulesOfRows(await parseRows(file.text, path), file, path);
  if (rules.length === 0) {
    throw usageError(
      `the font map ${path} holds no rule. Give each old font its new one, in a second column.`,
    );
  }
  return rules;
}

function rulesOfJson(root: JsonValue, path: string): FontRule[] {
  const rule = (from: unknown, to: unknown, line: number): FontRule => {
    if (typeof from === 'string' && typeof to === 'string') {
      return { from, to, source: `${path}, line ${line}` };
    }
    throw usageError(
      `${path}, line ${line}: expected "Old": "New", or a list of { "old": "Old", "new": "New" }.`,
    );
  };
  if (root.entries) return root.entries.map(([from, { value, line }]) => rule(from, value, line));
  return (root.items ?? []).map(({ items, entries, line }) => {
    const field = (name: RegExp): unknown => entries?.find(([key]) => name.test(key))?.[1].value;
    if (items?.length === 2) return rule(items[0]?.value, items[1]?.value, line);
    const [slot, from] = [field(SLOT_COLUMN), field(OLD_COLUMN)];
    return rule(
      typeof slot === 'string' && typeof from === 'string' ? withSlot(slot, from) : from,
      field(NEW_COLUMN),
      line,
    );
  });
}

const withSlot = (slot: string, name: string): string => (slot ? `${slot}:${name}` : name);

function headerOf(cells: string[]): { from: number; to: number; slot: number } | undefined {
  const [from, to, slot] = [OLD_COLUMN, NEW_COLUMN, SLOT_COLUMN].map((name) =>
    cells.findIndex((cell) => name.test(cell)),
  );
  return from === undefined || from < 0 || to === undefined || to < 0
    ? undefined
    : { from, to, slot: slot ?? -1 };
}

/** Tries each delimiter, and takes the one that finds a header, or else the most pairs. */
async function parseRows(text: string, path: string): Promise<Row[]> {
  const { parse } = await import('csv-parse/sync');
  const declared = /^"?sep=(.)"?\n/i.exec(text)?.[1];
  let failure: unknown;
  const readings = (declared ? [declared] : ['\t', ';', ',', '|', '=']).flatMap((delimiter) => {
    const rows: Row[] = [];
    try {
      parse(text, {
        delimiter,
        from_line: declared ? 2 : 1,
        record_delimiter: '\n',
        relax_column_count: true,
        relax_quotes: true,
        on_record: (cells: string[], { lines }) => void rows.push({ cells: cells.map(tidy), line: lines }),
      });
    } catch (error) {
      failure ??= error;
      return [];
    }
    const filled = rows.filter(({ cells }) => cells.some(Boolean) && !cells[0]?.startsWith('#'));
    const pairs = filled.filter(({ cells }) => cells.filter(Boolean).length > 1).length;
    return [{ rows: filled, score: pairs + (filled.some(({ cells }) => headerOf(cells)) ? text.length : 0) }];
  });
  const [best] = readings.sort((left, right) => right.score - left.score);
  if (best) return best.rows;
  throw usageError(`${path}, line ${(failure as { lines?: number }).lines ?? 1}: a quote is never closed.`);
}

/** Also undoes quotes that stray spaces hid from the parser, and the apostrophe that keeps a spreadsheet from seeing a formula. */
function tidy(cell: string): string {
  const trimmed = cell.replace(/[\u200b\ufeff]/g, '').trim();
  const unquoted = /^".*"$/s.test(trimmed) ? trimmed.slice(1, -1).replaceAll('""', '"').trim() : trimmed;
  return unquoted.replace(/^'(?=[=+@-])/, '');
}

function rulesOfRows(rows: Row[], file: UserFile, path: string): FontRule[] {
  const headerAt = rows.findIndex(({ cells }) => headerOf(cells));
  const header = headerOf(rows[headerAt]?.cells ?? []);
  const rules: FontRule[] = [];
  for (const { cells, line } of rows.slice(headerAt + 1)) {
    if (header && headerOf(cells)) continue;
    const filled = cells.filter(Boolean);
    const [from = '', to = ''] = header ? [cells[header.from], cells[header.to]] : filled;
    // Under a header, a font with an empty new name stays as it is. Without one, lone cells at the top are a title.
    if (to === '' && (header ? cells.length > header.to || !/[,;\t]/.test(from) : rules.length === 0)) {
      continue;
    }
    if (from === '' || to === '' || (!header && filled.length > 2)) {
      throw usageError(
        `${path}, line ${line}: expected an old and a new font, but found "${filled.join('", "')}". For more columns, add the header old,new.`,
      );
    }
    for (const name of [from, to]) file.checkLegible(name, line);
    rules.push({
      from: withSlot((header && cells[header.slot]) ?? '', from),
      to,
      source: `${path}, line ${line}`,
    });
  }
  return rules;
}
