import { combined } from '../../../lib/authoring/handlers.js';
import type { OfficeFile, Part, Visitor } from '../../../lib/index.js';
import { drawingRoles } from './drawing.js';
import { ExcelRoles } from './excel.js';
import type { Roles } from './roles.js';
import { WordRoles } from './word.js';

/** What it returns puts the handlers for roles around those that rename. */
export async function prepareRoles(
  file: OfficeFile,
  roles: Roles,
): Promise<(part: Part, renaming: Visitor) => Visitor> {
  const word = file.format === 'word' ? await WordRoles.read(file, roles) : undefined;
  const excel = file.format === 'excel' ? await ExcelRoles.read(file, roles) : undefined;
  return (part, renaming) =>
    part.kind === 'vml'
      ? renaming
      : combined(part, [
          excel?.copying() ?? {},
          renaming,
          drawingRoles(part, roles),
          (word ?? excel)?.handlers(part) ?? {},
        ]);
}
