// A chart shows copies of its workbook's cells, and Office copies them again when someone opens its data. So a label
// changes together with its cell, or not at all.
import { each } from '../../lib/authoring/handlers.js';
import { relatedById } from '../../lib/authoring/related.js';
import { readShared } from '../../lib/authoring/surveys.js';
import { finding } from '../../lib/findings/finding.js';
import type { OfficeFile, Part, PartInfo, Visitor } from '../../lib/index.js';
import { chartLabels, WORKBOOK_LINKS } from '../../lib/office/charts/text.js';
import { firstWords } from '../../lib/wording/first-words.js';
import { ChartData } from './chart-data.js';
import type { CellText } from './excel/cell-text.js';
import { contentPiece, decoded } from './pieces.js';
import type { Piece, Replacer } from './replacer.js';

/** Gives the handlers for the labels of a chart. `cells` are those of the file, if it is a workbook. */
export async function prepareLabels(
  file: OfficeFile,
  replacer: Replacer,
  cells: CellText | undefined,
): Promise<(part: Part) => Visitor> {
  /** A chart that is not here has no cells to go by. */
  const byChart = new Map<string, ChartData>();
  const byWorkbook = new Map<PartInfo | undefined, ChartData>();
  const follows = (part: Part, label: string, formula: string | undefined): boolean =>
    formula === undefined || (byChart.get(part.name)?.changes(label, formula) ?? true);

  for (const chart of file.parts.filter(({ kind }) => kind === 'charts')) {
    if (!cells && !file.isSelected(chart)) continue;
    const { isMatched, link } = await surveyChart(file, chart, replacer);
    if (!isMatched || (link === undefined && !cells)) continue;
    const workbook = link === undefined ? file.main : relatedById(file, chart, link);
    const data =
      byWorkbook.get(workbook) ??
      (await (cells && link === undefined
        ? ChartData.of(cells)
        : ChartData.ofEmbedded(file, workbook, replacer)));
    byWorkbook.set(workbook, data);
    byChart.set(chart.name, data);
    if (file.isSelected(chart)) continue;
    // In a workbook, labels follow their cells whatever the scope.
    file.edit(chart, (part) =>
      labelHandlers(
        (label, formula) =>
          formula !== undefined && follows(part, label.text, formula) && replacer.replace([label], part),
      ),
    );
  }

  return (part) =>
    labelHandlers((label, formula) =>
      replacer.replace([label], part, (text) =>
        follows(part, text, formula)
          ? undefined
          : finding('text-left/chart-label', { text: firstWords(text) }),
      ),
    );
}

function labelHandlers(onLabel: (label: Piece, formula: string | undefined) => unknown): Visitor {
  return chartLabels((label, formula) => onLabel(decoded(contentPiece(label)), formula));
}

/** Whether a rule matches a copied label, and the relationship to the chart's own workbook. */
async function surveyChart(
  file: OfficeFile,
  chart: PartInfo,
  replacer: Replacer,
): Promise<{ isMatched: boolean; link?: string }> {
  const survey: { isMatched: boolean; link?: string } = { isMatched: false };
  await readShared(file, chart, () => ({
    ...labelHandlers(
      ({ text }, formula) => (survey.isMatched ||= formula !== undefined && replacer.changes(text)),
    ),
    ...each(WORKBOOK_LINKS, (data) => (survey.link = data.get('r:id'))),
  }));
  return survey;
}
