// `keep` for Excel: columns and rows keep their size, and the text is sized to fit them as it did.
import { each } from '../../../lib/authoring/handlers.js';
import { relatedOfKind } from '../../../lib/authoring/related.js';
import { finding } from '../../../lib/findings/finding.js';
import type { OfficeFile, Part, PartInfo, Visitor } from '../../../lib/index.js';
import { gridSurvey, worksheetsOf } from '../../../lib/office/excel/layout/grid.js';
import { PAGE_TEXTS } from '../../../lib/office/excel/strings.js';
import { workbookNamesOf } from '../../../lib/office/excel/workbook-names.js';
import type { Keeper, KeepSettings } from '../keeper.js';
import { resizePageText } from './page-text.js';
import { Plan } from './plan.js';
import { SheetSurvey } from './sheet-survey.js';
import { readWorkbook } from './workbook.js';
import { gridHandlers } from './write-grid.js';
import { SizeWriter } from './write-sizes.js';

export async function prepareWorkbook(
  file: OfficeFile,
  main: PartInfo,
  settings: KeepSettings,
): Promise<Keeper> {
  const workbook = await readWorkbook(file, main);
  const stylesPart = workbook.styles.part;
  const plan = new Plan(workbook, settings, stylesPart !== undefined && file.isSelected(stylesPart));
  const names = await workbookNamesOf(file);
  const surveys = new Map<string, SheetSurvey>();
  for (const [sheet, grid] of await gridSurvey.read(file)) {
    const survey = new SheetSurvey(grid, names.nameOf(sheet), plan);
    await file.readAhead(sheet, (part) => survey.reader(part));
    if (!survey.automatic.isEmpty) survey.lastDrawnRow = await lastDrawnRowOf(sheet, file);
    surveys.set(sheet.name, survey);
  }
  plan.mends.settle();
  if (plan.changesRows && surveys.size < worksheetsOf(file).length) {
    file.warn(finding('unmeasured/sheets-out-of-scope'));
  }
  return (part) => handlersFor(part, plan, surveys.get(part.name));
}

async function lastDrawnRowOf(sheet: PartInfo, file: OfficeFile): Promise<number> {
  const drawing = relatedOfKind(file, sheet, 'drawings');
  let last = 0;
  // Anchors count their rows from 0.
  if (drawing) {
    await file.read(drawing, () => ({
      'xdr:row': ({ text }) => (last = Math.max(last, Number(text) + 1 || 0)),
    }));
  }
  return last;
}

function handlersFor(part: Part, plan: Plan, survey: SheetSurvey | undefined): Visitor | undefined {
  const { workbook, sizer, mends } = plan;
  const writer = new SizeWriter(part, workbook, sizer);
  let stringIndex = -1;
  switch (part.kind) {
    case 'styles':
      return {
        'x:fonts'(list) {
          for (const font of list.descendants('x:font')) writer.font(font);
          mends.extendFonts(list);
        },
        'x:dxf': (format) => format.children('x:font').forEach((font) => writer.font(font)),
        'x:cellXfs': (list) => mends.extendFormats(list),
      };
    case 'strings':
      return {
        ...(mends.ofStrings.size > 0 && { 'x:si': { start: () => stringIndex++ } }),
        'x:rPr': (font) => writer.font(font, mends.ofStrings.get(stringIndex)),
      };
    case 'sheets':
      return {
        ...(survey && gridHandlers(part, survey, plan)),
        ...each(PAGE_TEXTS, (text) => resizePageText(text, workbook, sizer) && part.count()),
        'x:rPr': (font) => writer.font(font),
      };
    case 'comments':
      return { 'x:rPr': (font) => writer.font(font) };
    case 'vml':
      return { font: (font) => writer.vmlFont(font) };
    default:
      return undefined;
  }
}
