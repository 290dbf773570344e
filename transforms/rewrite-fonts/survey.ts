// What must be known of a file before its first font is replaced.
import { combined, each } from '../../lib/authoring/handlers.js';
import { Survey, type Reading } from '../../lib/authoring/surveys.js';
import type { Element, OfficeFile, Part, PartInfo, Visitor } from '../../lib/index.js';
import { isPrompt, runsOf, TEXT_SHAPES } from '../../lib/office/drawing/shapes.js';
import type { FontUse } from '../../lib/office/fonts/font-use.js';
import { fontPlaces } from '../../lib/office/fonts/places/index.js';
import {
  cellFontsOf,
  fontsOfRun,
  fontsOfWordRun,
  type ShownFont,
} from '../../lib/office/fonts/shown-fonts.js';
import { slotOf } from '../../lib/office/fonts/slots.js';
import { cascadeOf } from '../../lib/office/word/cascade.js';
import { WORD_STORIES } from '../../lib/office/word/parts.js';
import { hasSmallBullet } from '../../lib/typography/fonts/classes.js';
import { BulletFontScan } from './bullet-font-scan.js';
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
  readonly letters: readonly LetterUse[];
  readonly hasComplexCells: boolean;
  /** The names of those whose bullets need a check. */
  readonly partsWithBullets: ReadonlySet<string>;
}

interface PartFonts {
  /** Those that no part before it had. */
  readonly mentions: Mention[];
  readonly bullets: BulletFontScan;
  /** For letters of other scripts: their slot, and the font that their run states, where the run was held. */
  readonly letters: Map<string, LetterUse>;
  hasOtherLetters: boolean;
  hasSigns: boolean;
  hasComplexCells: boolean;
}

type LetterUse = Pick<FontUse, 'name' | 'slot'>;

export type FontSurvey = Survey<PartFonts>;

