// Sets a new font so that it takes the room that the old one did.
import { clamp } from '../../../lib/clamp.js';
import { TWIPS_PER_POINT } from '../../../lib/office/values.js';
import {
  PARTS_OF_LINE,
  pitchOf,
  type LineSpacing,
  type RunFormat,
} from '../../../lib/office/word/formats.js';
import { lookOf } from '../../../lib/office/word/layout/typeset.js';
import type { Look } from '../../../lib/typography/lines/width-ratios.js';
import { lineHeightOf } from '../../../lib/typography/metrics/face.js';
import type { FontLibrary } from '../../../lib/typography/metrics/font-library.js';
import type { Versions } from '../versions.js';
import type { Document } from './document.js';
import { TextSample } from './text-sample.js';

/** As a share of the size. Past this, letters look crowded or spaced out. */
export const MOST_TRACKING = 0.035;
/** Sizes round down a little sooner than up, as wider spacing reads better than tighter. */
const ROUNDING_BIAS = 0.08;
/** In lines. From here on, more hung past the foot of a page before than a new multiple adds to that. */
const WIDE_SPACING = 1.4;

export const roundedTo = (value: number, parts: number): number => Math.round(value * parts) / parts;

export class Sizer {
  private readonly sample: TextSample;

  constructor(
    private readonly document: Document,
    readonly fonts: FontLibrary,
    private readonly minFontSize: number,
  ) {
    this.sample = new TextSample(document, fonts);
  }

  /** Letter spacing would break the joins of Arabic. The sample lacks the text that this run puts in. */
  mayTrack(isComplex: boolean): boolean {
    return !isComplex && !this.sample.hasComplexScript;
  }

  looksOf({ old, now }: Versions<RunFormat>, isComplex = false): Versions<Look> {
    return {
      old: lookOf(old, this.document.old.inherited, isComplex),
      now: lookOf(now, this.document.now.inherited, isComplex),
    };
  }

  /**
   * Word has only half points, which are steps of 5%. The size is that of the family, so that bold and plain text stay
   * alike, and letter spacing makes up the rest for each weight.
   */
  kept(formats: Versions<RunFormat>, isComplex = false): RunFormat {
    const { old, now } = this.looksOf(formats);
    const size = this.sizeFor(formats.now.size, { old, now });
    if (!this.mayTrack(isComplex)) {
      const complexSize = this.sizeFor(formats.now.complexSize, this.looksOf(formats, true));
      return { ...formats.now, size, complexSize };
    }
    if (old.font === now.font) return formats.now;
    const advances = this.sample.ratiosFor({ old, now }).ofFace(old, now);
    const missing = (advances.old * formats.now.size - advances.now * size) * formats.now.stretch;
    const tracking = clamp(missing, -MOST_TRACKING * size, MOST_TRACKING * size);
    return {
      ...formats.now,
      size,
      letterSpacing: roundedTo(formats.now.letterSpacing + tracking, TWIPS_PER_POINT),
    };
  }

  private sizeFor(size: number, looks: Versions<Look>): number {
    return this.scaled(size, this.sample.ratiosFor(looks).ofFamily(looks.old, looks.now));
  }

  /** No size grows, or goes below the least. */
  scaled(size: number, factor: number): number {
    if (factor >= 1) return size;
    const least = Math.max(Math.ceil(this.minFontSize * 2) / 2, 1);
    return clamp(roundedTo(size * factor - ROUNDING_BIAS, 2), least, size);
  }

  /** Of a single-spaced line, in points. */
  lineHeight(look: Look, size: number): number {
    return lineHeightOf(this.fonts.face(look.font, look)) * size;
  }

  /**
   * The spacing that gives lines their old pitch. `heights` are those of a single-spaced line. What a multiple adds may
   * hang past the foot of a page, and let one more line onto it, so the pitch is stated as a least height if it can be.
   */
  keptSpacing(spacing: LineSpacing, heights: Versions<number>): LineSpacing {
    const snapsToGrid = this.document.sections[0]?.gridPitch !== undefined;
    if (spacing.rule === 'exact' || snapsToGrid || heights.old === heights.now) return spacing;
    const pitch = pitchOf(spacing, heights.old);
    const wasWide = spacing.rule === 'auto' && spacing.value >= WIDE_SPACING;
    return wasWide || pitch < heights.now
      ? { rule: 'auto', value: roundedTo(pitch / heights.now, PARTS_OF_LINE) }
      : { rule: 'atLeast', value: roundedTo(pitch, TWIPS_PER_POINT) };
  }
}
