// Reads one version of a chart: the text that each of its elements shows, and the room that this takes.
import { each } from '../../../lib/authoring/handlers.js';
import type { Element, Inheritance, RunStyle, Visitor } from '../../../lib/index.js';
import {
  categoriesOf,
  chartChild,
  chartNameOf,
  ownTextOf,
  plotAreaOf,
  plotsOf,
  seriesNamesOf,
  seriesOf,
} from '../../../lib/office/charts/labels.js';
import { chartLookOf, defaultsIn, titleStyleOf, UNSTATED } from '../../../lib/office/charts/text-style.js';
import { overrideRun } from '../../../lib/office/drawing/styles/run-style.js';
import { isTrue } from '../../../lib/office/values.js';
import { lengthOfRuns } from '../../../lib/typography/lines/paragraph.js';
import { RunMeasurer, type FontFindings } from '../../../lib/typography/lines/run-measurer.js';
import type { FontLibrary } from '../../../lib/typography/metrics/font-library.js';

export interface ChartElement {
  readonly texts: readonly string[];
  /** Of each text on one line, in points. */
  readonly widths: readonly number[];
}

export interface ChartText {
  readonly name: string;
  /** By a name that is the same in each version, such as `legend` or `axis 1`. */
  readonly elements: ReadonlyMap<string, ChartElement>;
  readonly fonts: FontFindings;
}

/** An axis has room for far fewer. */
const MOST_LABELS = 500;
/** The legend of these names the categories, and not the series. */
const ROUND_PLOTS = /pie|doughnut/i;

export function readChart(
  inherited: Inheritance,
  fonts: FontLibrary,
  onChart: (chart: ChartText) => void,
): Visitor {
  return each(['c:chartSpace', 'cx:chartSpace'], (root) => onChart(chartTextOf(root, inherited, fonts)));
}

function chartTextOf(root: Element, inherited: Inheritance, fonts: FontLibrary): ChartText {
  const measurer = new RunMeasurer(fonts);
  const elements = new Map<string, ChartElement>();
  const defaults = defaultsIn(chartChild(root, 'txPr'));
  const base = overrideRun(UNSTATED, defaults);

  function add(
    key: string,
    holder: Element | undefined,
    all: readonly string[],
    inheritedStyle = base,
  ): void {
    if (!holder) return;
    const style = styleOf(holder, inheritedStyle);
    const look = { ...chartLookOf(style, inherited), letterSpacing: style.letterSpacing };
    const texts = all.slice(0, MOST_LABELS);
    elements.set(key, {
      texts,
      widths: texts.map((text) => lengthOfRuns(measurer.measure([{ ...look, text }]))),
    });
  }
  function addTitle(key: string, title: Element | undefined, automatic = ''): void {
    const style = title && titleStyleOf(title, base, defaults?.get('sz') !== undefined);
    add(key, title, [ownTextOf(title) || automatic], style);
  }

  const [chart, names, categories] = [chartChild(root, 'chart'), seriesNamesOf(root), categoriesOf(root)];
  addTitle('title', chartChild(chart, 'title'), names.length === 1 ? names[0] : '');
  add(
    'legend',
    chartChild(chart, 'legend'),
    ROUND_PLOTS.test(plotsOf(root)[0]?.name ?? '') ? categories : names,
  );
  add('table', plotAreaOf(root)?.child('c:dTable'), [...names, ...categories]);
  axesOf(root).forEach((axis, index) => {
    addTitle(`title of axis ${index}`, chartChild(axis, 'title'));
    if (showsCategories(axis)) add(`axis ${index}`, axis, categories);
  });
  seriesOf(root).forEach((series, index) => {
    const labels =
      series.child('c:dLbls') ?? series.parent?.child('c:dLbls') ?? series.child('cx:dataLabels');
    if (
      isTrue(
        labels?.child('c:showCatName')?.get('val') ?? labels?.child('cx:visibility')?.get('categoryName'),
      )
    ) {
      add(`labels ${index}`, labels, categories);
    }
  });
  return { name: chartNameOf(root), elements, fonts: measurer };
}

function styleOf(holder: Element, inherited: RunStyle): RunStyle {
  const body = chartChild(chartChild(holder, 'tx'), 'rich') ?? chartChild(holder, 'txPr');
  return overrideRun(overrideRun(inherited, defaultsIn(body)), body?.child('a:p', 'a:r', 'a:rPr'));
}

function axesOf(root: Element): Element[] {
  const isShown = (axis: Element): boolean =>
    !isTrue(axis.child('c:delete')?.get('val') ?? axis.get('hidden'));
  return (
    plotAreaOf(root)
      ?.children()
      .filter((child) => /Ax$|^cx:axis$/.test(child.name) && isShown(child)) ?? []
  );
}

function showsCategories(axis: Element): boolean {
  if (axis.name === 'cx:axis') return axis.child('cx:catScaling') !== undefined;
  return axis.name === 'c:catAx' && axis.child('c:tickLblPos')?.get('val') !== 'none';
}
