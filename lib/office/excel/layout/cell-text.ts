// Measures the text of a cell. Lengths are in points.
import { breakLines, type Line } from '../../../typography/lines/break-lines.js';
import { lengthOfRuns, type Paragraph } from '../../../typography/lines/paragraph.js';
import { textRun, type RunMeasurer, type TextRun } from '../../../typography/lines/run-measurer.js';
import { AS_STATED } from '../../../typography/lines/sizing.js';
import type { Look } from '../../../typography/lines/width-ratios.js';
import type { FontLibrary } from '../../../typography/metrics/font-library.js';
import { linePitchOf } from './fonts.js';
import type { RichText } from './rich-text.js';

export interface CellText {
  readonly paragraph: Paragraph;
  /** On one line. */
  readonly width: number;
  /** Of the tallest font in it. */
  readonly pitch: number;
}

const NO_INDENTS = { marginLeft: 0, marginRight: 0, indent: 0, tabSize: 0, tabs: [] };
/** A screen rounds each letter to whole pixels, so a text may be this much wider or narrower than it is measured. */
export const DOUBT = 0.02;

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
