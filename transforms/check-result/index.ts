import { defineTransform, type XmlTransform } from '../../lib/index.js';
import { reviewFonts } from '../../lib/office/drawing/font-notes.js';
import type { FontLibrary } from '../../lib/typography/metrics/font-library.js';
import { fontLibraryFor, type FontSources } from '../../lib/user-input/font-folders.js';
import { builtIn } from '../origin.js';
import { checkOf, type Check, type PartCheck } from './check.js';

export interface CheckOptions extends FontSources {
  /** In points. Text on a slide that falls below it gets a warning. */
  minFontSize?: number;
}

/**
 * Changes nothing, and warns of what a viewer would find wrong with the finished slides, pages and sheets. It comes
 * last. A run with `applyTemplate`, `applyAutofit` or a `report` has it already.
 */
export const checkResult = (options: CheckOptions = {}): XmlTransform =>
  checkWith(fontLibraryFor(options), options);

/** For a transform that has loaded the fonts. */
export function checkWith(
  fonts: FontLibrary,
  { fontDirs, installedFonts, minFontSize }: CheckOptions,
): XmlTransform {
  return defineTransform({
    name: 'checkResult',
    isObserver: true,
    keepsLook: true,
    origin: builtIn('checkResult', { fontDirs, installedFonts, minFontSize }),
    ruleFiles: () => fonts.givenPaths,
    // An embedded file shows only as its preview.
    prepare: async (file) =>
      file.isEmbedded ? undefined : prepareFormat(await checkOf(file, fonts, minFontSize)),
    visit: (part, partCheck) => partCheck?.(part),
    review: reviewFonts,
  });
}

/** Each format loads its code when it is first needed. */
async function prepareFormat(check: Check): Promise<PartCheck> {
  switch (check.file.format) {
    case 'powerpoint':
      return (await import('./slides/index.js')).prepareSlides(check);
    case 'word':
      return (await import('./documents/index.js')).prepareDocument(check);
    case 'excel':
      return (await import('./workbooks/index.js')).prepareWorkbook(check);
  }
}
