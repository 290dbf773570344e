import type { Bounds } from '../../../lib/office/drawing/geometry.js';
import type { Faces } from '../../../lib/typography/metrics/font-library.js';
import type { Marking } from '../markings/carry.js';
import type { SlidePlan } from '../plan/slide-plan.js';

/** What a slide, and its charts and SmartArt, are written with. */
export interface SlideSetting {
  readonly plan: SlidePlan;
  /** The old slide. */
  readonly slide: Bounds;
  readonly fonts: Faces;
  /** Whether the run also sets or embeds fonts, so that an old font would not stay, or need not. */
  readonly areFontsChosen: boolean;
  readonly minFontSize: number;
  readonly markings: readonly Marking[];
}
