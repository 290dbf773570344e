// What a chart's text is, and how all of it is set unless an element says otherwise.
import { asRead, each } from '../../../lib/authoring/handlers.js';
import type { Part, RunStyle } from '../../../lib/index.js';
import { CHART_TEXT_BODIES, chartLabels, isOfWholeChart } from '../../../lib/office/charts/text.js';
import { defaultsIn, UNSTATED } from '../../../lib/office/charts/text-style.js';
import { overrideRun } from '../../../lib/office/drawing/styles/run-style.js';
import type { Versions } from '../versions.js';

export interface ChartSurvey {
  /** The names of series and categories. */
  readonly labels: Versions<string>[];
  base: Versions<RunStyle>;
  /** Whether the chart states a size for all its text. */
  statesSize: boolean;
}

/** An axis has room for far fewer. */
const MOST_LABELS = 500;

export function surveyChart(part: Part): ChartSurvey {
  const survey: ChartSurvey = { labels: [], base: { old: UNSTATED, now: UNSTATED }, statesSize: false };
  const seen = new Set<string>();
  part.readAhead({
    ...chartLabels((label) => {
      if (seen.size >= MOST_LABELS || seen.has(label.text)) return;
      seen.add(label.text);
      survey.labels.push({ old: asRead(label).text, now: label.text });
    }),
    ...each(CHART_TEXT_BODIES, (body) => {
      if (!isOfWholeChart(body)) return;
      survey.base = {
        old: overrideRun(UNSTATED, defaultsIn(asRead(body))),
        now: overrideRun(UNSTATED, defaultsIn(body)),
      };
      survey.statesSize = defaultsIn(body)?.get('sz') !== undefined;
    }),
  });
  return survey;
}
