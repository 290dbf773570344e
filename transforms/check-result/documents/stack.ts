// Paragraphs and rows on top of each other, in a cell or a text box. Lengths are in points.
import type { Finding } from '../../../lib/findings/finding.js';
import type { About } from '../../../lib/index.js';
import type { Flaw } from './line-faults.js';
import type { ShownParagraph } from './paragraphs.js';

/** A paragraph, or a row of a table. */
export interface Block {
  readonly height: number;
  readonly ink: ShownParagraph['ink'];
  /** That of its first text. */
  readonly font: string;
  /** Whether where its lines break depends on widths that are only estimated. */
  readonly isEstimated: boolean;
  readonly about: About;
}

/** A line that loses less than this share of its height loses only the tails of some letters. */
const CUT_SHARE = 0.4;

export class Stack {
  font = '';
  isEstimated = false;
  /** Of its first block with text, or else of its first. */
  about: About | undefined;
  ink: Block['ink'];
  private height = 0;
  private bottomMargin = 0;

  get outerHeight(): number {
    return this.height + this.bottomMargin;
  }

  /** Call it before the first block. */
  pad(top: number, bottom: number): void {
    [this.height, this.bottomMargin] = [top, bottom];
  }

  add({ height, ink, font, isEstimated, about }: Block): void {
    if (!this.about || (ink && !this.ink)) [this.about, this.font] = [about, font];
    if (ink) this.ink = { bottom: this.height + ink.bottom, lineHeight: ink.lineHeight };
    this.height += height;
    this.isEstimated ||= isEstimated;
  }

  /** If its last line is cut off at that height. */
  clippedAt(room: number, found: () => Finding): Flaw | undefined {
    if (!this.ink || this.ink.bottom <= room) return undefined;
    const extent = (this.ink.bottom - room) / this.ink.lineHeight;
    const telling = extent <= CUT_SHARE ? 'never' : this.isEstimated ? 'if-new' : 'always';
    // Where a whole line is gone, so are its words.
    const about: About = { ...this.about, severity: extent >= 1 ? 5 : 3 };
    return { kind: 'clipped', extent, tolerance: CUT_SHARE / 2, telling, found: found(), about };
  }
}
