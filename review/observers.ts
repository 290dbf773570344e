// A page must not say that nothing needs a look unless the result was checked.
import type { Sums } from '../lib/engine/transform/report.js';
import { checkTransforms, withCheck } from '../lib/engine/transform/settings.js';
import type { TransformDefinition } from '../lib/index.js';
import { checkResult } from '../transforms/check-result/index.js';
import { noteTheme } from '../transforms/note-theme.js';
import { isChecked } from './unchecked.js';

type Transforms = readonly TransformDefinition[];

/** The transforms, ending with a check of the result if they can change how a file looks. */
export function checked(transforms: Transforms, fontDirs: readonly string[] = []): Transforms {
  checkTransforms(transforms);
  const needsNone = isChecked(transforms) || transforms.every(({ keepsLook }) => keepsLook);
  return needsNone ? withCheck(transforms) : [...transforms, checkResult({ fontDirs })];
}

/** The same, followed by what only observes for the page. */
export function withObservers(transforms: Transforms, fontDirs: readonly string[]): Transforms {
  const all = checked(transforms, fontDirs);
  // Alone, it would make a run without transforms look like one with.
  return all.length === 0 ? [] : [...all, noteTheme()];
}

export function withoutObservers<Result extends Sums>(result: Result): Result {
  const without = (byTransform: object): object =>
    Object.fromEntries(Object.entries(byTransform).filter(([name]) => name !== 'noteTheme'));
  return { ...result, details: without(result.details), records: without(result.records) };
}
