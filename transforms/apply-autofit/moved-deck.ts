// A deck that has moved to a new template has no old look to keep, and the move has fitted its text.
import type { OfficeFile, PartInfo } from '../../lib/index.js';
import { inheritanceOf } from './versions.js';

/** `needs fitting` if a transform has changed the template's fonts since. Undefined for a deck that has not moved. */
export async function stateAfterMove(file: OfficeFile): Promise<'fitted' | 'needs fitting' | undefined> {
  const layout = newLayoutIn(file);
  if (!layout) return undefined;
  const { old, now } = await inheritanceOf(file, layout);
  if (['+mj-lt', '+mn-lt'].some((font) => old.font(font) !== now.font(font))) return 'needs fitting';
  file.tally('unmeasured', 'moved');
  return 'fitted';
}

function newLayoutIn(file: OfficeFile): PartInfo | undefined {
  const known = new Set(file.asRead.parts.flatMap(({ kind, name }) => (kind === 'layouts' ? name : [])));
  return file.parts.find(
    (part) =>
      part.kind === 'layouts' &&
      !known.has(part.name) &&
      file.referrers(part).some(({ source }) => source.kind === 'slides'),
  );
}
