// Lets a title, a subtitle or a footer take the look of its new placeholder.
import { clamp } from '../../../lib/clamp.js';
import type { ShapeStyle } from '../../../lib/index.js';
import { ensureChild } from '../../../lib/office/schema-order.js';
import { centipoints } from '../../../lib/office/values.js';
import { continuesSentence } from '../slide/items.js';
import { hasMarker, hasWords, keepDirection, putUnbulleted, SAME_SIZE } from './flow-text.js';
import { runsOf, type OldParagraph } from './old-text.js';
import type { IsAnimated } from './paragraph-targets.js';
import { stateIfNeeded } from './runs.js';

/** Smaller words in a heading, such as a second line, keep at least this share of its size. */
const LEAST_SHARE = 0.7;

/** A title, a subtitle or a footer has no bullets or margins of its own. */
export function flowHeading(paragraphs: readonly OldParagraph[], style: ShapeStyle): void {
  for (const { element, style: old } of paragraphs) {
    element.child('a:pPr')?.remove();
    keepDirection(element, old, style.level(0));
    if (hasMarker(style.level(0)) || style.level(0).indent < 0) {
      putUnbulleted(ensureChild(element, 'a:pPr'), 0);
    }
  }
  const { size } = style.level(0).run;
  const main = Math.max(...runsOf(paragraphs).map((run) => (run.weight > 0 ? run.size : 0)));
  for (const run of runsOf(paragraphs)) {
    const share = clamp(run.size / main, LEAST_SHARE, 1);
    stateIfNeeded(run, 'sz', centipoints(Math.round(size * share)), share > 1 - 2 * SAME_SIZE);
  }
}

/** Blank lines, and spaces at the start, only moved a heading about. */
export function trimHeading(paragraphs: readonly OldParagraph[], isAnimated: IsAnimated): OldParagraph[] {
  const kept = paragraphs.filter(
    (paragraph) => isAnimated(paragraph.element) || hasWords(paragraph) || !paragraphs.some(hasWords),
  );
  for (const paragraph of paragraphs) if (!kept.includes(paragraph)) paragraph.element.remove();
  return kept.map((paragraph) => {
    let lineIsEmpty = true;
    const last = paragraph.runs.findLastIndex(({ weight }) => weight > 0);
    const runs = paragraph.runs.filter(({ element, weight }, index) => {
      const isBreak = element.name === 'a:br';
      const text = element.name === 'a:r' ? element.child('a:t') : undefined;
      if (text && lineIsEmpty) text.text = text.text.trimStart();
      const goes = isBreak && (lineIsEmpty || index > last);
      lineIsEmpty = isBreak || (lineIsEmpty && weight === 0);
      if (goes) element.remove();
      return !goes;
    });
    return { ...paragraph, runs };
  });
}

export function joinBrokenLines(paragraphs: readonly OldParagraph[]): OldParagraph[] {
  return paragraphs.map((paragraph) => ({
    ...paragraph,
    runs: paragraph.runs.filter(({ element }, index, runs) => {
      const next = runs[index + 1]?.element;
      const text = element.name === 'a:br' && continuesSentence(next) ? next?.child('a:t') : undefined;
      if (!text) return true;
      text.text = (/\s$/.test(runs[index - 1]?.element.text ?? '') ? '' : ' ') + text.text.trimStart();
      element.remove();
      return false;
    }),
  }));
}
