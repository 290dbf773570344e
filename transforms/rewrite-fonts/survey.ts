// What must be known of a file before its first font is replaced.
import type { OfficeFile, Part, PartInfo, Visitor } from '../../lib/index.js';
import { each, isTemplate, TEXT_SHAPES } from '../shared/handlers.js';
import { cellFontsOf, fontsOfRun, fontsOfWordRun, type ShownFont } from '../shared/shown-fonts.js';
import { WORD_STORIES, WordStyles } from '../shared/word-styles.js';
import { fontPlaces } from './font-places.js';
import type { FontUse } from './font-use.js';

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
}

/** Whatever is not Latin, Greek, Cyrillic, or a common sign that always takes the Latin font. */
const MAY_BE_OTHER_SCRIPT =
  /[^\0-\xa6\xa9-\xaf\xb5-\xd6\xd8-\xf6\xf8-\u058f\u1e00-\u200b\u2010-\u2017\u2020-\u2029]/;

/** Reads the parts once more. */
export async function surveyNames(
  file: OfficeFile,
  parts: readonly PartInfo[],
  withSymbols: boolean,
): Promise<Survey> {
  const mentions = new Map<string, Mention>();
  const withOtherScripts = new Set<PartInfo>();
  for (const info of parts) {
    const isSelected = file.isSelected(info);
    await file.read(info, (part) => ({
      ...each(['a:t', 'w:t'], ({ text }) => MAY_BE_OTHER_SCRIPT.test(text) && withOtherScripts.add(info)),
      ...fontPlaces(
        part,
        (use) => {
          const key = `${use.name}\n${use.slot}${use.hint ?? ''}${use.themeRole ?? ''}${use.symbols ?? ''}${isSelected ? '+' : ''}`;
          if (!mentions.has(key)) mentions.set(key, { use, part, isSelected });
          return undefined;
        },
        withSymbols,
      ),
    }));
  }
  return { mentions: [...mentions.values()], partsWithOtherScripts: [...withOtherScripts] };
}

/** Tells of the font of each run and cell, part by part, until `isEnough`. */
export async function surveyText(
  file: OfficeFile,
  parts: readonly PartInfo[],
  onShown: (font: ShownFont, part: PartInfo) => void,
  isEnough = (): boolean => false,
): Promise<void> {
  if (parts.length === 0) return;
  const wordStyles = file.format === 'word' ? await WordStyles.read(file) : undefined;
  const cellFonts = file.format === 'excel' ? await cellFontsOf(file) : undefined;
  for (const info of parts) {
    const show = (font: ShownFont): void => void (font.name !== '' && onShown(font, info));
    await file.read(info, (part) => ({
      ...shapeFonts(part, show),
      ...cellFonts?.(part, show),
      ...(wordStyles &&
        WORD_STORIES.includes(part.kind) && {
          'w:p': () => undefined,
          'w:r': (run) => fontsOfWordRun(run, wordStyles, part.inherited).forEach(show),
        }),
    }));
    if (isEnough()) return;
  }
}

function shapeFonts(part: Part, show: (font: ShownFont) => void): Visitor {
  return each([...TEXT_SHAPES, 'dsp:sp', 'c:rich'], (holder) => {
    const shape = part.inherited.shape(holder);
    if (isTemplate(part) && shape.placeholder) return;
    for (const paragraph of (shape.textBody ?? holder).children('a:p')) {
      const style = shape.paragraph(paragraph);
      for (const run of [...paragraph.children('a:r'), ...paragraph.children('a:fld')]) {
        fontsOfRun(run, shape.run(style, run.child('a:rPr')), part.inherited).forEach(show);
      }
    }
  });
}
