// The fonts that visible text shows in, through styles, templates and the theme.
import type { OfficeFile, Part, Visitor } from '../../engine/transform/definition.js';
import type { Element } from '../../engine/xml/element.js';
import { isEastAsianFont } from '../../typography/fonts/classes.js';
import type { Inheritance } from '../drawing/styles/inheritance.js';
import type { RunStyle } from '../drawing/styles/run-style.js';
import { formatIndexOf, workbookStylesOf, shownFontName } from '../excel/styles.js';
import type { Cascade } from '../word/cascade.js';
import { paragraphOf, runText } from '../word/elements.js';
import { BARE_FONT, WORD_FONTS } from '../word/fonts.js';
import { fontOf, themeScriptOf, type CharacterSlot } from './slots.js';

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

/** The run's paragraph must be held. Each font comes with the language of its text. */
export function fontsOfWordRun(
  run: Element,
  cascade: Cascade,
  inherited: Inheritance,
): (ShownFont & { language: string | undefined })[] {
  const paragraph = paragraphOf(run);
  const text = runText(run);
  const fonts = FONT_BY_TEXT.flatMap(([font, characters, attribute]) => {
    const sample = characters.exec(text)?.[0];
    if (sample === undefined) return [];
    const language = cascade.runProperty(run, paragraph, (properties) =>
      properties.child('w:lang')?.get(attribute),
    );
    const name = inherited.font(
      cascade.font(run, paragraph, font) ?? BARE_FONT,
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

/**
 * Reads a workbook's styles. What it returns gives the handlers that tell of each cell and run in one part. Cells are
 * passed over if no format has a font that `isWanted`.
 */
export async function cellFontsOf(
  file: OfficeFile,
  isWanted: (font: string) => unknown = () => true,
): Promise<(part: Part, onShown: (font: ShownFont, holder: Element) => void) => Visitor> {
  const { fonts, formats } = await workbookStylesOf(file);
  const fontOfFormat = formats.map(({ font }) => fonts[font]?.name);
  const readsCells = fontOfFormat.some((name = '') => isWanted(name));
  return (part, onShown) => {
    const show = (holder: Element, name = ''): void =>
      onShown({ name, slot: excelSlotOf(name), hasLetters: true }, holder);
    return {
      ...(readsCells && {
        'x:c': (cell) => cell.text !== '' && show(cell, fontOfFormat[formatIndexOf(cell)]),
      }),
      'x:r'(run) {
        const font = run.child('x:rPr');
        if (font) show(run, shownFontName(font, part.inherited));
      },
    };
  };
}
