// Warns once for a slide whose text has become too small to read from the back of a room.
import { finding } from '../../../lib/findings/finding.js';
import type { Element, Part, ShapeStyle } from '../../../lib/index.js';
import { aboutShape } from '../../../lib/office/drawing/about-shape.js';
import type { Bounds } from '../../../lib/office/drawing/geometry.js';
import type { Sizing } from '../../../lib/typography/lines/sizing.js';
import { fittedSize, toHalfPoints } from './hold-text.js';
import { runsOf, statedProperties, type OldRun, type OldText } from './old-text.js';

/** Sizes are compared as they would be on a slide of this height, in points. */
const USUAL_HEIGHT = 540;
/** In points. Text that ends below this size, and below this share of its old size, is hard to read. */
const TINY = 9;
const MUCH_SMALLER = 0.87;
/** A few small labels are no reason to open a slide. */
const LEAST_LETTERS = 30;

export class SmallText {
  private letters = 0;
  private worst: { shape: Element; before: number; after: number; weight: number } | undefined;

  constructor(
    private readonly oldSlide: Bounds,
    private readonly newSlide: Bounds,
    private readonly minFontSize: number,
  ) {}

  /** `shape` is the one to name: for a cell, its table. */
  noteMoved({ paragraphs }: OldText, scale: number, factor: number, shape: Element): void {
    for (const run of runsOf(paragraphs)) this.note(run, fittedSize(run.size, scale, factor), shape);
  }

  noteFlowed({ paragraphs, shape }: OldText, style: ShapeStyle, { sizeOf }: Sizing): void {
    for (const { element, runs } of paragraphs) {
      const paragraph = style.paragraph(element);
      for (const run of runs) this.note(run, sizeOf(style.run(paragraph, statedProperties(run)).size), shape);
    }
  }

  warn(part: Part): void {
    if (!this.worst || this.letters < LEAST_LETTERS) return;
    const { shape, before, after } = this.worst;
    part.warn(finding('small-text/shrunk', { before, after }), {
      ...aboutShape(shape),
      sizes: { before, after },
    });
  }

  private note({ size, weight }: OldRun, after: number, shape: Element): void {
    const before = (size * this.newSlide.bottom) / this.oldSlide.bottom;
    const isTiny = (after * USUAL_HEIGHT) / this.newSlide.bottom < TINY && after < MUCH_SMALLER * before;
    const breaksLimit = weight > 0 && after < this.minFontSize && size >= this.minFontSize;
    if (!isTiny && !breaksLimit) return;
    this.letters += breaksLimit ? LEAST_LETTERS : weight;
    if (weight > (this.worst?.weight ?? 0)) {
      this.worst = { shape, before: toHalfPoints(before), after, weight };
    }
  }
}
