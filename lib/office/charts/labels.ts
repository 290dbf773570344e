// The words of a chart that is held whole. Each function takes its root, of the older kind or the newer.
import type { Element } from '../../engine/xml/element.js';
import { firstWords } from '../../wording/first-words.js';
import { textOf } from '../drawing/about-shape.js';

/** A chart without a title is known by this many of its series. */
const NAMING_SERIES = 3;

/** `name` has no prefix: the two kinds of chart have the same names in two namespaces. */
export const chartChild = (holder: Element | undefined, name: string): Element | undefined =>
  holder?.child(`c:${name}`) ?? holder?.child(`cx:${name}`);

export const plotAreaOf = (root: Element): Element | undefined =>
  chartChild(chartChild(root, 'chart'), 'plotArea');

/** Each holds the series of one kind, such as bars. */
export const plotsOf = (root: Element): Element[] =>
  plotAreaOf(root)
    ?.children()
    .filter(({ name }) => name.endsWith('Chart') || name === 'cx:plotAreaRegion') ?? [];

export const seriesOf = (root: Element): Element[] =>
  plotsOf(root).flatMap((plot) => [...plot.children('c:ser'), ...plot.children('cx:series')]);

const valuesIn = (holder: Element | undefined): string[] =>
  ['c:v', 'cx:v', 'cx:pt'].flatMap((name) => holder?.descendants(name).map(({ text }) => text) ?? []);

/** Of a title or a series: typed, or copied from cells. */
export function ownTextOf(holder: Element | undefined): string {
  const text = chartChild(holder, 'tx');
  return text ? (textOf(text) || valuesIn(text).join(' ')).trim() : '';
}

export const seriesNamesOf = (root: Element): string[] => seriesOf(root).map(ownTextOf).filter(Boolean);

/** Those that are words. The axis shows the categories of the first series. */
export function categoriesOf(root: Element): string[] {
  const categories = seriesOf(root)[0]?.child('c:cat') ?? root.child('cx:chartData', 'cx:data', 'cx:strDim');
  return (categories?.child('c:numRef') ?? categories?.child('c:numLit')) ? [] : valuesIn(categories);
}

/** What a person can find the chart by: its title, or else its series, its first categories or its kind. */
export function chartNameOf(root: Element): string {
  const title = ownTextOf(chartChild(chartChild(root, 'chart'), 'title'));
  const listOf = (names: string[]): string => names.slice(0, NAMING_SERIES).join(', ');
  const kind = /^c:([a-z]+)/.exec(plotsOf(root)[0]?.name ?? '')?.[1];
  return firstWords(
    title || listOf(seriesNamesOf(root)) || listOf(categoriesOf(root)) || `untitled ${kind ?? ''}`,
  );
}
