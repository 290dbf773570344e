// Office lays a chart out around its text, by rules of its own. All that can be told is whether the text has grown.
import { sum } from '../../../lib/sum.js';
import { firstWords } from '../../../lib/wording/first-words.js';
import type { ChartText } from './chart-text.js';

/**
 * A legend or an axis has room to spare for less growth than this: as a share of its text, and in points. Real
 * charts whose labels grew by a quarter, as from Calibri to Montserrat, were nearly all unharmed.
 */
const LEAST_GROWTH = 0.35;
const LEAST_POINTS = 30;

/** The longest text of the first element that takes much more room than it did. */
export function crowdedLabelOf(old: ChartText, now: ChartText): string | undefined {
  for (const [key, { texts, widths }] of now.elements) {
    // A title that gets longer only wraps.
    if (key === 'title') continue;
    const was = sum(old.elements.get(key)?.widths ?? widths);
    const least = Math.max(was * LEAST_GROWTH, LEAST_POINTS);
    if (sum(widths) - was > least) return firstWords(texts[widths.indexOf(Math.max(...widths))] ?? '');
  }
  return undefined;
}
