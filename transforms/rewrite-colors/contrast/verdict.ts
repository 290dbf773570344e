import { contrast } from '../../../lib/office/color/values.js';

/** WCAG's least for large text. */
export const LEAST_CONTRAST = 3;

export type Pair = readonly [text: string | undefined, ground: string | undefined];

export function isUnreadable([text, ground]: Pair): boolean {
  return text !== undefined && ground !== undefined && contrast(text, ground) < LEAST_CONTRAST;
}

export interface ContrastLoss {
  readonly message: string;
  readonly colors: { text: string; ground: string };
}

/** If text that could be read no longer can. */
export function lossOf(before: Pair, after: Pair): ContrastLoss | undefined {
  if (before.includes(undefined) || isUnreadable(before) || !isUnreadable(after)) return undefined;
  const [text = '', ground = ''] = after;
  const ratio = Math.floor(contrast(text, ground) * 10) / 10;
  const message = `the text is now hard to read: ${text} on ${ground} has a contrast of ${ratio.toFixed(1)}:1`;
  return { message, colors: { text, ground } };
}
