import { canBreakBefore, wordCutAt } from './break-points.js';
import type { MeasuredParagraph } from './measure-text.js';
import type { Sizing } from './steps.js';

export interface Line {
  /** From the box's edge to the end of the last visible character, and the right margin. */
  readonly width: number;
  /** Where its characters lie, from the box's edge. A tab or a row of spaces leaves a gap between two spans. */
  readonly spans: readonly (readonly [left: number, right: number])[];
  /** The largest font size on it, before any shrinking. */
  readonly statedSize: number;
  /** Whether it ends because the box does. */
  readonly wraps: boolean;
  /** The word that it ends in the middle of. */
  readonly cutWord: string | undefined;
}

const TAB = 0x09;
const NEWLINE = 0x0a;
const SPACE = 0x20;
const NO_BREAK_SPACE = 0xa0;
const IDEOGRAPHIC_SPACE = 0x3000;
/** These may hang past the end of a line. */
const HANGING_PUNCTUATION = '、。，．';
const ROUNDING = 0.01;
/** A blank stretch of this many times the font size may have something else standing in it. */
const LEAST_GAP = 1;

/** Right-to-left text breaks in the same places, so it is laid out in reading order like any other. */
export function breakLines(paragraph: MeasuredParagraph, boxWidth: number, sizing: Sizing): Line[] {
  const { text, style } = paragraph;
  const widths = widthsAt(paragraph, sizing);
  const limit = boxWidth - style.marginRight + ROUNDING;
  const lines: Line[] = [];

  for (let start = 0; start < text.length;) {
    const left = start === 0 ? firstLineStart(paragraph, sizing) : hangingStart(paragraph);
    const edge = fill(paragraph, widths, start, left, limit);
    const wraps = edge < text.length && text.charCodeAt(edge) !== NEWLINE;
    let end = wraps ? edge : Math.min(edge + 1, text.length);
    while (wraps && end > start && !canBreakBefore(paragraph, end, (sizing.stretch ?? 1) > 1)) end--;
    // A word wider than the box is cut where it reaches the edge.
    const cutWord = end === start ? wordCutAt(paragraph, (end = edge)) : undefined;
    const statedSize = largestSize(paragraph, start, end);
    const spans = spansOf(
      text.slice(start, end),
      widths.subarray(start),
      left,
      LEAST_GAP * sizing.sizeOf(statedSize),
    );
    lines.push({ width: (spans.at(-1)?.[1] ?? left) + style.marginRight, spans, statedSize, wraps, cutWord });
    start = end;
  }
  if (text === '' || text.endsWith('\n')) {
    lines.push({ width: 0, spans: [], statedSize: paragraph.endSize, wraps: false, cutWord: undefined });
  }
  return lines;
}

/** The position of the line break, or of the first character that does not fit. Gives tabs their widths on the way. */
function fill(
  paragraph: MeasuredParagraph,
  widths: Float64Array,
  start: number,
  left: number,
  limit: number,
): number {
  const { text } = paragraph;
  let at = start;
  for (let x = left; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === NEWLINE) break;
    if (code === TAB) widths[at] = afterTab(paragraph, x, widths, at) - x;
    x += widths[at] ?? 0;
    if (x <= limit || at === start || widths[at] === 0) continue;
    if (code === SPACE || code === IDEOGRAPHIC_SPACE || code === TAB) continue;
    if (!HANGING_PUNCTUATION.includes(text.charAt(at))) break;
  }
  return at;
}

function spansOf(text: string, widths: Float64Array, left: number, leastGap: number): [number, number][] {
  const spans: [number, number][] = [];
  let span: [number, number] | undefined;
  for (let at = 0, x = left; at < text.length; x += widths[at++] ?? 0) {
    const code = text.charCodeAt(at);
    if (code <= SPACE || code === NO_BREAK_SPACE || code === IDEOGRAPHIC_SPACE) continue;
    if (!span || x - span[1] >= leastGap) spans.push((span = [x, x]));
    span[1] = x + (widths[at] ?? 0);
  }
  return spans;
}

/** Valid until the next call. */
let scratch = new Float64Array(1024);

function widthsAt({ runs, advances }: MeasuredParagraph, { sizeOf, stretch = 1 }: Sizing): Float64Array {
  if (scratch.length < advances.length) scratch = new Float64Array(advances.length * 2);
  const widths = scratch;
  let at = 0;
  for (const { end, size: fullSize, letterSpacing } of runs) {
    const size = sizeOf(fullSize) * stretch;
    for (; at < end; at++) {
      const advance = advances[at] ?? 0;
      widths[at] = advance === 0 ? 0 : advance * size + letterSpacing;
    }
  }
  return widths;
}

/** A line break has a size too, which counts only on a line that has nothing else. */
function largestSize({ runs, text }: MeasuredParagraph, start: number, end: number): number {
  const last = end - 1 > start && text.charCodeAt(end - 1) === NEWLINE ? end - 1 : end;
  let largest = 0;
  for (let index = runAt(runs, start), run; (run = runs[index]); index++) {
    largest = Math.max(largest, run.size);
    if (run.end >= last) break;
  }
  return largest;
}

function runAt(runs: MeasuredParagraph['runs'], position: number): number {
  let low = 0;
  for (let high = runs.length - 1; low < high;) {
    const middle = (low + high) >> 1;
    if ((runs[middle]?.end ?? 0) > position) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** A hanging indent that would leave the box pushes the text in. */
function hangingStart({ style, bullet }: MeasuredParagraph): number {
  return bullet ? Math.max(style.marginLeft, -style.indent) : style.marginLeft;
}

function firstLineStart(paragraph: MeasuredParagraph, { sizeOf }: Sizing): number {
  const { style, bullet } = paragraph;
  const start = Math.max(0, style.marginLeft + style.indent);
  return bullet ? Math.max(start + bullet.width * sizeOf(bullet.size), hangingStart(paragraph)) : start;
}

function afterTab({ style, text }: MeasuredParagraph, x: number, widths: Float64Array, at: number): number {
  const stop = style.tabs.find(({ position }) => position > x + ROUNDING);
  if (x + ROUNDING < style.marginLeft && style.marginLeft < (stop?.position ?? Infinity)) {
    return style.marginLeft;
  }
  if (!stop) return style.tabSize > 0 ? (Math.floor((x + ROUNDING) / style.tabSize) + 1) * style.tabSize : x;
  if (stop.align === 'l') return stop.position;
  const enders = stop.align === 'dec' ? '\t\n.' : '\t\n';
  let following = 0;
  for (let next = at + 1; next < text.length && !enders.includes(text.charAt(next)); next++) {
    following += widths[next] ?? 0;
  }
  return Math.max(x, stop.position - (stop.align === 'ctr' ? following / 2 : following));
}
