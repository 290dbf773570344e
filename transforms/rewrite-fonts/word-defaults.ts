// Text for which nothing names a font has one all the same, and the rules apply to that.
import type { Element, ElementData, OfficeFile, Part, Visitor } from '../../lib/index.js';
import { ensureChild, setAttributes } from '../shared/schema-order.js';
import { addWordPart } from '../shared/word-parts.js';
import { BARE_FONT, fontIn, relatedPart, WORD_FONTS } from '../shared/word-styles.js';
import { collectionOf, isThemeLink, type Rename } from './font-use.js';
import type { FontRules } from './rules.js';

const [ASCII, HIGH_ANSI, EAST_ASIAN, COMPLEX] = WORD_FONTS;
const BARE_USES = [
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
      if (
        fonts &&
        setAttributes(['w:rPrDefault', 'w:rPr', 'w:rFonts'].reduce(ensureChild, defaults), fonts)
      ) {
        part.count();
      }
    },
    'w:latentStyles': first,
    'w:style': first,
    'w:styles': { end: (styles) => supply((defaults) => styles.append(defaults)) },
  };
}

/** A document with no styles part gets one, if a rule has a font for it. */
export function addMissingStyles(file: OfficeFile, rules: FontRules, visit: (part: Part) => Visitor): void {
  const { main } = file;
  if (file.format !== 'word' || !main || relatedPart(file, main, 'styles') || !file.isSelected(main)) return;
  const hasTheme = relatedPart(file, main, 'theme') !== undefined;
  const isReached = BARE_USES.some(([, use]) => {
    const verdict = rules.judge(use);
    return typeof verdict === 'object' && verdict.to !== use.name && (hasTheme || !isThemeLink(verdict.to));
  });
  if (!isReached) return;
  const isNameTaken = file.parts.some(({ kind }) => kind === 'styles');
  file.edit(addWordPart(file, main, 'styles', isNameTaken ? 'defaults.xml' : undefined), visit);
}
