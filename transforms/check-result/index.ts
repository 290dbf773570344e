import { finding } from '../../lib/findings/finding.js';
import { defineTransform, type PartInfo, type XmlTransform } from '../../lib/index.js';
import { reviewFonts } from '../../lib/office/drawing/font-notes.js';
import { gridSurvey } from '../../lib/office/excel/layout/grid.js';
import { pageSetupSurvey } from '../../lib/office/word/layout/page-setup.js';
import type { FontLibrary } from '../../lib/typography/metrics/font-library.js';
import { fontLibraryFor, type FontSources } from '../../lib/user-input/font-folders.js';
import { builtIn } from '../origin.js';
import { checkOf, type Check, type Demands, type PartCheck } from './check.js';

export type CheckOptions = FontSources & Partial<Demands>;

/**
 * Changes nothing, and warns of what a viewer would find wrong with the finished slides, pages and sheets. It comes
 * last. A run with `applyTemplate`, `applyAutofit` or a `report` has it already.
 */
export const checkResult = (options: CheckOptions = {}): XmlTransform =>
  checkWith(fontLibraryFor(options), options);

/** For a transform that has loaded the fonts. */
export function checkWith(
  fonts: FontLibrary,
  { fontDirs, installedFonts, minFontSize = 0, invisibleBoxes = false }: CheckOptions,
): XmlTransform {
  return defineTransform({
    name: 'checkResult',
    isObserver: true,
    keepsLook: true,
    surveys: [pageSetupSurvey, gridSurvey],
    origin: builtIn('checkResult', { fontDirs, installedFonts, minFontSize, invisibleBoxes }),
    ruleFiles: () => fonts.givenPaths,
    // An embedded file shows only as its preview.
    prepare: async (file) =>
      file.isEmbedded
        ? undefined
        : prepareChecks(await checkOf(file, fonts, { minFontSize, invisibleBoxes })),
    visit: (part, partCheck) => partCheck?.(part),
    review: reviewFonts,
  });
}

/** Charts and the shapes on them are alike in all formats. */
async function prepareChecks(check: Check): Promise<PartCheck> {
  const { main, format } = check.file;
  // A transform that fits text says itself that it needs the whole file.
  if (!main && format !== 'powerpoint' && check.notesFonts) {
    check.file.warn(finding('unmeasured/unchecked-part', { format }));
  }
  const ofFormat = await prepareFormat(check);
  const isDrawn = (part: PartInfo): boolean =>
    part.kind === 'charts' || part.kind === 'drawings' || part.kind === 'diagrams';
  if (!check.file.parts.some(isDrawn)) return ofFormat;
  const ofDrawing = await (await import('./charts/index.js')).prepareCharts(check);
  return (part) => ofDrawing(part) ?? ofFormat(part);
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
