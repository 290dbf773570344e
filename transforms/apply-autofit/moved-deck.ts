import type { OfficeFile } from '../../lib/index.js';

/**
 * Whether an earlier transform has moved the deck to a new template, which the report then notes. Such a deck has no
 * old look to keep, and the move has fitted its text to the fonts that the whole run leaves in the template.
 */
export function noteMoved(file: OfficeFile): boolean {
  const known = new Set(file.asRead.parts.flatMap(({ kind, name }) => (kind === 'layouts' ? name : [])));
  const hasMoved = file.parts.some(
    (part) =>
      part.kind === 'layouts' &&
      !known.has(part.name) &&
      file.referrers(part).some(({ source }) => source.kind === 'slides'),
  );
  if (hasMoved) file.tally('unmeasured', 'moved');
  return hasMoved;
}
