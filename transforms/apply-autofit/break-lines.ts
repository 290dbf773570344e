import { canBreakBefore, wordCutAt } from './break-points.js';
import type { MeasuredParagraph } from './measure-text.js';
import type { Sizing } from './steps.js';

interface Span {
  readonly left: number;
  right: number;
}

export interface Line {
  /** From the box's edge to the end of the last visible character, and the right margin. */
  readonly width: number;
  /** Where its characters lie, from the box's edge. A tab or a row of spaces leaves a gap between two spans. */
  readonly spans: readonly Span[];
  /** The largest font size on it, before any shrinking. */
  readonly statedSize: number;
  /** Whether it ends because the box does. */
  readonly wraps: boolean;
  /** How full it would be with the character that did not fit: just over 1 if that nearly did. Infinity if it does not wrap. */
  readonly fullness: number;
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

/** For each character of the line that is being filled, where it starts. Valid until the next call. */
let positions = new Float64Array(1024);

/** Right-to-left text breaks in the same places, so it is laid out in reading order like any other. */
export function breakLines(paragraph: MeasuredParagraph, boxWidth: number, sizing: Sizing): Line[] {
  const { text, style } = paragraph;
  const limit = boxWidth - style.marginRight + ROUNDING;
  const isWary = (sizing.stretch ?? 1) > 1;
  const lines: Line[] = [];
  if (positions.length <= text.length) positions = new Float64Array(text.length * 2);

  for (let start = 0; start < text.length;) {
    const left = start === 0 ? firstLineStart(paragraph, sizing) : hangingStart(paragraph);
    const { edge, reach } = fill(paragraph, sizing, start, left, limit);
    const wraps = edge < text.length && text.charCodeAt(edge) !== NEWLINE;
    let end = wraps ? edge : Math.min(edge + 1, text.length);
    while (wraps && end > start && !canBreakBefore(paragraph, end, isWary)) end--;
    // A word wider than the box is cut where it reaches the edge.
    const cutWord = end === start ? wordCutAt(paragraph, (end = edge)) : undefined;
    const statedSize = largestSize(paragraph, start, end);
    const spans = spansOf(paragraph, start, end, LEAST_GAP * sizing.sizeOf(statedSize));
    const width = (spans[spans.length - 1]?.right ?? left) + style.marginRight;
    lines.push({ width, spans, statedSize, wraps, fullness: wraps ? reach / limit : Infinity, cutWord });
    start = end;
  }
  if (text === '' || text.endsWith('\n')) {
    lines.push({
      width: 0,
      spans: [],
      statedSize: paragraph.endSize,
      wraps: false,
      fullness: Infinity,
      cutWord: undefined,
    });
  }
  return lines;
}

/** `edge` is the line break, or the first character that does not fit; `reach` is how far that one reaches. */
function fill(paragraph: MeasuredParagraph, sizing: Sizing, start: number, left: number, limit: number) {
  const { text, runs, advances } = paragraph;
  let at = start;
  let x = (positions[start] = left);
  for (let index = runAt(runs, start), run; (run = runs[index]); index++) {
    const size = sizing.sizeOf(run.size) * (sizing.stretch ?? 1);
    for (const { end, letterSpacing } = run; at < end; positions[++at] = x) {
      const code = text.charCodeAt(at);
      const advance = advances[at] ?? 0;
      if (code === NEWLINE) return { edge: at, reach: x };
      if (code === TAB) x = afterTab(paragraph, sizing, x, at);
      if (advance === 0) continue;
      x += advance * size + letterSpacing;
      if (x > limit && at > start && !isBlank(code) && !HANGING_PUNCTUATION.includes(text.charAt(at))) {
        return { edge: at, reach: x };
      }
    }
  }
  return { edge: at, reach: x };
}

const isBlank = (code: number): boolean => code <= SPACE || code === IDEOGRAPHIC_SPACE;

function spansOf({ text, hasGaps }: MeasuredParagraph, start: number, end: number, leastGap: number): Span[] {
  const isInked = (at: number): boolean =>
    !isBlank(text.charCodeAt(at)) && text.charCodeAt(at) !== NO_BREAK_SPACE;
  let first = start;
  let last = end - 1;
  while (first < end && !isInked(first)) first++;
  while (last > first && !isInked(last)) last--;
  if (first === end) return [];
  let span = { left: positions[first] ?? 0, right: positions[hasGaps ? first + 1 : last + 1] ?? 0 };
  const spans = [span];
  for (let at = first + 1; hasGaps && at <= last; at++) {
    if (!isInked(at)) continue;
    const left = positions[at] ?? 0;
    if (left - span.right >= leastGap) spans.push((span = { left, right: left }));
    span.right = positions[at + 1] ?? 0;
  }
  return spans;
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

function afterTab(
  { style, text, runs, advances }: MeasuredParagraph,
  { sizeOf }: Sizing,
  x: number,
  at: number,
): number {
  const stop = style.tabs.find(({ position }) => position > x + ROUNDING);
  if (x + ROUNDING < style.marginLeft && style.marginLeft < (stop?.position ?? Infinity)) {
    return style.marginLeft;
  }
  if (!stop) return style.tabSize > 0 ? (Math.floor((x + ROUNDING) / style.tabSize) + 1) * style.tabSize : x;
  if (stop.align === 'l') return stop.position;
  const enders = stop.align === 'dec' ? '\t\n.' : '\t\n';
  let following = 0;
  for (let next = at + 1; next < text.length && !enders.includes(text.charAt(next)); next++) {
    following += (advances[next] ?? 0) * sizeOf(runs[runAt(runs, next)]?.size ?? 0);
  }
  return Math.max(x, stop.position - (stop.align === 'ctr' ? following / 2 : following));
}
