import { each } from '../../../authoring/handlers.js';
import type { Part, Visitor } from '../../../engine/transform/definition.js';
import type { Element } from '../../../engine/xml/element.js';
import { finding } from '../../../findings/finding.js';
import { isEastAsianFont } from '../../../typography/fonts/classes.js';
import { fontKey } from '../../../typography/fonts/names.js';
import { decodeExcelString, encodeExcelString, LONGEST_PAGE_TEXT, PAGE_TEXTS } from '../../excel/strings.js';
import { collectionOf, isThemeLink, literalName, roleOf, type FontUse, type Rename } from '../font-use.js';
import { excelSlotOf } from '../shown-fonts.js';
import { renameWatermark } from './word.js';

/** `&"Name,Style"`. "&&" is matched too, so that its second half starts no code. */
const FONT_CODE = /&&|&"([^",]*)((?:,[^"]*)?")/g;
const BARE_FONT = 'Calibri';
const SYMBOL_CHARSET = '2';
const FIXED_PITCH_FAMILY = '3';

function excelUse(name: string, font?: Element): FontUse {
  const symbol = font?.child('x:charset')?.get('val') === SYMBOL_CHARSET;
  const fixed = font?.child('x:family')?.get('val') === FIXED_PITCH_FAMILY;
  return { name, slot: excelSlotOf(name), hint: symbol ? 'symbol' : fixed ? 'monospace' : undefined };
}

export function excelPlaces(part: Part, rename: Rename): Visitor {
  let normal: string | undefined;
  return {
    'x:font'(font) {
      const name = font.child('x:name');
      // A conditional format's font has only what it changes.
      const isOfCell = font.parent?.name === 'x:fonts';
      if (isOfCell) normal ??= decodeExcelString(name?.get('val') ?? BARE_FONT);
      if (name ?? !isOfCell) renameFont(font, name, part, rename);
      else nameFont(font, normal ?? BARE_FONT, part, rename);
    },
    'x:rPr': (font) => renameFont(font, font.child('x:rFont'), part, rename),
    ...each(PAGE_TEXTS, (text) => renameInPageText(text, part, rename)),
  };
}

/** The text of form controls, and WordArt of old. */
export function vmlPlaces(part: Part, rename: Rename): Visitor {
  return {
    font(font) {
      const name = font.get('face');
      const target = name && literalName(part, rename, excelUse(name));
      if (target && font.set('face', target)) part.count();
    },
    'v:textpath': (path) => renameWatermark(path, part, rename),
  };
}

/** A font without a name shows as the workbook's first does, unless it is tied to the theme. */
function nameFont(font: Element, shownAs: string, part: Part, rename: Rename): void {
  const isTied = /^m(in|aj)or$/.test(font.child('x:scheme')?.get('val') ?? '');
  const target = isTied ? undefined : literalName(part, rename, excelUse(shownAs));
  if (target === undefined) return;
  const name = { name: 'x:name', attributes: { val: encodeExcelString(target) } };
  for (const stale of ['x:family', 'x:charset', 'x:scheme']) font.child(stale)?.remove();
  font.append(name);
  part.count();
}

/** A font's `x:scheme` ties it to the theme, and wins over its name. */
function renameFont(font: Element, nameElement: Element | undefined, part: Part, rename: Rename): void {
  const name = decodeExcelString(nameElement?.get('val') ?? '');
  if (!nameElement || !name) return;
  const scheme = font.child('x:scheme');
  const role =
    scheme?.get('val') === 'minor' ? 'body' : scheme?.get('val') === 'major' ? 'heading' : undefined;
  const themeFonts = role && part.inherited.theme?.[role];
  const themeFontWas = role && part.inheritedAsRead.theme?.[role].latin;
  let target = rename({ ...excelUse(name, font), isLinked: role === 'heading' });
  const movesLink = target !== undefined && isThemeLink(target) && roleOf(target) !== role;

  const namesThemeFont = fontKey(name) === fontKey(themeFontWas ?? '');
  if (!movesLink && themeFonts && themeFonts.latin !== themeFontWas && namesThemeFont) {
    target = themeFonts.latin;
  } else if (target !== undefined && isThemeLink(target)) {
    const link = target;
    target = part.inherited.theme?.[roleOf(link)].latin;
    if (!target || (!movesLink && target === name)) return;
    scheme?.remove();
    font.append({ name: 'x:scheme', attributes: { val: collectionOf(link) } });
    if (target === name) part.count();
  } else if (target !== undefined && target !== name && role) {
    const shown = themeFonts
      ? [themeFonts.latin, ...(isEastAsianFont(name) ? [themeFonts.ea, ...themeFonts.scripts.values()] : [])]
      : [];
    if (!shown.includes(target)) scheme?.remove();
  }
  if (target === undefined || target === name) return;
  nameElement.set('val', encodeExcelString(target));
  for (const stale of ['x:family', 'x:charset']) font.child(stale)?.remove();
  part.count();
}

function renameInPageText(element: Element, part: Part, rename: Rename): void {
  const replaced: string[] = [];
  const text = element.text.replace(FONT_CODE, (code, written: string | undefined, style: string) => {
    const name = decodeExcelString(written ?? '');
    // "-" is the font in force and "+" the theme's heading font.
    const target = name && name !== '-' && name !== '+' && literalName(part, rename, excelUse(name));
    if (!target) return code;
    if (/[",]/.test(target)) {
      part.warn(finding('font-left/page-header-name', { fonts: [name] }));
      return code;
    }
    replaced.push(name);
    return `&"${encodeExcelString(target)}${style}`;
  });
  const { length } = decodeExcelString(text);
  if (length > LONGEST_PAGE_TEXT && length > decodeExcelString(element.text).length) {
    part.warn(
      finding('font-left/page-header-length', { fonts: [...new Set(replaced)], most: LONGEST_PAGE_TEXT }),
    );
  } else if (replaced.length > 0) {
    element.text = text;
    part.count(replaced.length);
  }
}
