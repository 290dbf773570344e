// The strings of a workbook. Formulas, and the values that they left in their cells, stay.
import { combined, each } from '../../../lib/authoring/handlers.js';
import type { ColumnObstacle } from '../../../lib/findings/catalogue/text.js';
import { finding, type Finding } from '../../../lib/findings/finding.js';
import type { Element, OfficeFile, Part, PartKind, Visitor } from '../../../lib/index.js';
import { memoized } from '../../../lib/memoize.js';
import { CellCursor } from '../../../lib/office/excel/cell-cursor.js';
import { decodeExcelString, PAGE_TEXTS } from '../../../lib/office/excel/strings.js';
import { partsOfType } from '../../../lib/office/excel/tables.js';
import { workbookNamesOf, type WorkbookNames } from '../../../lib/office/excel/workbook-names.js';
import { firstWords } from '../../../lib/wording/first-words.js';
import { decoded, runPiece, stringPieces, textOfPieces } from '../pieces.js';
import type { Replacer } from '../replacer.js';
import { bareDependants, editDependants } from './dependants.js';
import { editOtherParts, labelHandlers } from './labels.js';
import { searchCells, type CellSearch, type MatchedCell } from './matched-cells.js';
import { replaceInPageText } from './page-text.js';
import { moveReadingAids } from './reading-aids.js';
import { renameColumns } from './table-columns.js';

const HOLDS_CELLS: readonly (PartKind | undefined)[] = ['sheets', 'strings'];
const LONGEST_CELL = 32_767;
/** In bytes of XML. */
const SMALL_WORKBOOK = 2 ** 20;

/**
 * Only formulas, filters and the like need the matched cells. If those are likely, or the search is cheap, it is made in
 * the first pass over the sheets and saves a second.
 */
function searchesAtOnce(file: OfficeFile): boolean {
  const holders = file.parts.filter(({ kind }) => HOLDS_CELLS.includes(kind));
  const size = holders.reduce((sum, part) => sum + (file.entryOf(part)?.size ?? 0), 0);
  return size <= SMALL_WORKBOOK || partsOfType(file, /calcChain/i).length > 0;
}

export class CellText {
  private stayingHeaders: ReadonlyMap<string, ColumnObstacle> = new Map();
  private search: Promise<CellSearch> | undefined;
  /** The names of the sheets whose cells need no look. */
  textless: ReadonlySet<string> = new Set();

  /** `isFirst` says that no transform comes before this one, and so none can put text into a cell. */
  static async prepare(file: OfficeFile, replacer: Replacer, isFirst = false): Promise<CellText> {
    const names = await workbookNamesOf(file);
    const cells = new CellText(file, names, replacer);
    const search = searchesAtOnce(file) ? await cells.searchOnce() : undefined;
    if (search && isFirst) cells.textless = search.textless;
    if (file.parts.some((part) => HOLDS_CELLS.includes(part.kind) && file.isSelected(part))) {
      cells.stayingHeaders = await renameColumns(file, names.tables, replacer, () => cells.findMatched());
    }
    await editDependants(cells, replacer);
    editOtherParts(file, replacer);
    return cells;
  }

  private constructor(
    readonly file: OfficeFile,
    readonly names: WorkbookNames,
    private readonly replacer: Replacer,
  ) {}

  handlers(part: Part): Visitor {
    const { replacer } = this;
    const objection = this.objection.bind(this);
    const cursor = new CellCursor();
    function replaceInString(holder: Element): void {
      const pieces = stringPieces(holder);
      if (!replacer.replace(pieces, part, objection) || !holder.child('x:rPh')) return;
      moveReadingAids(holder, replacer.changesIn(textOfPieces(pieces)));
    }
    const inCells: Visitor = {
      'x:row': { start: (row) => cursor.enterRow(row) },
      'x:c'(cell) {
        cursor.enterCell(cell);
        if (cursor.isResult) return;
        // Some generators write a string as a formula's value, with no formula.
        const [inline, value] = [cell.child('x:is'), cell.get('t') === 'str' && cell.child('x:v')];
        if (inline) replaceInString(inline);
        else if (value) replacer.replace([decoded(runPiece(value))], part, objection);
      },
    };
    const handlers: Visitor = {
      ...(!this.textless.has(part.name) && inCells),
      'x:si': replaceInString,
      'x:text': (comment) => replacer.replace(stringPieces(comment), part),
      ...each(PAGE_TEXTS, (text) => replaceInPageText(text, part, replacer)),
      'x:sheet'(sheet) {
        const name = decodeExcelString(sheet.get('name') ?? '');
        if (replacer.changes(name)) {
          part.warn(finding('text-left/sheet-name', { text: name }));
        }
      },
      ...labelHandlers(part, replacer),
    };
    return this.file.main ? handlers : combined(part, [handlers, bareDependants(part, this.names, replacer)]);
  }

  /** The cells that a rule matches. Here, `isReached` tells whether one really changes. */
  async matchedCells(): Promise<MatchedCell[]> {
    const mayChange = memoized((text) => this.objection(text, this.replacer.preview(text)) === undefined);
    return (await this.findMatched()).map((cell) => ({
      ...cell,
      isReached: cell.isReached && mayChange(cell.text),
    }));
  }

  private async findMatched(): Promise<MatchedCell[]> {
    return (await this.searchOnce()).cells;
  }

  private searchOnce(): Promise<CellSearch> {
    return (this.search ??= searchCells(this.file, this.replacer));
  }

  private objection(before: string, after: string): Finding | undefined {
    const obstacle = this.stayingHeaders.get(before);
    if (obstacle) return finding('text-left/column-name', { text: before, obstacle });
    return after.length > LONGEST_CELL
      ? finding('text-left/long-cell', { text: firstWords(before) })
      : undefined;
  }
}
