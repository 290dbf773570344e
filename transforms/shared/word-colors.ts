import type { OfficeFile } from '../../lib/index.js';
import type { Color } from './user-values.js';
import { relatedPart } from './word-styles.js';

/** The theme's element for each of Word's colour names that is spelled another way there. */
const SCHEME_ELEMENTS: Record<string, string> = {
  dark1: 'dk1',
  dark2: 'dk2',
  light1: 'lt1',
  light2: 'lt2',
  hyperlink: 'hlink',
  followedHyperlink: 'folHlink',
};

/** Word's roles: the attribute of `w:clrSchemeMapping` that assigns each, and the colour that it has otherwise. */
const ROLES: Record<string, [attribute: string, color: string]> = {
  text1: ['t1', 'dark1'],
  text2: ['t2', 'dark2'],
  background1: ['bg1', 'light1'],
  background2: ['bg2', 'light2'],
};

/** The hex value to write for a colour. Word follows the theme, but other programs show this. */
export type WordPalette = (color: Color) => string;

export async function readWordPalette(file: OfficeFile): Promise<WordPalette> {
  const scheme = new Map<string, string | undefined>();
  let mapping: Record<string, unknown> = {};
  const [theme, settings] = ['theme', 'settings'].map((type) =>
    file.format === 'word' ? relatedPart(file, file.main, type) : undefined,
  );
  if (theme) {
    await file.read(theme, () => ({
      'a:clrScheme'(colors) {
        if (colors.parent?.name !== 'a:themeElements') return;
        for (const slot of colors.children()) {
          scheme.set(
            slot.name,
            slot.child('a:srgbClr')?.get('val') ?? slot.child('a:sysClr')?.get('lastClr'),
          );
        }
      },
    }));
  }
  if (theme && settings) {
    await file.read(settings, () => ({
      'w:clrSchemeMapping': (element) => (mapping = element.toJSON().attributes ?? {}),
    }));
  }
  return ({ word: { value, theme: name } }) => {
    if (name === undefined) return value;
    const [attribute, usual] = ROLES[name] ?? [name, name];
    const mapped = mapping[`w:${attribute}`];
    const color = typeof mapped === 'string' ? mapped : usual;
    const hex = scheme.get(`a:${SCHEME_ELEMENTS[color] ?? color}`);
    return hex !== undefined && /^[\da-f]{6}$/i.test(hex) ? hex.toUpperCase() : value;
  };
}
