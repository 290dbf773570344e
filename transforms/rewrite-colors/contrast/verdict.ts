import type { Part } from '../../../lib/index.js';
import { plainColor } from '../../../lib/office/color/color-use.js';
import { contrast } from '../../../lib/office/color/values.js';
import type { ColorRules } from '../rules.js';

/** WCAG's least for large text. */
const LEAST_CONTRAST = 3;

export type Pair = readonly [text: string | undefined, ground: string | undefined];

export function isUnreadable([text, ground]: Pair): boolean {
  return text !== undefined && ground !== undefined && contrast(text, ground) < LEAST_CONTRAST;
}

/** The warning's message, if text that could be read no longer can. */
export function lossOf(before: Pair, after: Pair): string | undefined {
  if (before.includes(undefined) || isUnreadable(before) || !isUnreadable(after)) return undefined;
  const [text = '', ground = ''] = after;
  const ratio = Math.floor(contrast(text, ground) * 10) / 10;
  return `the text is now hard to read: ${text} on ${ground} has a contrast of ${ratio.toFixed(1)}:1`;
}

/** What a typed colour will show as. */
export function afterRules(hex: string, rules: ColorRules, part: Part): string {
  const target = rules.ruleFor(hex)?.to ?? hex;
  return plainColor(target, part) ?? hex;
}
