import { combined } from '../../../lib/authoring/handlers.js';
import type { Element, OfficeFile, Part, Visitor } from '../../../lib/index.js';
import { isTitlePlaceholder } from '../../../lib/office/drawing/layout/text-box.js';
import { workbookStylesOf } from '../../../lib/office/excel/styles.js';
import { cascadeOf } from '../../../lib/office/word/cascade.js';
import { drawingRoles } from './drawing.js';
import { ExcelRoles } from './excel.js';
import type { Roles } from './roles.js';
import { WordRoles } from './word.js';

export interface FileRoles {
  /** Puts the handlers for roles around those that rename. */
  around(part: Part, renaming: Visitor): Visitor;
  /** Whether the heading font reaches the East Asian text of a run, shape or cell. */
  setsEastAsian(holder: Element): boolean;
}

export async function prepareRoles(file: OfficeFile, roles: Roles): Promise<FileRoles> {
  const word = file.format === 'word' ? new WordRoles(await cascadeOf(file), roles) : undefined;
  const excel = file.format === 'excel' ? new ExcelRoles(await workbookStylesOf(file), roles) : undefined;
  const around = (part: Part, renaming: Visitor): Visitor =>
    part.kind === 'vml'
      ? renaming
      : combined(part, [
          excel?.copying() ?? {},
          renaming,
          drawingRoles(part, roles),
          (word ?? excel)?.handlers(part) ?? {},
        ]);
  function isHeading(holder: Element): boolean {
    if (holder.name === 'w:r') return word?.isHeading(holder) ?? false;
    return holder.name === 'x:c' ? (excel?.isHeading(holder) ?? false) : isTitlePlaceholder(holder);
  }
  return { around, setsEastAsian: (holder) => roles.sets('heading', 'ea') && isHeading(holder) };
}
