// Text for which nothing names a font has one all the same, and the rules apply to that.
import type { Part, Visitor } from '../../../engine/transform/definition.js';
import type { ElementData } from '../../../engine/xml/content.js';
import type { Element } from '../../../engine/xml/element.js';
import { ensureChild, setAttributes } from '../../schema-order.js';
import { BARE_FONT, fontIn, WORD_FONTS } from '../../word/fonts.js';
import { collectionOf, isThemeLink, type Rename } from '../font-use.js';

const [ASCII, HIGH_ANSI, EAST_ASIAN, COMPLEX] = WORD_FONTS;
/** What text shows in where nothing names a font. */
export const BARE_USES = [
  [[ASCII, HIGH_ANSI], { name: BARE_FONT, slot: 'latin' }],
  [[EAST_ASIAN], { name: '', slot: 'ea' }],
  [[COMPLEX], { name: '', slot: 'cs' }],
] as const;

/** The attributes of `w:rFonts` for the slots that `properties` leaves empty. */
function missingFonts(properties: Element | undefined, rename: Rename): Record<string, string> | undefined {
  const isEmpty = (font: (typeof WORD_FONTS)[number]): boolean => !properties || !fontIn(properties, font);
  const attributes = BARE_USES.flatMap(([fonts, use]) => {
    const target = isEmpty(fonts[0]) ? rename(use) : undefined;
    if (target === undefined || target === use.name) return [];
    return fonts
      .filter(isEmpty)
      .map(({ attribute, themeAttribute, link }): [string, string] =>
        isThemeLink(target) ? [themeAttribute, collectionOf(target) + link] : [attribute, target],
      );
  });
  return attributes.length > 0 ? Object.fromEntries(attributes) : undefined;
}

/** New names are written after `renameOwn` has seen the old ones, so that no rule sees them. */
export function defaultsHandlers(part: Part, rename: Rename, renameOwn: (fonts: Element) => void): Visitor {
  let hasDefaults = false;
  function supply(insert: (defaults: ElementData) => void): void {
    const attributes = hasDefaults ? undefined : missingFonts(undefined, rename);
    hasDefaults = true;
    if (!attributes) return;
    const nested = ['w:rPr', 'w:rPrDefault', 'w:docDefaults'].reduce<ElementData>(
      (child, name) => ({ name, children: [child] }),
      { name: 'w:rFonts', attributes },
    );
    insert(nested);
    part.count();
  }
  // A building block names its style with a w:style too.
  function first(element: Element): void {
    if (element.parent?.name === 'w:styles') supply((defaults) => element.insertBefore(defaults));
  }
  return {
    'w:docDefaults'(defaults) {
      hasDefaults = true;
      const properties = defaults.child('w:rPrDefault', 'w:rPr');
      const own = properties?.child('w:rFonts');
      if (own) renameOwn(own);
      const fonts = missingFonts(properties, rename);
      const path = ['w:rPrDefault', 'w:rPr', 'w:rFonts'];
      if (fonts && setAttributes(path.reduce(ensureChild, defaults), fonts)) part.count();
    },
    'w:latentStyles': first,
    'w:style': first,
    'w:styles': { end: (styles) => supply((defaults) => styles.append(defaults)) },
  };
}
