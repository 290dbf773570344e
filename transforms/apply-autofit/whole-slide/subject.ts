// A subject is a text or a table whose size the solver chooses.
import type { Region } from '../../../lib/office/drawing/geometry.js';
import {
  isSameText,
  type BoxedText,
  type MeasuredText,
} from '../../../lib/office/drawing/layout/measure-text.js';
import { FULL_SIZE, stepOf, type Step } from '../../../lib/office/drawing/layout/steps.js';
import type { Size } from '../../../lib/office/drawing/layout/text-block.js';
import type { Sizing } from '../../../lib/typography/lines/sizing.js';

/** `keep` allows what the input had; `fit` allows no overflow and no cut word at all. */
export type Goal = 'keep' | 'fit';

export interface Choice {
  readonly sizeOf: Sizing['sizeOf'];
  /** Whether the spacing grows as the letters shrink, so that each line stays where it was. */
  readonly holdsLines: boolean;
}

/** How a subject lies at one choice. */
export interface Layout {
  /** Its paragraphs, or a table's rectangle. Neighbours are judged against each. */
  readonly regions: readonly Region[];
  readonly whole: Region;
  /** How far the text passes the room that it may take, in points. */
  readonly overflow: number;
  readonly cutWords: readonly string[];
  /** For each paragraph of a shape, how many of its lines end because the box does. */
  readonly wraps: readonly number[];
  /** How much a box that resizes with its text has to grow. */
  readonly growth?: Size;
  /** A table's rows, if they must be made lower. */
  readonly rowHeights?: readonly number[];
}

/** A subject at one size. */
export interface Typesetting {
  /** One, or two where a line is so nearly full that it could break either way. */
  readonly layouts: readonly Layout[];
  /** The same lines, held as far apart as they were. The rows of a table cannot be. */
  readonly withLinesHeld?: () => readonly Layout[];
}

export abstract class Subject {
  readonly texts: readonly MeasuredText[];
  /** As read, in the same order. */
  readonly oldTexts: readonly MeasuredText[];
  /** How many characters have each size, before any shrinking. */
  readonly sizes: ReadonlyMap<number, number>;
  /** False if the run left all that decides its layout as it was. */
  readonly changed: boolean;
  /** What the box stores. A cell stores none. */
  readonly stored: Step;
  readonly storedAsRead: Step;
  /** What it may not be worse than. */
  abstract readonly reference: Layout;
  /** For each paragraph of a shape, whether it should rather get a little smaller than gain a line. */
  keepsLines: readonly boolean[] = [];
  /** True for a visible box that would follow its text to a smaller size. */
  wouldCollapse = false;
  /** True if `fit` has it wrap, though its box does not say so yet. */
  startsWrapping = false;
  /** How far to doubt the widths of its texts. */
  protected readonly error: number;

  constructor(now: readonly BoxedText[], old: readonly BoxedText[], goal: Goal) {
    this.texts = now.map(({ text }) => text);
    this.oldTexts = old.map(({ text }) => text);
    this.sizes = sizesIn(this.texts);
    this.changed =
      now.length !== old.length || now.some((each, index) => !isSameText(each, old[index] ?? each));
    this.stored = stepOf(now[0]?.box ?? FULL_SIZE);
    this.storedAsRead = stepOf(old[0]?.box ?? FULL_SIZE);
    this.error = errorOf(this.texts, goal === 'keep' ? this.oldTexts : []);
  }

  abstract layOut(sizeOf: Choice['sizeOf']): Typesetting;
}

/** The error of real widths, and of estimated ones. */
const ERROR = 0.006;
const ESTIMATE_ERROR = 0.04;

/** How far to doubt the widths of `texts`. A font that `others` have too errs alike on both sides. */
export function errorOf(texts: readonly MeasuredText[], others: readonly MeasuredText[]): number {
  const isShared = (name: string): boolean => others.some(({ estimatedFonts }) => estimatedFonts.has(name));
  const isEstimated = ({ faces, estimatedFonts }: MeasuredText): boolean =>
    estimatedFonts.size > 0 &&
    [...faces].some(({ estimated, name }) => estimated && estimatedFonts.has(name) && !isShared(name));
  return texts.some(isEstimated) ? ESTIMATE_ERROR : ERROR;
}

export function sizesIn(texts: readonly MeasuredText[]): Map<number, number> {
  const counts = new Map<number, number>();
  for (const { paragraphs } of texts) {
    for (const { runs } of paragraphs) {
      for (const { size, start, end } of runs) counts.set(size, (counts.get(size) ?? 0) + end - start);
    }
  }
  return counts;
}

export const grows = ({ growth }: Layout): boolean =>
  growth !== undefined && growth.width + growth.height > 0;
