import type { Part, Visitor } from '../../../engine/transform/definition.js';
import type { Element } from '../../../engine/xml/element.js';
import { fontKey } from '../../../typography/fonts/names.js';
import { hasTwins, needsTwins, unicodeTwin } from '../../../typography/fonts/symbol-twins.js';
import { drawingLinkOf, WORD_FONTS } from '../../word/fonts.js';
import { WORD_STORIES } from '../../word/parts.js';
import {
  collectionOf,
  isThemeLink,
  literalName,
  type FontSlot,
  type Rename,
  type RenameIn,
} from '../font-use.js';
import { defaultsHandlers } from './word-defaults.js';

const FONT_FAMILY = /(font-family\s*:\s*)("[^"]*"|'[^']*'|[^;]*)/i;

export function wordPlaces(renameIn: RenameIn, withSymbols: boolean): (part: Part) => Visitor {
  // Only lists and styles have a w:rFonts that means more than its tag says.
  const inText = {
    byTag: (fonts: Element, part: Part) => renameRunFonts(fonts, undefined, part, renameIn(part)),
  };
  return (part) => ({
    ...allPlaces(part, renameIn(part)),
    ...(WORD_STORIES.includes(part.kind) &&
      (withSymbols
        ? {
            'w:r': () => undefined,
            'w:rFonts': (fonts) => renameWithTypedSymbols(fonts, part, renameIn(part)),
          }
        : { 'w:rFonts': inText })),
  });
}

/** Text that was typed in a symbol font becomes the characters that it looks like. The run must be held. */
function renameWithTypedSymbols(fonts: Element, part: Part, rename: Rename): void {
  const font = fonts.get('w:asciiTheme') === undefined ? (fonts.get('w:ascii') ?? '') : '';
  const texts = hasTwins(font) ? (fonts.parent?.parent?.children('w:t') ?? []) : [];
  const symbols = texts.map(({ text }) => text).join('');
  renameRunFonts(fonts, undefined, part, (use) =>
    rename(use.name === font && symbols ? { ...use, symbols } : use),
  );
  if (!symbols || !needsTwins(font, fonts.get('w:ascii') ?? '')) return;
  for (const holder of texts) holder.text = unicodeTwin(holder.text, font) ?? holder.text;
}

function allPlaces(part: Part, rename: Rename): Visitor {
  const named = (attribute: string) => (element: Element) => {
    const name = element.get(attribute);
    const target = name && literalName(part, rename, { name, slot: 'sym', hint: 'symbol' });
    if (target && element.set(attribute, target)) part.count();
  };
  return {
    'w:rFonts': (fonts) => {
      const owner = fonts.parent?.parent;
      if (owner?.name !== 'w:rPrDefault') renameRunFonts(fonts, bulletOf(owner), part, rename);
    },
    // Held whole so that its w:rFonts can tell whether it sets a bullet.
    'w:lvl': () => undefined,
    ...defaultsHandlers(part, rename, (fonts) => renameRunFonts(fonts, undefined, part, rename)),
    'w:sym': (symbol) => renameSymbol(symbol, part, rename),
    'm:mathFont': named('m:val'),
    'w14:checkedState': named('w14:font'),
    'w14:uncheckedState': named('w14:font'),
    'w16se:symEx': named('w16se:font'),
    'v:textpath': (path) => renameWatermark(path, part, rename),
  };
}

/** The text of a list level, if that is a bullet. */
function bulletOf(level: Element | undefined): Element | undefined {
  const isBullet = level?.name === 'w:lvl' && level.child('w:numFmt')?.get('w:val') === 'bullet';
  return isBullet ? (level.child('w:lvlText') ?? level) : undefined;
}

/** `w:char` is a position in hex. Word takes any character there. */
function renameSymbol(symbol: Element, part: Part, rename: Rename): void {
  const name = symbol.get('w:font');
  const symbols = String.fromCharCode(parseInt(symbol.get('w:char') ?? '', 16));
  const target = name && literalName(part, rename, { name, slot: 'sym', hint: 'symbol', symbols });
  if (!target) return;
  const twin = needsTwins(name, target) ? unicodeTwin(symbols, name) : undefined;
  if (twin) symbol.set('w:char', twin.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0'));
  symbol.set('w:font', target);
  part.count();
}

function renameRunFonts(fonts: Element, bullet: Element | undefined, part: Part, rename: Rename): void {
  const symbols = bullet?.get('w:val');
  const isOfRun = fonts.parent?.parent?.name === 'w:r';
  for (const { attribute, themeAttribute, slot: ownSlot, link } of WORD_FONTS) {
    const name = fonts.get(attribute);
    if (!name) continue;
    const slot: FontSlot = bullet && ownSlot === 'latin' ? 'bullet' : ownSlot;
    const target = rename({ name, slot, symbols, isOfRun: isOfRun && !fonts.get(themeAttribute) });
    if (target === undefined || target === name) continue;
    if (symbols && slot === 'bullet' && needsTwins(name, target)) {
      bullet?.set('w:val', unicodeTwin(symbols, name));
    }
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
