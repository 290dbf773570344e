// Holds the text of one cell against its room.
import { fittedRowHeight, linePitchOf } from '../../../lib/office/excel/layout/fonts.js';
import type { RichText } from '../../../lib/office/excel/layout/rich-text.js';
import { breakLines, type Line } from '../../../lib/typography/lines/break-lines.js';
import { lengthOfRuns, type Paragraph } from '../../../lib/typography/lines/paragraph.js';
import { textRun, type RunMeasurer, type TextRun } from '../../../lib/typography/lines/run-measurer.js';
import { AS_STATED } from '../../../lib/typography/lines/sizing.js';
import type { Look } from '../../../lib/typography/lines/width-ratios.js';
import type { FontLibrary } from '../../../lib/typography/metrics/font-library.js';

export interface CellText {
  readonly paragraph: Paragraph;
  /** On one line. */
  readonly width: number;
  /** Of the tallest font in it. */
  readonly pitch: number;
}

/** In points, inside the cell's margins. */
export interface Room {
  readonly width: number;
  readonly height: number;
  /** Whether the row fitted itself to the old text, whatever height it states. */
  readonly fitsItself: boolean;
}

export type CellFault =
  { code: 'clipped' } | { code: 'too-tall'; height: number } | { code: 'cut-word'; word: string };

const NO_INDENTS = { marginLeft: 0, marginRight: 0, indent: 0, tabSize: 0, tabs: [] };
/** A screen rounds each letter to whole pixels. */
const DOUBT = 0.02;
/** A line that is cut by less than this share of its pitch loses only blank space. */
const BLANK_SHARE = 0.15;

export function runsOf(text: RichText, ofCell: Look): TextRun[] {
  return typeof text === 'string'
    ? [textRun(text, ofCell)]
    : text.map((run) => textRun(run.text, run.look ?? ofCell));
}

export function measureCell(runs: readonly TextRun[], measurer: RunMeasurer, fonts: FontLibrary): CellText {
  const { text, hasGaps, offsets, runs: measured } = measurer.measure(runs);
  const paragraph = {
    text,
    hasGaps,
    offsets,
    runs: measured,
    style: NO_INDENTS,
    endSize: 0,
    bullet: undefined,
  };
  const pitch = runs.reduce((tallest, run) => Math.max(tallest, linePitchOf(run, fonts)), 0);
  return { paragraph, width: lengthOfRuns(paragraph), pitch };
}

export const wrappedLines = ({ paragraph }: CellText, width: number): Line[] =>
  breakLines(paragraph, width, AS_STATED);

/** What did not fit before is no fault. */
export function faultOnOneLine(old: CellText, now: CellText, width: number): CellFault | undefined {
  const fitted = old.width <= width * (1 + DOUBT) + 2;
  return fitted && now.width > Math.max(old.width, width * (1 - DOUBT)) ? { code: 'clipped' } : undefined;
}

export function faultWhenWrapped(
  old: CellText,
  now: CellText,
  { width, height, fitsItself }: Room,
): CellFault | undefined {
  // Text that is as it was is not in doubt, however tight it is.
  if (now.width === old.width && now.pitch === old.pitch) return undefined;
  const was = wrappedLines(old, width * (1 + DOUBT) + 2);
  const widest = was.reduce((most, line) => Math.max(most, line.width), 0);
  const lines = wrappedLines(now, Math.max(width * (1 - DOUBT), Math.min(width, widest)));
  const word = lines.find(({ cutWord }) => cutWord && !was.some((line) => line.cutWord === cutWord))?.cutWord;
  if (word !== undefined) return { code: 'cut-word', word };
  const hidden = (count: number, pitch: number): number =>
    Math.max(0, Math.ceil(count - height / pitch - BLANK_SHARE));
  const isTaller = lines.length * now.pitch > was.length * old.pitch;
  const hiddenBefore = fitsItself ? 0 : isTaller ? hidden(was.length, old.pitch) : Infinity;
  return hidden(lines.length, now.pitch) > hiddenBefore
    ? { code: 'too-tall', height: fittedRowHeight(lines.length, now.pitch) }
    : undefined;
}
