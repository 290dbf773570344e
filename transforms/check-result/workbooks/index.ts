// Checks the sheets of a workbook: their cells, and their page headers and footers.
import { each } from '../../../lib/authoring/handlers.js';
import { relatedOfKind } from '../../../lib/authoring/related.js';
import { finding } from '../../../lib/findings/finding.js';
import type { Part, PartInfo, Visitor } from '../../../lib/index.js';
import { FontNotes } from '../../../lib/office/drawing/font-notes.js';
import { widestDigitOf } from '../../../lib/office/excel/layout/fonts.js';
import { gridSurvey, type Grid } from '../../../lib/office/excel/layout/grid.js';
import { decodeExcelString, PAGE_TEXT_TOKEN, PAGE_TEXTS } from '../../../lib/office/excel/strings.js';
import { workbookNamesOf } from '../../../lib/office/excel/workbook-names.js';
import { firstWords } from '../../../lib/wording/first-words.js';
import { afterRoot, twinOf } from '../before.js';
import type { Check, PartCheck } from '../check.js';
import { oldWordTeller } from '../old-words.js';
import { CellFaults } from './cell-faults.js';
import { widthChangeOf } from './columns.js';
import { Sheet, type Surveyed } from './sheet.js';
import { warnOfCells } from './warnings.js';
import { Workbook } from './workbook.js';

interface OldSheet {
  /** In points, from the first column on. */
  widthUpTo(column: number): number;
  read(): Promise<Sheet>;
}

export async function prepareWorkbook(check: Check): Promise<PartCheck> {
  const { file, before, fonts } = check;
  if (!file.main) return () => undefined;
  const names = await workbookNamesOf(file);
  const workbook = await (before ? Workbook.ofResult(file, file.main) : Workbook.stored(file, file.main));
  if (!before) await workbook.readStrings(file);
  const oldWorkbook = before?.main && (await Workbook.stored(before, before.main));
  const grids = new Map([...(await gridSurvey.read(file))].map(([{ name }, grid]) => [name, grid]));

  function surveyed({ name }: PartInfo, grid: Grid): Surveyed {
    return { grid, tables: names.tables.flatMap(({ sheet, area }) => (sheet?.name === name && area) || []) };
  }

  /** Its cells are read only when they are asked for. */
  async function oldSheetOf(part: Part): Promise<OldSheet | undefined> {
    const twin = before && twinOf(part, before);
    const grid = twin && (await gridSurvey.readFrom(before, twin, file));
    if (!twin || !grid || !oldWorkbook) return undefined;
    return {
      widthUpTo: (column) => grid.widthOf(1, column, widestDigitOf(oldWorkbook.normal, fonts)),
      async read() {
        const sheet = new Sheet(oldWorkbook, surveyed(part, grid), { fonts, oldWordsIn: undefined });
        await oldWorkbook.readStrings(before);
        await before.read(twin, () => sheet.handlers());
        return sheet;
      },
    };
  }

  async function report(part: Part, { faults, measurer, width, lastColumn }: Sheet): Promise<void> {
    const place = { sheet: names.nameOf(part) };
    const oldSheet = await oldSheetOf(part);
    const hasDrawing = relatedOfKind(file, part, 'drawings') !== undefined;
    const change = oldSheet && widthChangeOf({ old: oldSheet.widthUpTo(lastColumn), now: width }, hasDrawing);
    if (change) part.warn(change, place);
    const lacksLetters = check.notesFonts && measurer.runs.missingLetters.size > 0;
    const old = faults.needsComparison || lacksLetters ? await oldSheet?.read() : undefined;
    warnOfCells(faults, before && (old?.faults ?? new CellFaults()), (found, about) =>
      part.warn(found, { ...place, ...about }),
    );
    if (workbook.strings.isFull) part.warn(finding('unmeasured/large-workbook'), place);
    if (!check.notesFonts) return;
    new FontNotes(part).add(measurer.runs, () => ({
      about: place,
      before: (old?.measurer ?? measurer).runs,
    }));
  }

  return (part) => {
    if (part.kind !== 'sheets' || names.isHidden(part)) return undefined;
    const pageTexts = pageTextHandlers(part, check, names.nameOf(part));
    const grid = grids.get(part.name);
    if (!grid) return pageTexts;
    const sheet = new Sheet(workbook, surveyed(part, grid), check);
    return {
      ...sheet.handlers(),
      ...pageTexts,
      ...afterRoot(part, ['x:worksheet'], () => report(part, sheet)),
    };
  };
}

function pageTextHandlers(part: Part, check: Check, sheet: string | undefined): Visitor | undefined {
  const tell = oldWordTeller(check, part);
  return (
    tell &&
    each(PAGE_TEXTS, (element) => {
      const text = decodeExcelString(element.text).replace(PAGE_TEXT_TOKEN, shownOf);
      tell(text, { sheet, text: firstWords(text) });
    })
  );
}

/** A code that starts a section or fills in a value parts two words. One that sets the font does not. */
function shownOf(token: string): string {
  if (!/^&[^&]/.test(token)) return token.replaceAll('&&', '&');
  return /^&[LCRPNDTFAZG]$/.test(token) ? ' ' : '';
}
