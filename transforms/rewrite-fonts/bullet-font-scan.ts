import { each } from '../../lib/authoring/handlers.js';
import type { Element, Part, Visitor } from '../../lib/index.js';
import { BULLET_FONT } from './rules.js';

/** Finds the parts in which a • may be in a font other than Arial. Only those need their bullets checked. */
export class BulletFontScan {
  private readonly parts = new Set<string>();
  /** For each part, the font that was read last, until a marker follows it. */
  private readonly lastFont = new Map<string, Element>();

  readonly handlers = ({ name }: Part): Visitor => {
    const isSafe = (font: Element | undefined): boolean => font?.get('typeface') === BULLET_FONT;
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
      'a:buChar': (marker) => !isSafe(take(marker)) && marker.get('char') === '•' && this.parts.add(name),
    };
  };

  has({ name }: Part): boolean {
    return this.parts.has(name) || this.lastFont.has(name);
  }
}
