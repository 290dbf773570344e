// A text is judged in stretches of about a short word, each at a few points.
import type { Point } from '../../../lib/index.js';
import { around, holds, type Bounds } from '../../../lib/office/drawing/geometry.js';
import type { ShownRun, TextLine, Writing } from './writing.js';

const STRETCH_LETTERS = 4;
/** One letter that touches an edge is within the error of the measures. */
export const LEAST_LETTERS = 2;
/** Where a stretch is sampled, along it and down its core. The steps are uneven, so as not to fall in with a pattern. */
const SAMPLES = Array.from({ length: 12 }, (_, at) => ({
  along: (0.04 + at * 0.618) % 1,
  down: at % 2 === 0 ? 0.15 : 0.85,
}));

export class Stretch {
  readonly run: ShownRun | undefined;
  private sampled: Point[] | undefined;

  /** `from` and `length` are shares of the line. */
  constructor(
    readonly line: TextLine,
    private readonly from: number,
    private readonly length: number,
  ) {
    this.run = line.runAt(from + length / 2);
  }

  get letters(): number {
    return this.line.letters * this.length;
  }

  get middle(): Point {
    return this.line.pointAt(this.from + this.length / 2, 0.5);
  }

  get points(): Point[] {
    const { line, from, length } = this;
    return (this.sampled ??= SAMPLES.map(({ along, down }) => line.pointAt(from + along * length, down)));
  }
}

/** Those that lie on the slide. */
export function stretchesOf({ lines }: Writing, slide: Bounds): Stretch[] {
  const all = lines.flatMap((line) => {
    const count = Math.ceil(line.letters / STRETCH_LETTERS);
    return Array.from({ length: count }, (_, index) => new Stretch(line, index / count, 1 / count));
  });
  return all.filter(({ middle }) => holds(slide, middle));
}

/** Letters that share a fault, and where they lie. */
export interface Tally {
  readonly letters: number;
  readonly area: Bounds | undefined;
}

/** Adds up letters by the cause of their fault. */
export class Tallies<Cause> extends Map<Cause, Tally> {
  add(cause: Cause, { line }: Stretch, letters: number): void {
    const sofar = this.get(cause);
    this.set(cause, { letters: letters + (sofar?.letters ?? 0), area: around([sofar?.area, line.core]) });
  }
}
