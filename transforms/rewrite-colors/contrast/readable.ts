// Chooses another colour for text that the run has made hard to read.
import type { Part } from '../../../lib/index.js';
import { plainColor, tintedName } from '../../../lib/office/color/color-use.js';
import { contrast, isNeutral, tinted } from '../../../lib/office/color/values.js';
import type { Recoloring } from '../recoloring.js';
import { LEAST_CONTRAST, type Pair } from './verdict.js';

export interface Loss {
  readonly before: Pair;
  /** What the text shows as now, and the theme colour that it is linked to, if it is. */
  readonly text: string;
  readonly link: string | undefined;
  /** It must be read on each of these. */
  readonly grounds: readonly string[];
}

/** WCAG's least for body text. Text that had less before gets what it had. */
const GOOD_CONTRAST = 4.5;
/** Those of Office's picker first, as they are the nearest. */
const TINTS = [-0.25, 0.4, -0.5, 0.6, -0.65, 0.8, -0.75, -0.9];
const PLAIN_COLORS = ['dk1', 'lt1', 'dk2', 'lt2', '000000', 'FFFFFF'];

/** What the checks of one file share. */
export class ContrastCare {
  constructor(
    readonly recoloring: Recoloring,
    readonly fixes: boolean,
    /** By this transform, or by another. */
    private readonly isRunSnapping = false,
  ) {}

  /** A target as `ColorUses` gives them: the same hue darker or lighter, or else the theme's dark or light colour. */
  readableColor({ before: [oldText, oldGround], text, link, grounds }: Loss, part: Part): string | undefined {
    if (!this.fixes) return undefined;
    const had = oldText && oldGround ? contrast(oldText, oldGround) : GOOD_CONTRAST;
    const reaches =
      (least: number) =>
      (target: string): boolean => {
        const hex = plainColor(target, part);
        return hex !== undefined && grounds.every((ground) => contrast(hex, ground) >= least);
      };
    // With snapping, a new typed colour would be snapped by the next run.
    const keepsHue = !isNeutral(text) && (link !== undefined || !this.isRunSnapping);
    const tints = keepsHue ? TINTS.map((tint) => (link ? tintedName(link, tint) : tinted(text, tint))) : [];
    const targets = [...tints, ...PLAIN_COLORS].filter((target) => !this.recoloring.rules.ruleFor(target));
    return targets.find(reaches(Math.min(had, GOOD_CONTRAST))) ?? targets.find(reaches(LEAST_CONTRAST));
  }
}

export function noteFixed(part: Part, from: string, to: string): void {
  part.count();
  part.tally('madeReadable', { from, to });
}
