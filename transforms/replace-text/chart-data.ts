// The cells behind a chart, in the file itself or in a workbook that lies in it.
import { PassThrough } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import {
  DeckpipeError,
  rewrite,
  type OfficeFile,
  type PartInfo,
  type TransformDefinition,
} from '../../lib/index.js';
import { areaOf, liesIn } from '../../lib/office/excel/areas.js';
import { isInOtherWorkbook, type WorkbookNames } from '../../lib/office/excel/workbook-names.js';
import { CellText } from './excel/cell-text.js';
import type { MatchedCell } from './excel/matched-cells.js';
import type { Replacer } from './replacer.js';

const REFERENCE = /(?:'((?:[^']|'')+)'|([^\s'!(),]+))!([^,)]+)/g;

export class ChartData {
  static readonly OUT_OF_REACH = new ChartData([], undefined);

  private last: { formula: string; reached: Set<string>; stuck: Set<string> } | undefined;

  static async of(cells: CellText): Promise<ChartData> {
    return new ChartData(await cells.matchedCells(), cells.names);
  }

  /** Also replaces in that workbook's cells. */
  static async ofEmbedded(
    file: OfficeFile,
    part: PartInfo | undefined,
    replacer: Replacer,
  ): Promise<ChartData> {
    const bytes = part && file.bytesOf(part);
    let data = ChartData.OUT_OF_REACH;
    if (!part || !bytes || part.kind !== undefined) return data;
    const inCells: TransformDefinition<CellText> = {
      name: 'replaceText',
      parts: ['sheets', 'strings'],
      async prepare(workbook) {
        const cells = await CellText.prepare(workbook, replacer);
        data = await ChartData.of(cells);
        return cells;
      },
      visit: (sheet, cells) => cells.handlers(sheet),
    };
    const output = new PassThrough();
    const written = buffer(output).catch(() => bytes);
    try {
      const { warnings } = await rewrite(bytes, output, [inCells], { jobs: 1, limits: file.limits });
      if (file.rewritesEmbedded || !data.cells.some(({ isReached }) => isReached)) return data;
      file.replacePart(part, await written);
      for (const { code, variant, data: facts, message } of warnings) {
        file.warn({ code, variant, data: facts, message: `${part.name}: ${message}` });
      }
      return data;
    } catch (error) {
      // It may be in the old binary format, or encrypted.
      if (error instanceof DeckpipeError && error.code !== 'TRANSFORM_FAILED') return ChartData.OUT_OF_REACH;
      throw error;
    }
  }

  private constructor(
    private readonly cells: readonly MatchedCell[],
    private readonly names: WorkbookNames | undefined,
  ) {}

  /** Whether the cells that a label is copied from change. A series may take its name from several. */
  changes(label: string, formula: string): boolean {
    if (this.last?.formula !== formula) {
      const cells = this.cellsIn(formula);
      const textsOf = (isReached: boolean): Set<string> =>
        new Set(cells.flatMap((cell) => (cell.isReached === isReached ? cell.text : [])));
      this.last = { formula, reached: textsOf(true), stuck: textsOf(false) };
    }
    const { reached, stuck } = this.last;
    if (stuck.has(label) || reached.has(label)) return !stuck.has(label);
    const isInLabel = (text: string): boolean => ` ${label} `.includes(` ${text} `);
    return [...reached].some(isInLabel) && ![...stuck].some(isInLabel);
  }

  /** What is not plain areas of known sheets, such as a defined name, may mean any cell. */
  private cellsIn(formula: string): readonly MatchedCell[] {
    if (isInOtherWorkbook(formula)) return [];
    const places = [...formula.matchAll(REFERENCE)].map(([, quoted, plain = '', area = '']) => ({
      sheet: this.names?.sheetNamed(quoted?.replaceAll("''", "'") ?? plain),
      area: areaOf(area),
    }));
    if (places.length === 0 || places.some(({ sheet, area }) => !sheet || !area)) return this.cells;
    return this.cells.filter((cell) =>
      places.some(({ sheet, area }) => sheet === cell.sheet && area && liesIn(cell, area)),
    );
  }
}
