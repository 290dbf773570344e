// What must be known of a file before its first font is replaced.
import { combined, each } from '../../lib/authoring/handlers.js';
import { Survey, type Reading } from '../../lib/authoring/surveys.js';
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
import { hasSmallBullet } from '../../lib/typography/fonts/classes.js';
import { BulletFontScan } from './bullet-font-scan.js';
import { COMPLEX_SCRIPT } from './complex-cells.js';
import type { FontRules } from './rules.js';

/** A use, and the first part that has it. */
export interface Mention {
  readonly use: FontUse;
  readonly part: Part;
  readonly isSelected: boolean;
}

export interface FileFonts {
  /** Each distinct one once. */
  readonly mentions: readonly Mention[];
  /** Those whose text may need the `ea` or `cs` font. */
  readonly partsWithOtherScripts: readonly PartInfo[];
  readonly hasComplexCells: boolean;
  /** The names of those whose bullets need a check. */
  readonly partsWithBullets: ReadonlySet<string>;
}

interface PartFonts {
  /** Those that no part before it had. */
  readonly mentions: Mention[];
  readonly bullets: BulletFontScan;
  hasOtherLetters: boolean;
  hasSigns: boolean;
  hasComplexCells: boolean;
}

export type FontSurvey = Survey<PartFonts>;

/** Letters of East Asian and complex scripts, and their punctuation. */
const OTHER_SCRIPT = /[\u0590-\u1cff\u2e80-\ud7ff\uf900-\ufdff\ufe70-\uffef\ud840-\ud8bf]/;
const NOT_ASCII = /[^\0-~]/;
/** In these languages, quotes and signs take the theme's East Asian font too. */
const EAST_ASIAN_LANGUAGE = /lang=["'](zh|ja|ko|ii)\b/;

/** The names in all parts, and the scripts of their text. */
export const fontSurveyFor = (rulesFor: (file: OfficeFile) => FontRules): FontSurvey =>
  new Survey(
    (file) => file.parts.filter(({ kind }) => kind !== undefined),
    (file) => fontReader(file, rulesFor(file)),
  );

function fontReader(file: OfficeFile, rules: FontRules): (part: Part) => Reading<PartFonts> {
  const shrinksDots = rules.all.some(({ isPattern, to }) => isPattern && hasSmallBullet(to));
  const seen = new Set<string>();
  let mentions: Mention[] = [];
  const placesFor = (isSelected: boolean) =>
    fontPlaces((use, part) => {
      const key = `${use.name}\n${use.slot}${use.hint ?? ''}${use.themeRole ?? ''}${use.symbols ?? ''}${isSelected ? '+' : ''}`;
      if (!seen.has(key)) mentions.push({ use, part, isSelected });
      seen.add(key);
      return undefined;
    }, rules.replacesSymbols);
  const [selected, others] = [placesFor(true), placesFor(false)];
  return (part) => {
    mentions = [];
    const bullets = new BulletFontScan(shrinksDots);
    const result = { mentions, bullets, hasOtherLetters: false, hasSigns: false, hasComplexCells: false };
    const scripts: Visitor = {
      ...each(['a:t', 'w:t'], ({ text }) => {
        if (NOT_ASCII.test(text)) result[OTHER_SCRIPT.test(text) ? 'hasOtherLetters' : 'hasSigns'] = true;
      }),
      'x:t': ({ text }) => (result.hasComplexCells ||= COMPLEX_SCRIPT.test(text)),
    };
    const places = file.isSelected(part) ? selected : others;
    return { result, visitor: combined(part, [places(part), scripts, bullets.handlers()]) };
  };
}

export async function surveyFile(file: OfficeFile, survey: FontSurvey): Promise<FileFonts> {
  const found = [...(await survey.read(file))];
  const isEastAsian = (part: PartInfo): boolean =>
    EAST_ASIAN_LANGUAGE.test(file.bytesOf(part)?.toString('latin1') ?? '');
  return {
    mentions: found.flatMap(([, { mentions }]) => mentions),
    partsWithOtherScripts: found.flatMap(([part, { hasOtherLetters, hasSigns }]) =>
      hasOtherLetters || (hasSigns && isEastAsian(part)) ? part : [],
    ),
    hasComplexCells: found.some(([, { hasComplexCells }]) => hasComplexCells),
    partsWithBullets: new Set(found.flatMap(([{ name }, { bullets }]) => (bullets.needsCheck ? name : []))),
  };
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
