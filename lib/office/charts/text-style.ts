// How a chart's text is set where it does not say so itself.
import type { Element } from '../../engine/xml/element.js';
import type { Look } from '../../typography/lines/width-ratios.js';
import type { Inheritance } from '../drawing/styles/inheritance.js';
import { DEFAULT_RUN, type RunStyle } from '../drawing/styles/run-style.js';

export const UNSTATED: RunStyle = { ...DEFAULT_RUN, size: 10 };
/** Stands for what an axis of values shows. */
export const AXIS_NUMBER = '10,000';

/** A chart's title that states no size is this much larger than the chart's text, or if that states none, 18 pt. */
const TITLE_FACTOR = 1.2;
const TITLE_SIZE = 18;

/** For a `c:txPr` or a `c:rich`. */
export const defaultsIn = (body: Element | undefined): Element | undefined =>
  body?.child('a:p', 'a:pPr', 'a:defRPr');

/** What a `c:title` starts from. Titles are bold. `statesSize` is whether the chart states a size for all its text. */
export function titleStyleOf({ parent }: Element, base: RunStyle, statesSize: boolean): RunStyle {
  const size = parent?.name !== 'c:chart' ? base.size : statesSize ? base.size * TITLE_FACTOR : TITLE_SIZE;
  return { ...base, size, bold: true };
}

export const chartLookOf = ({ latin, size, bold, italic, caps }: RunStyle, inherited: Inheritance): Look => ({
  font: inherited.font(latin) || 'Calibri',
  size,
  bold,
  italic,
  caps,
});
