import type { OfficeFile, PartKind } from '../../lib/index.js';

export const SLIDE_PARTS: readonly PartKind[] = [
  'slides',
  'layouts',
  'masters',
  'notes',
  'notes-masters',
  'handouts',
];

/** Tallies what lies outside slides, for the summary to say. */
export function noteUnmeasured(file: OfficeFile): void {
  if (file.isEmbedded) return;
  if (file.format !== 'powerpoint') file.tally('otherFormats', file.format);
  else if (file.parts.some((part) => part.kind === 'charts' && file.isSelected(part))) {
    file.tally('unmeasured', 'charts');
  }
}

/**
 * Whether the deck has been moved to a new template, which the report then notes. Such a deck has no old look to keep,
 * and the move has fitted its text to the fonts that the whole run leaves in the template.
 */
export function noteMoved(file: OfficeFile): boolean {
  if (file.movedParts.size > 0) file.tally('unmeasured', 'moved');
  return file.movedParts.size > 0;
}
