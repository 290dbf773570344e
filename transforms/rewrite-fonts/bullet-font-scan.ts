import { each } from '../../lib/authoring/handlers.js';
import type { Element, Part, Visitor } from '../../lib/index.js';
import { isShapeBullet } from '../../lib/typography/fonts/classes.js';
import { BULLET_FONT } from './rules.js';

/** Finds the parts whose bullets need a check: those with a shape for a bullet, or with a • that may become a speck. */
export class BulletFontScan {
  private readonly parts = new Set<string>();
  /** For each part, the font that was read last, until a marker follows it. */
  private readonly lastFont = new Map<string, Element>();

  /** `shrinksDots` is whether some rule gives a font whose • is small. */
  constructor(private readonly shrinksDots: boolean) {}

  readonly handlers = ({ name }: Part): Visitor => {
    const isSafe = (font: Element | undefined): boolean =>
      font?.get('typeface') === (this.shrinksDots ? BULLET_FONT : undefined);
    /** An `a:buFont` without a bullet character styles the inherited bullet. */
    const take = (next: Element): Element | undefined => {
      const font = this.lastFont.get(name);
      this.lastFont.delete(name);
      if (font?.parent === next.parent) return font;
      if (font && !isSafe(font)) this.parts.add(name);
      return undefined;
    };
    const onFont = { start: (font: Element) => [take(font), this.lastFont.set(name, font)] };
    return {
      'a:buFont': onFont,
      'a:buFontTx': onFont,
      ...each(['a:buNone', 'a:buAutoNum', 'a:buBlip'], take),
      'a:buChar': (marker) => {
        const character = marker.get('char') ?? '';
        const isSpeck = !isSafe(take(marker)) && this.shrinksDots && character === '•';
        if (isSpeck || isShapeBullet(character)) this.parts.add(name);
      },
    };
  };

  has({ name }: Part): boolean {
    return this.parts.has(name) || this.lastFont.has(name);
  }
}
