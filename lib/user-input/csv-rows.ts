import { usageError } from '../errors.js';

export interface Row {
  readonly cells: string[];
  readonly line: number;
}

interface Signs {
  readonly isComment: (cells: readonly string[]) => boolean;
  /** Cells may hold a delimiter as punctuation, so two readings that are as good are an error. */
  readonly isFreeText?: boolean;
  /** A cell with an empty one beside it is a pair too. */
  readonly emptyRemoves?: boolean;
  readonly isHeader: (cells: readonly string[]) => boolean;
}

/** Tries each delimiter, and takes the one that finds a header, or else the most pairs. */
export async function parseCsv(
  text: string,
  path: string,
  { isComment, isHeader, isFreeText, emptyRemoves }: Signs,
): Promise<Row[]> {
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
    const filled = rows.filter(({ cells }) => cells.some(Boolean) && !isComment(cells));
    const pairs = filled.filter(
      ({ cells }) => (emptyRemoves ? cells : cells.filter(Boolean)).length > 1,
    ).length;
    const isPunctuation = isFreeText && delimiter !== '\t' && text.includes(`${delimiter} `);
    const score = pairs + (filled.some(({ cells }) => isHeader(cells)) ? text.length : 0);
    return [{ delimiter, rows: filled, score: score > 0 && isPunctuation ? score - 0.5 : score }];
  });
  const [best, next] = readings.sort((left, right) => right.score - left.score);
  if (isFreeText && best && best.score > 0 && best.score === next?.score && best.delimiter !== '\t') {
    throw usageError(
      `${path}: cannot tell whether "${best.delimiter}" or "${next.delimiter}" parts the columns. Add a header, such as old,new.`,
    );
  }
  if (best) return best.rows;
  throw usageError(`${path}, line ${(failure as { lines?: number }).lines ?? 1}: a quote is never closed.`);
}

/** Also undoes quotes that stray spaces hid from the parser, and the apostrophe that keeps a spreadsheet from seeing a formula. */
function tidy(cell: string): string {
  const trimmed = cell.replace(/[\u200b\ufeff]/g, '').trim();
  const unquoted = /^".*"$/s.test(trimmed) ? trimmed.slice(1, -1).replaceAll('""', '"').trim() : trimmed;
  return unquoted.replace(/^'(?=[=+@-])/, '');
}
