// `keep` in every format: the file looks as it did, in its new font.
import { finding } from '../../lib/findings/finding.js';
import type { OfficeFile, PartInfo } from '../../lib/index.js';
import { workbookNamesOf } from '../../lib/office/excel/workbook-names.js';
import { ChartKeeper } from './charts/index.js';
import { drawnShapeHandlers } from './drawn-shapes.js';
import type { Keeper, KeepSettings } from './keeper.js';
import { SlideFitter } from './whole-slide/index.js';

const CHART = /\.chart(ex)?\+xml/i;
const MOST_STEPS_TO_SHEET = 3;

export async function prepareKeeping(
  file: OfficeFile,
  main: PartInfo,
  settings: KeepSettings,
): Promise<Keeper> {
  // A moved deck has no old look to keep, and the move has fitted its text to the fonts that the whole run leaves.
  if (file.movedParts.size > 0) return () => undefined;
  const ofFormat = await prepareFormat(file, main, settings);
  const names = file.format === 'excel' ? await workbookNamesOf(file) : undefined;

  /** The sheet that a drawing or a chart lies on. */
  function sheetOf(part: PartInfo): string | undefined {
    let holder: PartInfo | undefined = part;
    for (let step = 0; names && holder && holder.kind !== 'sheets' && step < MOST_STEPS_TO_SHEET; step++) {
      holder = file.referrers(holder)[0]?.source;
    }
    return holder && names?.nameOf(holder);
  }

  return (part) => {
    if (part.kind === 'charts' && CHART.test(part.contentType)) {
      if (part.size <= file.limits.lookupBytes) {
        return new ChartKeeper(part, settings, sheetOf(part)).handlers();
      }
      part.warn(finding('unmeasured/large-chart'));
      return undefined;
    }
    const isDrawing =
      part.kind === 'charts' ||
      part.kind === 'drawings' ||
      (part.kind === 'diagrams' && file.format !== 'powerpoint');
    return isDrawing ? drawnShapeHandlers(part, settings, sheetOf(part)) : ofFormat(part);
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
