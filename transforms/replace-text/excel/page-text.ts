// Excel's page headers and footers hold text and codes in one string.
import { finding, type Finding } from '../../../lib/findings/finding.js';
import type { Element, Part } from '../../../lib/index.js';
import {
  decodeExcelString,
  encodeExcelString,
  LONGEST_PAGE_TEXT,
  PAGE_TEXT_TOKEN,
} from '../../../lib/office/excel/strings.js';
import type { Replacer } from '../replacer.js';

/** Text runs on through these. The other codes are sections and fields. */
const FORMATTING = /^&["\dKBIUESXYOH]/i;

export function replaceInPageText(element: Element, part: Part, replacer: Replacer): void {
  const tokens = decodeExcelString(element.text).match(PAGE_TEXT_TOKEN) ?? ([] as string[]);
  const stretches: number[][] = [[]];
  tokens.forEach((token, index) => {
    if (/^([^&]|&&)/.test(token)) stretches.at(-1)?.push(index);
    else if (!FORMATTING.test(token)) stretches.push([]);
  });

  const lengthOf = (text: string): number => escaped(text).length;
  const tooLong = (before: string, after: string): Finding | undefined =>
    tokens.join('').length + lengthOf(after) - lengthOf(before) > LONGEST_PAGE_TEXT &&
    after.length > before.length
      ? finding('text-left/page-header', { text: before, most: LONGEST_PAGE_TEXT })
      : undefined;
  for (const indices of stretches) {
    const pieces = indices.map((index) => ({
      text: tokens[index]?.replaceAll('&&', '&') ?? '',
      write(text = '') {
        // A digit would become part of the size before it.
        const gap = /^&\d/.test(tokens[index - 1] ?? '') && /^\d/.test(text) ? ' ' : '';
        tokens[index] = gap + escaped(text);
      },
    }));
    if (replacer.replace(pieces, part, tooLong)) element.text = encodeExcelString(tokens.join(''));
  }
}

const escaped = (text: string): string => text.replaceAll('&', '&&');
