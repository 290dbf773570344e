// Chooses another colour for text that the run has made hard to read.
import type { Element, Paint, Part } from '../../../lib/index.js';
import { colorData } from '../../../lib/office/color/places/drawing.js';
import {
  firstReadable,
  GOOD_CONTRAST,
  LEAST_CONTRAST,
  PLAIN_COLORS,
  tintsOf,
} from '../../../lib/office/color/readable.js';
import { contrast, isNeutral } from '../../../lib/office/color/values.js';
import { attributeOf, putChild } from '../../../lib/office/schema-order.js';
import type { Recoloring } from '../recoloring.js';
import type { Pair } from './verdict.js';

interface Loss {
  readonly before: Pair;
  /** What the text shows as now, and the theme colour that it is linked to, if it is. */
  readonly text: string;
  readonly link: string | undefined;
  /** It must be read on each of these. */
  readonly grounds: readonly string[];
}

/** What the checks of one file share. */
export class ContrastFixer {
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
    // With snapping, a new typed colour would be snapped by the next run.
    const keepsHue = !isNeutral(text) && (link !== undefined || !this.isRunSnapping);
    const targets = [...(keepsHue ? tintsOf(text, link) : []), ...PLAIN_COLORS].filter(
      (target) => !this.recoloring.rules.ruleFor(target),
    );
    const reaching = (least: number): string | undefined =>
      firstReadable(targets, grounds, least, part.inherited.colors);
    // Text that had less than a good contrast gets what it had.
    return reaching(Math.min(had, GOOD_CONTRAST)) ?? reaching(LEAST_CONTRAST);
  }
}

export function noteFixed(part: Part, from: string, to: string): void {
  part.count();
  part.tally('madeReadable', { from, to });
}

/** The slot of the theme that a colour is linked to. */
export function slotIn(paint: Paint, { inherited }: Part): string | undefined {
  const name =
    typeof paint === 'object' && paint.name === 'a:schemeClr' ? attributeOf(paint, 'val') : undefined;
  return name && (inherited.colors.map.get(name) ?? name);
}

export function paintText(properties: Element, target: string, part: Part): void {
  putChild(properties, { name: 'a:solidFill', children: [colorData(target, part)] });
}
