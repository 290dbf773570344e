import type { OfficeFile, PartKind } from '../../lib/index.js';

export const SLIDE_PARTS: readonly PartKind[] = [
  'slides',
  'layouts',
  'masters',
  'notes',
  'notes-masters',
  'handouts',
];

/** For the summary, which says that a mode for slides did not apply. */
export function noteOtherFormats(file: OfficeFile): void {
  if (!file.isEmbedded && file.format !== 'powerpoint') file.tally('otherFormats', file.format);
}
