// Tells which sheet a part is, or lies on.
import type { PartInfo } from '../../engine/package/part.js';
import type { OfficeFile } from '../../engine/transform/definition.js';
import { workbookNamesOf } from './workbook-names.js';

export interface Sheet {
  readonly name: string | undefined;
  readonly isHidden: boolean;
}

/** From the shapes on a chart, to the chart, to its drawing, to the sheet. */
const MOST_STEPS_TO_SHEET = 3;

/** What it returns gives undefined outside workbooks. */
export async function sheetFinderOf(file: OfficeFile): Promise<(part: PartInfo) => Sheet | undefined> {
  const names = file.format === 'excel' ? await workbookNamesOf(file) : undefined;
  return (part) => {
    let holder: PartInfo | undefined = part;
    for (let step = 0; names && holder && holder.kind !== 'sheets' && step < MOST_STEPS_TO_SHEET; step++) {
      holder = file.referrers(holder)[0]?.source;
    }
    return holder && names && { name: names.nameOf(holder), isHidden: names.isHidden(holder) };
  };
}
