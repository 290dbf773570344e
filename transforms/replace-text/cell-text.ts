// The strings of a workbook. Formulas, and the values that they left in their cells, stay.
import type { Element, OfficeFile, Part, Visitor } from '../../lib/index.js';
import { firstWords } from '../shared/about-shape.js';
import { decodeExcelString, PAGE_TEXTS } from '../shared/excel-strings.js';
import { fewOf } from '../shared/few-of.js';
import { each } from '../shared/handlers.js';
import { replaceInPageText } from './page-text.js';
import { attributePiece, contentPiece, decoded, runPiece } from './pieces.js';
import type { Piece, Replacer } from './replacer.js';
import { renameColumns } from './table-columns.js';

const LONGEST_CELL = 32_767;
const MOST_NAMED = 3;
const THREADS = '{http://schemas.microsoft.com/office/spreadsheetml/2018/threadedcomments}';

export class CellText {
  static async prepare(file: OfficeFile, replacer: Replacer): Promise<CellText> {
    const stores = file.parts.filter(({ kind }) => kind === 'sheets' || kind === 'strings');
    const selected = stores.filter((part) => file.isSelected(part));
    const staying =
      selected.length > 0
        ? await renameColumns(file, replacer, selected.length === stores.length)
        : undefined;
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
    return new CellText(replacer, staying ?? new Map<string, string>());
  }

  private constructor(
    private readonly replacer: Replacer,
    private readonly stayingHeaders: ReadonlyMap<string, string>,
  ) {}

  handlers(part: Part): Visitor {
    const { replacer } = this;
    const objection = this.objection.bind(this);
    return {
      ...cellStrings((pieces, holder) => {
        // These point into the old text by offsets.
        const guides = replacer.replace(pieces, part, objection) ? holder.children('x:rPh') : [];
        for (const guide of guides) guide.remove();
      }),
      'x:text': (comment) => replacer.replace(piecesOf(comment), part),
      'x:filter': (filter) => replacer.replace([decoded(attributePiece(filter, 'val'))], part, objection),
      ...each(PAGE_TEXTS, (text) => replaceInPageText(text, part, replacer)),
      ...this.leftoverHandlers(part),
    };
  }

  /** Handlers that change nothing, and tell of each cell's text that `handlers` would change. */
  finder(onChange: (text: string) => void): Visitor {
    return cellStrings((pieces) => {
      const text = pieces.map((piece) => piece.text).join('');
      const result = this.replacer.preview(text);
      if (result !== text && this.objection(text, result) === undefined) onChange(text);
    });
  }

  private objection(before: string, after: string): string | undefined {
    const reason = this.stayingHeaders.get(before);
    if (reason !== undefined) {
      return `"${before}" stays where it is a cell's whole text: it names a table's column, and ${reason}`;
    }
    if (after.length <= LONGEST_CELL) return undefined;
    return `"${firstWords(before)}" stays: the new text would be longer than a cell may be`;
  }

  /** A formula that looks for the old text no longer finds it, which nobody would notice. */
  private leftoverHandlers(part: Part): Visitor {
    const isMatched = (text: string): boolean => this.replacer.preview(text) !== text;
    const texts = new Set<string>();
    const check = (text: string): unknown => isMatched(text) && texts.add(`"${firstWords(text)}"`);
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
      'x:sheet'(sheet) {
        const name = decodeExcelString(sheet.get('name') ?? '');
        if (isMatched(name)) {
          part.warn('text-left', `the sheet "${name}" keeps its name, as formulas may use it`);
        }
      },
      'x:worksheet': { end: warn },
      'x:workbook': { end: warn },
    };
  }
}

/** A string is shared, inline, or a cell's plain value. */
function cellStrings(onString: (pieces: Piece[], holder: Element) => void): Visitor {
  return {
    ...each(['x:si', 'x:is'], (holder) => onString(piecesOf(holder), holder)),
    'x:c'(cell) {
      const value = cell.get('t') === 'str' && !cell.child('x:f') && cell.child('x:v');
      if (value) onString([decoded(runPiece(value))], cell);
    },
  };
}

function piecesOf(holder: Element): Piece[] {
  return holder.children().flatMap((child) => {
    const text = child.name === 'x:r' ? child.child('x:t') : child.name === 'x:t' ? child : undefined;
    return text ? decoded(runPiece(text)) : [];
  });
}
