import { LineBreaker } from 'linebreak';
import type { MeasuredParagraph } from './measure-text.js';
import { scaledSize, type Step } from './steps.js';

export interface Line {
  /** From the box's edge to the end of the last visible character. Exact only for a line that did not wrap. */
  readonly width: number;
  /** The largest font size on it. */
  readonly size: number;
}

const TAB = 0x09;
const NEWLINE = 0x0a;
const SPACE = 0x20;
const IDEOGRAPHIC_SPACE = 0x3000;
/** These may hang past the end of a line. */
const HANGING_PUNCTUATION = '、。，．';
const ROUNDING = 0.01;

/** Most paragraphs fit on a line, so the breaks are found only when one does not. */
const breaksByParagraph = new WeakMap<MeasuredParagraph, Uint8Array>();

function breaksOf(paragraph: MeasuredParagraph): Uint8Array {
  let breaks = breaksByParagraph.get(paragraph);
  if (breaks) return breaks;
  const { text } = paragraph;
  breaksByParagraph.set(paragraph, (breaks = new Uint8Array(text.length + 1)));
  const breaker = new LineBreaker(text);
  for (let found = breaker.nextBreak(); found; found = breaker.nextBreak()) breaks[found.position] = 1;
  return breaks;
}

/** Right-to-left text breaks in the same places, so it is laid out in reading order like any other. */
export function breakLines(paragraph: MeasuredParagraph, boxWidth: number, step: Step): Line[] {
  const { text, style } = paragraph;
  const widths = widthsAt(paragraph, step);
  const limit = boxWidth - style.marginRight + ROUNDING;
  const lines: Line[] = [];

  for (let start = 0; start < text.length;) {
    const left = start === 0 ? firstLineStart(paragraph, step) : hangingStart(paragraph);
    let end = start;
    let inked = left;
    for (let x = left; end < text.length; end++) {
      const code = text.charCodeAt(end);
      if (code === NEWLINE) {
        end++;
        break;
      }
      x = code === TAB ? afterTab(paragraph, x, widths, end) : x + (widths[end] ?? 0);
      if (code === SPACE || code === IDEOGRAPHIC_SPACE) continue;
      if (x > limit && end > start && widths[end] !== 0 && !HANGING_PUNCTUATION.includes(text.charAt(end))) {
        end = lastBreak(paragraph, start, end);
        break;
      }
      inked = x;
    }
    lines.push({
      width: inked + style.marginRight,
      size: scaledSize(largestSize(paragraph, start, end), step),
    });
    start = end;
  }
  if (text === '' || text.endsWith('\n')) lines.push({ width: 0, size: scaledSize(paragraph.endSize, step) });
  return lines;
}

/** A word wider than the box is cut where it reaches the edge. */
function lastBreak(paragraph: MeasuredParagraph, start: number, edge: number): number {
  const breaks = breaksOf(paragraph);
  for (let at = edge; at > start; at--) if (breaks[at] === 1) return at;
  return edge;
}

/** Valid until the next call. */
let scratch = new Float64Array(1024);

function widthsAt({ runs, advances }: MeasuredParagraph, step: Step): Float64Array {
  if (scratch.length < advances.length) scratch = new Float64Array(advances.length * 2);
  const widths = scratch;
  let at = 0;
  for (const { end, size: fullSize, letterSpacing } of runs) {
    const size = scaledSize(fullSize, step);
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

function firstLineStart(paragraph: MeasuredParagraph, step: Step): number {
  const { style, bullet } = paragraph;
  const start = Math.max(0, style.marginLeft + style.indent);
  return bullet
    ? Math.max(start + bullet.width * scaledSize(bullet.size, step), hangingStart(paragraph))
    : start;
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
