// `keep` in every format: the file looks as it did, in its new font.
import { finding } from '../../lib/findings/finding.js';
import type { OfficeFile, PartInfo } from '../../lib/index.js';
import { CHART_TYPE } from '../../lib/office/charts/text.js';
import { isDrawing } from '../../lib/office/drawing/drawn-text.js';
import { sheetFinderOf } from '../../lib/office/excel/sheet-finder.js';
import { ChartKeeper } from './charts/index.js';
import { drawnShapeHandlers } from './drawn-shapes.js';
import type { Keeper, KeepSettings } from './keeper.js';
import { SlideFitter } from './whole-slide/index.js';

export async function prepareKeeping(
  file: OfficeFile,
  main: PartInfo,
  settings: KeepSettings,
): Promise<Keeper> {
  // A moved deck has no old look to keep, and the move has fitted its text to the fonts that the whole run leaves.
  if (file.movedParts.size > 0) return () => undefined;
  const ofFormat = await prepareFormat(file, main, settings);
  const sheetOf = await sheetFinderOf(file);

  return (part) => {
    if (CHART_TYPE.test(part.contentType)) {
      if (part.size <= file.limits.lookupBytes) {
        return new ChartKeeper(part, settings, sheetOf(part)?.name).handlers();
      }
      part.warn(finding('unmeasured/large-chart'));
      return undefined;
    }
    return isDrawing(part) ? drawnShapeHandlers(part, settings, sheetOf(part)?.name) : ofFormat(part);
  };
}

/** Word and Excel each load their code when it is first needed. */
async function prepareFormat(file: OfficeFile, main: PartInfo, settings: KeepSettings): Promise<Keeper> {
  if (file.format === 'word') {
    return (await import('./documents/index.js')).prepareDocument(file, main, settings);
  }
  if (file.format === 'excel') {
    return (await import('./workbooks/index.js')).prepareWorkbook(file, main, settings);
  }
  const fitter = new SlideFitter('keep', settings, file);
  await fitter.survey();
  return (part) => fitter.visit(part);
}
