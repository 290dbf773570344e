// The strings of a workbook. Formulas, and the values that they left in their cells, stay.
import type { OfficeFile, Part, PartKind, Visitor } from '../../lib/index.js';
import { firstWords } from '../shared/about-shape.js';
import { decodeExcelString, PAGE_TEXTS } from '../shared/excel-strings.js';
import { fewOf } from '../shared/few-of.js';
import { each } from '../shared/handlers.js';
import { findMatchedCells, type MatchedCell } from './matched-cells.js';
import { replaceInPageText } from './page-text.js';
import { attributePiece, contentPiece, decoded, runPiece, stringPieces } from './pieces.js';
import type { Replacer } from './replacer.js';
import { FILTERS, filtersText, renameColumns } from './table-columns.js';

const HOLDS_CELLS: readonly (PartKind | undefined)[] = ['sheets', 'strings'];
const LONGEST_CELL = 32_767;
const MOST_NAMED = 3;
const THREADS = '{http://schemas.microsoft.com/office/spreadsheetml/2018/threadedcomments}';

export class CellText {
  static async prepare(file: OfficeFile, replacer: Replacer): Promise<CellText> {
    let found: Promise<MatchedCell[]> | undefined;
    const matchedCells = (): Promise<MatchedCell[]> => (found ??= findMatchedCells(file, replacer));
    const reachesCells = file.parts.some((part) => HOLDS_CELLS.includes(part.kind) && file.isSelected(part));
    const staying = reachesCells
      ? await renameColumns(file, replacer, matchedCells)
      : new Map<string, string>();
    for (const part of file.parts.filter(({ contentType }) => /threadedcomments/i.test(contentType))) {
      if (!file.isSelected({ ...part, kind: 'comments' })) continue;
      file.edit(part, (visited) => ({
        // Mentions point into the text by offsets.
        [`${THREADS}threadedComment`](comment) {
          const text = comment.child(`${THREADS}text`);
          const objection = (): string | undefined =>
            comment.child(`${THREADS}mentions`) && 'a comment that mentions someone keeps its text';
          if (text) replacer.replace([decoded(contentPiece(text))], visited, objection);
        },
      }));
    }
    return new CellText(replacer, staying, matchedCells);
  }

  private constructor(
    private readonly replacer: Replacer,
    private readonly stayingHeaders: ReadonlyMap<string, string>,
    private readonly findMatched: () => Promise<MatchedCell[]>,
  ) {}

  handlers(part: Part): Visitor {
    const { replacer } = this;
    const objection = this.objection.bind(this);
    return {
      ...each(['x:si', 'x:is'], (holder) => {
        if (!replacer.replace(stringPieces(holder), part, objection)) return;
        // These point into the old text by offsets.
        for (const guide of holder.children('x:rPh')) guide.remove();
      }),
      // Some generators write a string as a formula's value, with no formula.
      'x:c'(cell) {
        const value = cell.get('t') === 'str' && !cell.child('x:f') && cell.child('x:v');
        if (value) replacer.replace([decoded(runPiece(value))], part, objection);
      },
      'x:text': (comment) => replacer.replace(stringPieces(comment), part),
      ...each(
        FILTERS,
        (filter) =>
          filtersText(filter) && replacer.replace([decoded(attributePiece(filter, 'val'))], part, objection),
      ),
      ...each(PAGE_TEXTS, (text) => replaceInPageText(text, part, replacer)),
      ...this.leftoverHandlers(part),
    };
  }

  /** The cells that a rule matches. `isReached` tells here whether `handlers` will change one. */
  async matchedCells(): Promise<MatchedCell[]> {
    return (await this.findMatched()).map((cell) => ({
      ...cell,
      isReached: cell.isReached && this.objection(cell.text, this.replacer.preview(cell.text)) === undefined,
    }));
  }

  private objection(before: string, after: string): string | undefined {
    const reason = this.stayingHeaders.get(before);
    if (reason !== undefined) {
      return `"${before}" stays where it is a cell's whole text: it names a column, and ${reason}`;
    }
    if (after.length <= LONGEST_CELL) return undefined;
    return `"${firstWords(before)}" stays: the new text would be longer than a cell may be`;
  }

  /** A formula that looks for the old text no longer finds it, which nobody would notice. */
  private leftoverHandlers(part: Part): Visitor {
    const texts = new Set<string>();
    const check = (text: string): unknown =>
      this.replacer.changes(text) && texts.add(`"${firstWords(text)}"`);
    function warn(): void {
      if (texts.size === 0) return;
      part.warn('text-left', `formulas, which are never edited, hold ${fewOf([...texts], MOST_NAMED)}`);
    }
    return {
      ...each(['x:f', 'x:formula', 'x:formula1', 'x:formula2', 'x:definedName'], (formula) => {
        for (const [, text = ''] of formula.text.matchAll(/"((?:[^"]|"")*)"/g)) {
          check(text.replaceAll('""', '"'));
        }
        const cell = formula.parent;
        if (cell?.get('t') === 'str') check(decodeExcelString(cell.child('x:v')?.text ?? ''));
      }),
      'x:sheet': (sheet) => {
        const name = decodeExcelString(sheet.get('name') ?? '');
        if (this.replacer.changes(name)) {
          part.warn('text-left', `the sheet "${name}" keeps its name, as formulas may use it`);
        }
      },
      'x:worksheet': { end: warn },
      'x:workbook': { end: warn },
    };
  }
}
