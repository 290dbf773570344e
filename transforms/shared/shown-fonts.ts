// The fonts that visible text shows in, through styles, templates and the theme.
import type { Element, Inheritance, OfficeFile, Part, RunStyle, Visitor } from '../../lib/index.js';
import { decodeExcelString } from './excel-strings.js';
import { isEastAsianFont } from './font-classes.js';
import { fontOf, themeScriptOf, type CharacterSlot } from './font-slots.js';
import { BARE_FONT, runText, WORD_FONTS, type WordStyles } from './word-styles.js';

export interface ShownFont {
  readonly name: string;
  readonly slot: CharacterSlot;
  /** False if it shows only signs, such as × or ●, and no words. */
  readonly hasLetters: boolean;
}

const LETTER = /\p{L}/u;

/** For a DrawingML run or field. */
export function fontsOfRun(element: Element, run: RunStyle, inherited: Inheritance): ShownFont[] {
  const text = element
    .child('a:t')
    ?.text.replace(/\s/g, '')
    .replace(/\p{ASCII}+/gu, 'a');
  if (text === 'a') return [{ name: inherited.font(run.latin), slot: 'latin', hasLetters: true }];
  const fonts = new Map<string, ShownFont>();
  for (const character of new Set(text)) {
    const { name, slot } = fontOf(character.codePointAt(0) ?? 0, run, inherited);
    const key = `${slot} ${name}`;
    if (!fonts.get(key)?.hasLetters) fonts.set(key, { name, slot, hasLetters: LETTER.test(character) });
  }
  return [...fonts.values()];
}

const [ASCII, HIGH_ANSI, EAST_ASIAN, COMPLEX] = WORD_FONTS;
const FONT_BY_TEXT = [
  [ASCII, /[!-~]/, 'w:val'],
  [HIGH_ANSI, /[\u00a1-\u058f\u1e00-\u2bff]/, 'w:val'],
  [COMPLEX, /[\u0590-\u109f\u1780-\u18af\ufb1d-\ufdff]+/, 'w:bidi'],
  [EAST_ASIAN, /[\u2e80-\ud7af\uf900-\ufaff\uff00-\uffef]+/, 'w:eastAsia'],
] as const;

export function paragraphOf({ parent }: Element): Element | undefined {
  return parent && (parent.name === 'w:p' ? parent : paragraphOf(parent));
}

/** The run's paragraph must be held. Each font comes with the language of its text. */
export function fontsOfWordRun(
  run: Element,
  styles: WordStyles,
  inherited: Inheritance,
): (ShownFont & { language: string | undefined })[] {
  const paragraph = paragraphOf(run);
  const text = runText(run);
  const fonts = FONT_BY_TEXT.flatMap(([font, characters, attribute]) => {
    const sample = characters.exec(text)?.[0];
    if (sample === undefined) return [];
    const language = styles.runProperty(run, paragraph, (properties) =>
      properties.child('w:lang')?.get(attribute),
    );
    const name = inherited.font(
      styles.font(run, paragraph, font) ?? BARE_FONT,
      themeScriptOf(sample.charCodeAt(0), language ?? ''),
    );
    return { name, slot: font.slot, hasLetters: font.slot === 'latin' || LETTER.test(sample), language };
  });
  return fonts.filter(
    ({ name, slot }, index) => name !== fonts[index - 1]?.name || slot !== fonts[index - 1]?.slot,
  );
}

/** Excel has one font for a cell. One made for East Asian text is treated as that slot, so that `*` spares it. */
export const excelSlotOf = (name: string): 'ea' | 'latin' => (isEastAsianFont(name) ? 'ea' : 'latin');

/** The theme wins over the name; an East Asian name is the theme's font for that script already. */
function excelFontOf(font: Element, written: string | undefined, part: Part): string {
  const name = decodeExcelString(written ?? '');
  const scheme = font.child('x:scheme')?.get('val');
  const linked = scheme === 'minor' ? '+mn-lt' : scheme === 'major' ? '+mj-lt' : '';
  return (isEastAsianFont(name) ? '' : part.inherited.font(linked)) || name;
}

/** Reads a workbook's styles. What it returns gives the handlers that tell of each cell and run in one part. */
export async function cellFontsOf(
  file: OfficeFile,
): Promise<(part: Part, onShown: (font: ShownFont, holder: Element) => void) => Visitor> {
  const fonts: string[] = [];
  const fontOfStyle: (string | undefined)[] = [];
  for (const styles of file.parts.filter(({ kind }) => kind === 'styles')) {
    await file.read(styles, (part) => ({
      'x:font': (font) =>
        font.parent?.name === 'x:fonts' &&
        fonts.push(excelFontOf(font, font.child('x:name')?.get('val'), part)),
      'x:xf': (style) =>
        style.parent?.name === 'x:cellXfs' && fontOfStyle.push(fonts[Number(style.get('fontId') ?? 0)]),
    }));
  }
  return (part, onShown) => {
    const show = (holder: Element, name = ''): void =>
      onShown({ name, slot: excelSlotOf(name), hasLetters: true }, holder);
    return {
      'x:c': (cell) => cell.text !== '' && show(cell, fontOfStyle[Number(cell.get('s') ?? 0)]),
      'x:r'(run) {
        const font = run.child('x:rPr');
        if (font) show(run, excelFontOf(font, font.child('x:rFont')?.get('val'), part));
      },
    };
  };
}
