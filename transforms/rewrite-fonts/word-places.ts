import type { Element, Part, Visitor } from '../../lib/index.js';
import { fontKey } from '../shared/font-classes.js';
import { ensureChild, setAttributes } from '../shared/schema-order.js';
import { BARE_FONT, drawingLinkOf, WORD_FONTS } from '../shared/word-styles.js';
import { collectionOf, isThemeLink, type FontSlot, type Rename } from './font-use.js';
import { literalName } from './literal-name.js';

const FONT_FAMILY = /(font-family\s*:\s*)("[^"]*"|'[^']*'|[^;]*)/i;

export function wordPlaces(part: Part, rename: Rename): Visitor {
  const named = (attribute: string) => (element: Element) => {
    const name = element.get(attribute);
    const target = name && literalName(part, rename, { name, slot: 'sym', hint: 'symbol' });
    if (target && element.set(attribute, target)) part.count();
  };
  return {
    'w:rFonts': (fonts) => {
      const owner = fonts.parent?.parent;
      if (owner?.name !== 'w:rPrDefault') renameRunFonts(fonts, isBulletLevel(owner), part, rename);
    },
    // Held whole so that its w:rFonts can tell whether it sets a bullet.
    'w:lvl': () => undefined,
    'w:docDefaults': (defaults) => renameDefaults(defaults, part, rename),
    'w:sym': named('w:font'),
    'm:mathFont': named('m:val'),
    'w14:checkedState': named('w14:font'),
    'w14:uncheckedState': named('w14:font'),
    'w16se:symEx': named('w16se:font'),
    'v:textpath': (path) => renameWatermark(path, part, rename),
  };
}

/** Text for which nothing names a font has one all the same. Its new name is written last, so that no rule sees it. */
function renameDefaults(defaults: Element, part: Part, rename: Rename): void {
  const [{ attribute, themeAttribute }] = WORD_FONTS;
  const fonts = defaults.child('w:rPrDefault', 'w:rPr', 'w:rFonts');
  if (fonts) renameRunFonts(fonts, false, part, rename);
  if (fonts?.get(attribute) ?? fonts?.get(themeAttribute)) return;
  const target = literalName(part, rename, { name: BARE_FONT, slot: 'latin' });
  if (target === undefined) return;
  const created = ['w:rPrDefault', 'w:rPr', 'w:rFonts'].reduce(ensureChild, defaults);
  setAttributes(created, { 'w:ascii': target, 'w:hAnsi': created.get('w:hAnsi') ?? target });
  part.count();
}

function isBulletLevel(level: Element | undefined): boolean {
  return level?.name === 'w:lvl' && level.child('w:numFmt')?.get('w:val') === 'bullet';
}

function renameRunFonts(fonts: Element, isBullet: boolean, part: Part, rename: Rename): void {
  for (const { attribute, themeAttribute, slot: ownSlot, link } of WORD_FONTS) {
    const name = fonts.get(attribute);
    if (!name) continue;
    const slot: FontSlot = isBullet && ownSlot === 'latin' ? 'bullet' : ownSlot;
    const target = rename({ name, slot });
    if (target === undefined || target === name) continue;
    const themeLink = fonts.get(themeAttribute);
    if (isThemeLink(target)) {
      fonts.set(attribute, undefined);
      fonts.set(themeAttribute, themeLink ?? collectionOf(target) + link);
    } else {
      fonts.set(attribute, target);
      if (themeLink !== undefined && stillShows(name, target, themeLink, part)) {
        fonts.set(themeAttribute, undefined);
      }
    }
    part.count();
  }
}

/** Whether the link would go on showing the old font, because the theme is missing or was not rewritten. */
function stillShows(
  oldName: string,
  newName: string,
  themeLink: string,
  { inherited, inheritedAsRead }: Part,
): boolean {
  if (!inherited.theme) return true;
  const link = drawingLinkOf(themeLink);
  const shown = fontKey(inherited.font(link));
  return (
    shown === fontKey(oldName) && shown !== fontKey(newName) && shown === fontKey(inheritedAsRead.font(link))
  );
}

export function renameWatermark(path: Element, part: Part, rename: Rename): void {
  const style = path.get('style')?.replace(FONT_FAMILY, (whole, property: string, value: string) => {
    const name = value.trim().replace(/^(["'])(.*)\1$/s, '$2');
    const target = name && literalName(part, rename, { name, slot: 'latin' });
    if (!target) return whole;
    return property + (target.includes('"') ? `'${target.replaceAll("'", '\\27 ')}'` : `"${target}"`);
  });
  if (path.set('style', style)) part.count();
}
