// What must be known of a file before its first font is replaced.
import { combined, each } from '../../lib/authoring/handlers.js';
import type { Element, OfficeFile, Part, PartInfo, Visitor } from '../../lib/index.js';
import { isTemplate, TEXT_SHAPES } from '../../lib/office/drawing/shapes.js';
import type { FontUse } from '../../lib/office/fonts/font-use.js';
import { fontPlaces } from '../../lib/office/fonts/places/index.js';
import {
  cellFontsOf,
  fontsOfRun,
  fontsOfWordRun,
  type ShownFont,
} from '../../lib/office/fonts/shown-fonts.js';
import { cascadeOf } from '../../lib/office/word/cascade.js';
import { WORD_STORIES } from '../../lib/office/word/parts.js';
import { COMPLEX_SCRIPT } from './complex-cells.js';

/** A use, and the first part that has it. */
export interface Mention {
  readonly use: FontUse;
  readonly part: Part;
  readonly isSelected: boolean;
}

export interface Survey {
  /** Each distinct one once. */
  readonly mentions: readonly Mention[];
  /** Those whose text may need the `ea` or `cs` font. */
  readonly partsWithOtherScripts: readonly PartInfo[];
  readonly hasComplexCells: boolean;
}

/** Letters of East Asian and complex scripts, and their punctuation. */
const OTHER_SCRIPT = /[\u0590-\u1cff\u2e80-\ud7ff\uf900-\ufdff\ufe70-\uffef\ud840-\ud8bf]/;
const NOT_ASCII = /[^\0-~]/;
/** In these languages, quotes and signs take the theme's East Asian font too. */
const EAST_ASIAN_LANGUAGE = /lang=["'](zh|ja|ko|ii)\b/;

/** Reads the parts once more, and gives each distinct use once. `more` gives further handlers for that reading. */
async function surveyNames(
  file: OfficeFile,
  parts: readonly PartInfo[],
  withSymbols: boolean,
  more: (part: Part) => Visitor,
): Promise<Mention[]> {
  const mentions = new Map<string, Mention>();
  const placesFor = (isSelected: boolean) =>
    fontPlaces((use, part) => {
      const key = `${use.name}\n${use.slot}${use.hint ?? ''}${use.themeRole ?? ''}${use.symbols ?? ''}${isSelected ? '+' : ''}`;
      if (!mentions.has(key)) mentions.set(key, { use, part, isSelected });
      return undefined;
    }, withSymbols);
  const [selected, others] = [placesFor(true), placesFor(false)];
  for (const info of parts) {
    const places = file.isSelected(info) ? selected : others;
    await file.read(info, (part) => combined(part, [places(part), more(part)]));
  }
  return [...mentions.values()];
}

/** The names in all parts, and the scripts of their text. */
export async function surveyFile(
  file: OfficeFile,
  withSymbols: boolean,
  more?: (part: Part) => Visitor,
): Promise<Survey> {
  const parts = file.parts.filter(({ kind }) => kind !== undefined);
  const [withSigns, withLetters] = [new Set<string>(), new Set<string>()];
  const cells = { hasComplexCells: false };
  const mentions = await surveyNames(file, parts, withSymbols, (part) => ({
    ...each(['a:t', 'w:t'], ({ text }) => {
      if (NOT_ASCII.test(text)) (OTHER_SCRIPT.test(text) ? withLetters : withSigns).add(part.name);
    }),
    'x:t': ({ text }) => (cells.hasComplexCells ||= COMPLEX_SCRIPT.test(text)),
    ...more?.(part),
  }));
  const hasOtherScripts = (part: PartInfo): boolean =>
    withLetters.has(part.name) ||
    (withSigns.has(part.name) && EAST_ASIAN_LANGUAGE.test(file.bytesOf(part)?.toString('latin1') ?? ''));
  return { mentions, partsWithOtherScripts: parts.filter(hasOtherScripts), ...cells };
}

/** Tells of the font of each run and cell, part by part, until `isEnough`. */
export async function surveyText(
  file: OfficeFile,
  parts: readonly PartInfo[],
  onShown: (font: ShownFont, part: PartInfo, holder: Element) => void,
  isEnough = (): boolean => false,
): Promise<void> {
  if (parts.length === 0) return;
  const cascade = file.format === 'word' ? await cascadeOf(file) : undefined;
  const cellFonts = file.format === 'excel' ? await cellFontsOf(file) : undefined;
  for (const info of parts) {
    const show = (font: ShownFont, holder: Element): void =>
      font.name === '' ? undefined : onShown(font, info, holder);
    await file.read(info, (part) => ({
      ...shapeFonts(part, show),
      ...cellFonts?.(part, show),
      ...(cascade &&
        WORD_STORIES.includes(part.kind) && {
          'w:p': () => undefined,
          'w:r': (run) => fontsOfWordRun(run, cascade, part.inherited).forEach((font) => show(font, run)),
        }),
    }));
    if (isEnough()) return;
  }
}

function shapeFonts(part: Part, show: (font: ShownFont, holder: Element) => void): Visitor {
  return each([...TEXT_SHAPES, 'dsp:sp', 'c:rich'], (holder) => {
    const shape = part.inherited.shape(holder);
    if (isTemplate(part) && shape.placeholder) return;
    for (const paragraph of (shape.textBody ?? holder).children('a:p')) {
      const style = shape.paragraph(paragraph);
      for (const run of [...paragraph.children('a:r'), ...paragraph.children('a:fld')]) {
        fontsOfRun(run, shape.run(style, run.child('a:rPr')), part.inherited).forEach((font) =>
          show(font, holder),
        );
      }
    }
  });
}
