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
