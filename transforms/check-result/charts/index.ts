// Checks charts, in any format, and the shapes that lie outside slides.
import { combined } from '../../../lib/authoring/handlers.js';
import { finding } from '../../../lib/findings/finding.js';
import type { Part, Visitor } from '../../../lib/index.js';
import { CHART_TYPE, LARGEST_CHECKED_CHART } from '../../../lib/office/charts/text.js';
import { isDrawing } from '../../../lib/office/drawing/drawn-text.js';
import { FontNotes } from '../../../lib/office/drawing/font-notes.js';
import { sheetFinderOf } from '../../../lib/office/excel/sheet-finder.js';
import { readOld } from '../before.js';
import type { Check, PartCheck } from '../check.js';
import { oldWordTeller } from '../old-words.js';
import { readChart, type ChartText } from './chart-text.js';
import { crowdedLabelOf } from './crowding.js';
import { checkShapes } from './drawn-shapes.js';

export async function prepareCharts(check: Check): Promise<PartCheck> {
  const sheetOf = await sheetFinderOf(check.file);
  return (part) => {
    const sheet = isDrawing(part) ? sheetOf(part) : undefined;
    if (!isDrawing(part) || sheet?.isHidden) return undefined;
    return (CHART_TYPE.test(part.contentType) ? checkChart : checkShapes)(part, check, sheet?.name);
  };
}

function checkChart(part: Part, check: Check, sheet: string | undefined): Visitor {
  const { fonts } = check;
  if (part.size > LARGEST_CHECKED_CHART) {
    part.warn(finding('unmeasured/unchecked-chart'), { sheet });
    return {};
  }

  const oldReading = readOld(part, check, (inherited) => {
    const result: ChartText[] = [];
    return { result, visitor: readChart(inherited, fonts, (chart) => result.push(chart)) };
  });

  async function compare(chart: ChartText): Promise<void> {
    const place = { sheet, chart: chart.name };
    const tell = oldWordTeller(check, part);
    for (const { texts } of chart.elements.values()) for (const text of texts) tell?.(text, place);
    const [old] = (await oldReading.result()) ?? [];
    const text = old && crowdedLabelOf(old, chart);
    if (text !== undefined) part.warn(finding('overflow/chart'), { ...place, text, severity: 2 });
    if (!check.notesFonts) return;
    new FontNotes(part).add(chart.fonts, () => ({ about: place, before: (old ?? chart).fonts }));
  }

  const reader = readChart(part.inherited, fonts, (chart) => part.afterwards(() => compare(chart)));
  return combined(part, [reader, oldReading.visitor]);
}
