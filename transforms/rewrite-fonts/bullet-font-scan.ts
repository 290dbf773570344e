import { each } from '../../lib/authoring/handlers.js';
import type { Element, Visitor } from '../../lib/index.js';
import { isShapeBullet } from '../../lib/typography/fonts/classes.js';
import { BULLET_FONT } from './rules.js';

/** Tells whether a part's bullets need a check: if one is a shape, or a • that may become a speck. */
export class BulletFontScan {
  private isFound = false;
  /** The font that was read last, until a marker follows it. */
  private lastFont: Element | undefined;

  /** `shrinksDots` is whether some rule gives a font whose • is small. */
  constructor(private readonly shrinksDots: boolean) {}

  handlers(): Visitor {
    const isSafe = (font: Element | undefined): boolean =>
      font?.get('typeface') === (this.shrinksDots ? BULLET_FONT : undefined);
    /** An `a:buFont` without a bullet character styles the inherited bullet. */
    const take = (next: Element): Element | undefined => {
      const font = this.lastFont;
      this.lastFont = undefined;
      if (font?.parent === next.parent) return font;
      if (font && !isSafe(font)) this.isFound = true;
      return undefined;
    };
    const onFont = { start: (font: Element) => [take(font), (this.lastFont = font)] };
    return {
      'a:buFont': onFont,
      'a:buFontTx': onFont,
      ...each(['a:buNone', 'a:buAutoNum', 'a:buBlip'], take),
      'a:buChar': (marker) => {
        const character = marker.get('char') ?? '';
        const isSpeck = !isSafe(take(marker)) && this.shrinksDots && character === '•';
        if (isSpeck || isShapeBullet(character)) this.isFound = true;
      },
    };
  }

  get needsCheck(): boolean {
    return this.isFound || this.lastFont !== undefined;
  }
}
