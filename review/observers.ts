// A page must not say that nothing needs a look unless the text was measured. So a run that has a page, and no
// autofit to measure for it, gets a check at the end of its transforms.
import type { Sums } from '../lib/engine/transform/report.js';
import { checkTransforms } from '../lib/engine/transform/settings.js';
import type { TransformDefinition } from '../lib/index.js';
import { checkLayout } from '../transforms/apply-autofit/index.js';
import { noteTheme } from '../transforms/note-theme.js';
import { movesText } from './unchecked.js';

/** The transforms, followed by those that only observe for the page. */
export const withObservers = (
  transforms: readonly TransformDefinition[],
  fontDirs: readonly string[],
): TransformDefinition[] => [
  ...withLayoutCheck(transforms, fontDirs),
  // Alone, it would make a run without transforms look like one with.
  ...(transforms.length > 0 ? [noteTheme()] : []),
];

function withLayoutCheck(
  transforms: readonly TransformDefinition[],
  fontDirs: readonly string[],
): readonly TransformDefinition[] {
  checkTransforms(transforms);
  const last = transforms.findLast(movesText);
  if (!last || last.fitting?.finds === 'all') return transforms;
  const { finds, fonts } = last.fitting ?? {};
  return [
    ...transforms,
    checkLayout({
      fontDirs: fonts?.fontDirs ?? fontDirs,
      installedFonts: fonts?.installedFonts,
      onlyOverlaps: finds === 'boxes',
    }),
  ];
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