/** Letters of East Asian and complex scripts, and their punctuation. */
const OTHER_SCRIPT = /[\u0590-\u1cff\u2e80-\ud7ff\uf900-\ufdff\ufe70-\uffef\ud840-\ud8bf]/;
export const COMPLEX_SCRIPT = /[\u0590-\u109f\u1780-\u18af\ufb1d-\ufdff\ufe70-\ufefe]/;
const NOT_ASCII = /[^\0-~]/;
/** In these languages, quotes and signs take the theme's East Asian font too. */
const EAST_ASIAN_LANGUAGE = /lang=["'](zh|ja|ko|ii)\b/;

/** The names in all parts, and the scripts of their text. */
export const fontSurveyFor = (rulesFor: (file: OfficeFile) => FontRules): FontSurvey =>
  new Survey(
    (file) => file.parts.filter(({ kind }) => kind !== undefined),
    (file) => fontReader(file, rulesFor(file)),
    { isChangedByMove: true },
  );

/** Tells of each distinct use once for the slides and once for all other parts, in scope and out of it. */
export function mentionReader(
  file: OfficeFile,
  rules: FontRules,
  onMention: (mention: Mention) => unknown,
): (part: Part) => Visitor {
  function placesFor(isSelected: boolean): (part: Part) => Visitor {
    const seen = new Set<string>();
    return fontPlaces((use, part) => {
      const key = [use.name, use.slot, use.hint, use.themeRole, use.symbols, use.isDefault].join('\n');
      if (!seen.has(key)) onMention({ use, part, isSelected });
      seen.add(key);
      return undefined;
    }, rules.replacesSymbols);
  }
  const [ofSlides, selected, others] = [placesFor(true), placesFor(true), placesFor(false)];
  return (part) => (!file.isSelected(part) ? others : part.kind === 'slides' ? ofSlides : selected)(part);
}

function fontReader(file: OfficeFile, rules: FontRules): (part: Part) => Reading<PartFonts> {
  const shrinksDots = rules.all.some(({ isPattern, to }) => isPattern && hasSmallBullet(to));
  let mentions: Mention[] = [];
  const noteMentions = mentionReader(file, rules, (mention) => mentions.push(mention));
  return (part) => {
    mentions = [];
    const bullets = new BulletFontScan(shrinksDots);
    const letters = new Map<string, LetterUse>();
    const result = {
      mentions,
      bullets,
      letters,
      hasOtherLetters: false,
      hasSigns: false,
      hasComplexCells: false,
    };
    const scripts: Visitor = {
      ...each(['a:t', 'w:t'], ({ text, parent: run }) => {
        if (!NOT_ASCII.test(text)) return;
        result[OTHER_SCRIPT.test(text) ? 'hasOtherLetters' : 'hasSigns'] = true;
        for (const slot of part.kind === 'slides' ? otherSlotsOf(text) : []) {
          const name = run?.child('a:rPr', `a:${slot}`)?.get('typeface') ?? '';
          letters.set(`${slot} ${name}`, { name, slot });
        }
      }),
      'x:t': ({ text }) => (result.hasComplexCells ||= COMPLEX_SCRIPT.test(text)),
    };
    return { result, visitor: combined(part, [noteMentions(part), scripts, bullets.handlers()]) };
  };
}

function otherSlotsOf(text: string): ('ea' | 'cs')[] {
  const slots = new Set(
    Array.from(text.match(/\p{L}/gu) ?? [], (letter) => slotOf(letter.codePointAt(0) ?? 0, '')),
  );
  return (['ea', 'cs'] as const).filter((slot) => slots.has(slot));
}

export async function surveyFile(
  file: OfficeFile,
  survey: FontSurvey,
  parts?: readonly PartInfo[],
): Promise<FileFonts> {
  const found = [...(await survey.read(file, parts))];
  const isEastAsian = (part: PartInfo): boolean =>
    EAST_ASIAN_LANGUAGE.test(file.bytesOf(part)?.toString('latin1') ?? '');
  return {
    mentions: found.flatMap(([, { mentions }]) => mentions),
    partsWithOtherScripts: found.flatMap(([part, { hasOtherLetters, hasSigns }]) =>
      hasOtherLetters || (hasSigns && isEastAsian(part)) ? part : [],
    ),
    letters: found.flatMap(([, { letters }]) => [...letters.values()]),
    hasComplexCells: found.some(([, { hasComplexCells }]) => hasComplexCells),
    partsWithBullets: new Set(found.flatMap(([{ name }, { bullets }]) => (bullets.needsCheck ? name : []))),
  };
}

/** The handlers that tell of the font of each run and cell in a part. */
export async function shownFontReader(
  file: OfficeFile,
  onShown: (font: ShownFont, part: PartInfo, holder: Element) => void,
  isWanted?: (font: string) => unknown,
): Promise<(part: Part) => Visitor> {
  const cascade = file.format === 'word' ? await cascadeOf(file) : undefined;
  const cellFonts = file.format === 'excel' ? await cellFontsOf(file, isWanted) : undefined;
  return (part) => {
    const show = (font: ShownFont, holder: Element): void =>
      font.name === '' ? undefined : onShown(font, part, holder);
    return {
      ...shapeFonts(part, show),
      ...cellFonts?.(part, show),
      ...(cascade &&
        WORD_STORIES.includes(part.kind) && {
          'w:p': () => undefined,
          'w:r': (run) => fontsOfWordRun(run, cascade, part.inherited).forEach((font) => show(font, run)),
        }),
    };
  };
}

function shapeFonts(part: Part, show: (font: ShownFont, holder: Element) => void): Visitor {
  return each([...TEXT_SHAPES, 'dsp:sp', 'c:rich'], (holder) => {
    const shape = part.inherited.shape(holder);
    if (isPrompt(holder, part)) return;
    for (const paragraph of (shape.textBody ?? holder).children('a:p')) {
      for (const [run, style] of runsOf(paragraph, shape)) {
        for (const font of fontsOfRun(run, style, part.inherited)) show(font, holder);
      }
    }
  });
}
