// A paragraph as widths, so that it can be broken into lines at any size. Lengths are in points.

/** A character that takes no room, such as a tab or a line break, is a run of its own. Within a run, widths just add up. */
export interface MeasuredRun {
  /** Where it lies in the paragraph's text. */
  readonly start: number;
  readonly end: number;
  readonly size: number;
  readonly letterSpacing: number;
}

export interface MeasuredRuns {
  /** With "\n" for a line break. */
  readonly text: string;
  /** Whether it has a tab, or several spaces in a row. */
  readonly hasGaps: boolean;
  /** The running sum of the advances before each UTF-16 unit, and at the end. An advance is a share of its run's size. */
  readonly offsets: readonly number[];
  readonly runs: readonly MeasuredRun[];
}

export interface Indents {
  readonly marginLeft: number;
  readonly marginRight: number;
  /** Of the first line, from the left margin. Below 0, it hangs. */
  readonly indent: number;
  /** How far apart the default tab stops are. */
  readonly tabSize: number;
  /** From left to right. `align` is `l`, `ctr`, `r` or `dec`. */
  readonly tabs: readonly { readonly position: number; readonly align: string }[];
}

/** Each format has a `Style` of its own, of which line breaking needs only the indents. */
export interface Paragraph<Style extends Indents = Indents> extends MeasuredRuns {
  readonly style: Style;
  /** The size of the paragraph mark, where it gives an empty line its height. */
  readonly endSize: number;
  /** `width` is a share of `size`. */
  readonly bullet: { readonly width: number; readonly size: number } | undefined;
}

/** Of the units from `start` to `end` of one run, when it is set at `size`. */
export function widthOf(
  { offsets }: MeasuredRuns,
  { letterSpacing }: MeasuredRun,
  size: number,
  start: number,
  end: number,
): number {
  return ((offsets[end] ?? 0) - (offsets[start] ?? 0)) * size + (end - start) * letterSpacing;
}

/** Of all the text on one line, without the room that tabs take. */
export function lengthOfRuns(measured: MeasuredRuns): number {
  let length = 0;
  for (const run of measured.runs) length += widthOf(measured, run, run.size, run.start, run.end);
  return length;
}
