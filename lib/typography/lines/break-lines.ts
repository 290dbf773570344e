import { canBreakBefore, wordCutAt } from './break-points.js';
import { widthOf, type Indents, type MeasuredRun, type Paragraph } from './paragraph.js';
import type { Sizing } from './sizing.js';

interface Span {
  readonly left: number;
  right: number;
  /** Where it lies in the paragraph's text. */
  readonly start: number;
  end: number;
}

export interface Line<Of extends Paragraph = Paragraph> {
  readonly paragraph: Of;
  /** Where it lies in the paragraph's text. */
  readonly start: number;
  readonly end: number;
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

/** For each run of the line that is being filled: its size, and where it would start if all of it were on that line. */
const sizes: number[] = [];
const origins: number[] = [];

/** Right-to-left text breaks in the same places, so it is laid out in reading order like any other. */
export function breakLines<Of extends Paragraph>(
  paragraph: Of,
  boxWidth: number,
  sizing: Sizing,
): Line<Of>[] {
  const { text, style } = paragraph;
  const limit = boxWidth - style.marginRight + ROUNDING;
  const isWary = (sizing.stretch ?? 1) > 1;
  const lines: Line<Of>[] = [];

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
    const fullness = wraps ? reach / limit : Infinity;
    lines.push({ paragraph, start, end, width, spans, statedSize, wraps, fullness, cutWord });
    start = end;
  }
  if (text === '' || text.endsWith('\n')) {
    lines.push({
      paragraph,
      start: text.length,
      end: text.length,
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

/** The position of the stop that each tab leads to, if no line wraps. */
export function tabStopsReached(paragraph: Paragraph, sizing: Sizing): number[] {
  const stops: number[] = [];
  let x = firstLineStart(paragraph, sizing);
  paragraph.runs.forEach((run, index) => {
    const code = paragraph.text.charCodeAt(run.start);
    if (code === NEWLINE) x = hangingStart(paragraph);
    if (code === TAB) {
      stops.push(nextStop(paragraph.style, x).position);
      x = afterTab(paragraph, sizing, x, index);
    }
    x += widthOf(paragraph, run, sizing.sizeOf(run.size), run.start, run.end);
  });
  return stops;
}

/** `edge` is the line break, or the first character that does not fit; `reach` is how far that one reaches. */
function fill(paragraph: Paragraph, sizing: Sizing, start: number, left: number, limit: number) {
  const { text, runs } = paragraph;
  let x = left;
  for (let index = runAt(runs, start), run; (run = runs[index]); index++) {
    const from = Math.max(start, run.start);
    const code = text.charCodeAt(from);
    if (code === NEWLINE) return { edge: from, reach: x };
    if (code === TAB) x = afterTab(paragraph, sizing, x, index);
    const size = (sizes[index] = sizing.sizeOf(run.size) * (sizing.stretch ?? 1));
    origins[index] = x - widthOf(paragraph, run, size, run.start, from);
    const width = widthOf(paragraph, run, size, from, run.end);
    x += width;
    if (x <= limit || width === 0) continue;
    for (let at = Math.max(start + 1, firstPast(paragraph, index, from, limit)); at < run.end; at++) {
      if (isBlank(text.charCodeAt(at)) || HANGING_PUNCTUATION.includes(text.charAt(at))) continue;
      return { edge: at, reach: positionIn(paragraph, index, at + 1) };
    }
  }
  return { edge: text.length, reach: x };
}

/** Where a place in one of the line's runs lies, from the box's edge. */
function positionIn(paragraph: Paragraph, index: number, at: number): number {
  const run = paragraph.runs[index] as MeasuredRun;
  return (origins[index] ?? 0) + widthOf(paragraph, run, sizes[index] ?? 0, run.start, at);
}

/** The first character of a run, from `from` on, that ends past `limit`. */
function firstPast(paragraph: Paragraph, index: number, from: number, limit: number): number {
  let low = from;
  for (let high = (paragraph.runs[index]?.end ?? 0) - 1; low < high;) {
    const middle = (low + high) >> 1;
    if (positionIn(paragraph, index, middle + 1) > limit) high = middle;
    else low = middle + 1;
  }
  return low;
}

const leftOf = (paragraph: Paragraph, at: number): number =>
  positionIn(paragraph, runAt(paragraph.runs, at), at);
const rightOf = (paragraph: Paragraph, at: number): number =>
  positionIn(paragraph, runAt(paragraph.runs, at), at + 1);

const isBlank = (code: number): boolean => code <= SPACE || code === IDEOGRAPHIC_SPACE;

const isInked = (code: number): boolean => !isBlank(code) && code !== NO_BREAK_SPACE;

function spansOf(paragraph: Paragraph, start: number, end: number, leastGap: number): Span[] {
  const { text, hasGaps } = paragraph;
  let first = start;
  let last = end - 1;
  while (first < end && !isInked(text.charCodeAt(first))) first++;
  while (last > first && !isInked(text.charCodeAt(last))) last--;
  if (first === end) return [];
  const upTo = hasGaps ? first : last;
  let span = { left: leftOf(paragraph, first), right: rightOf(paragraph, upTo), start: first, end: upTo + 1 };
  const spans = [span];
  for (let at = first + 1; hasGaps && at <= last; at++) {
    if (!isInked(text.charCodeAt(at))) continue;
    const left = leftOf(paragraph, at);
    if (left - span.right >= leastGap) spans.push((span = { left, right: left, start: at, end: at }));
    span.right = rightOf(paragraph, at);
    span.end = at + 1;
  }
  return spans;
}

/** A line break has a size too, which counts only on a line that has nothing else. */
function largestSize({ runs, text }: Paragraph, start: number, end: number): number {
  const last = end - 1 > start && text.charCodeAt(end - 1) === NEWLINE ? end - 1 : end;
  let largest = 0;
  for (let index = runAt(runs, start), run; (run = runs[index]); index++) {
    largest = Math.max(largest, run.size);
    if (run.end >= last) break;
  }
  return largest;
}

function runAt(runs: Paragraph['runs'], position: number): number {
  let low = 0;
  for (let high = runs.length - 1; low < high;) {
    const middle = (low + high) >> 1;
    if ((runs[middle]?.end ?? 0) > position) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** A hanging indent that would leave the box pushes the text in. */
function hangingStart({ style, bullet }: Paragraph): number {
  return bullet ? Math.max(style.marginLeft, -style.indent) : style.marginLeft;
}

function firstLineStart(paragraph: Paragraph, { sizeOf }: Sizing): number {
  const { style, bullet } = paragraph;
  const start = Math.max(0, style.marginLeft + style.indent);
  return bullet ? Math.max(start + bullet.width * sizeOf(bullet.size), hangingStart(paragraph)) : start;
}

/** A hanging indent is a stop too. */
function nextStop({ tabs, marginLeft, tabSize }: Indents, x: number): Indents['tabs'][number] {
  const stop = tabs.find(({ position }) => position > x + ROUNDING);
  if (x + ROUNDING < marginLeft && marginLeft < (stop?.position ?? Infinity)) {
    return { position: marginLeft, align: 'l' };
  }
  return (
    stop ?? { position: tabSize > 0 ? (Math.floor((x + ROUNDING) / tabSize) + 1) * tabSize : x, align: 'l' }
  );
}

/** `tab` is the index of its run. */
function afterTab(paragraph: Paragraph, { sizeOf }: Sizing, x: number, tab: number): number {
  const { style, text, runs } = paragraph;
  const stop = nextStop(style, x);
  if (stop.align === 'l') return stop.position;
  const ender = stop.align === 'dec' ? /[\t\n.]/ : /[\t\n]/;
  let following = 0;
  for (let index = tab + 1, run; (run = runs[index]); index++) {
    const length = text.slice(run.start, run.end).search(ender);
    const end = length < 0 ? run.end : run.start + length;
    following += widthOf(paragraph, run, sizeOf(run.size), run.start, end);
    if (length >= 0) break;
  }
  return Math.max(x, stop.position - (stop.align === 'ctr' ? following / 2 : following));
}
