// A page must not say that nothing needs a look unless the text was measured. So a run that has a page, and no
// autofit to measure for it, gets a check at the end of its transforms.
import type { Sums } from '../lib/engine/transform/report.js';
import { checkTransforms } from '../lib/engine/transform/settings.js';
import type { TransformDefinition } from '../lib/index.js';
import { checkLayout } from '../transforms/apply-autofit/index.js';
import { noteTheme } from '../transforms/note-theme.js';
import { movesText } from './unchecked.js';

/** The transforms, followed by those that only observe for the page. */
export function withObservers(
  transforms: readonly TransformDefinition[],
  fontDirs: readonly string[],
): TransformDefinition[] {
  checkTransforms(transforms);
  // Alone, they would make a run without transforms look like one with.
  if (transforms.length === 0) return [];
  const last = transforms.findLast(movesText);
  const { finds, fonts } = last?.fitting ?? {};
  if (!last || finds === 'all') return [...transforms, noteTheme()];
  const check = checkLayout({
    fontDirs: fonts?.fontDirs ?? fontDirs,
    installedFonts: fonts?.installedFonts,
    onlyOverlaps: finds === 'boxes',
  });
  return [...transforms, check, noteTheme()];
}

/** The counts are those of the transforms that the caller gave. */
export function withoutObservers<Result extends Sums>(result: Result): Result {
  const without = (byTransform: object, ...names: string[]): object =>
    Object.fromEntries(Object.entries(byTransform).filter(([name]) => !names.includes(name)));
  return {
    ...result,
    counts: without(result.counts, 'checkLayout', 'noteTheme'),
    details: without(result.details, 'noteTheme'),
    records: without(result.records, 'noteTheme'),
  };
}
