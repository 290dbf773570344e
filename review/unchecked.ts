// Says where a run may have changed the layout without measuring it.
import type { Sums } from '../lib/engine/transform/report.js';
import type { TransformDefinition } from '../lib/index.js';
import { plural } from './words.js';

const FORMATS = new Map([
  ['word', 'Word'],
  ['excel', 'Excel'],
]);

const movesText = (transform: TransformDefinition): boolean => transform.movesText ?? !transform.keepsLook;

/** "2 Word files and 1 Excel file", or ''. */
export const otherFiles = (byFormat: Record<string, number> = {}): string =>
  Object.entries(byFormat)
    .map(([format, count]) => plural(count, `${FORMATS.get(format) ?? format} file`))
    .join(' and ');

/** These are said once for the run. They are no warnings, as they point at nothing to look at. */
export function formatNote({ details }: Sums): string | undefined {
  const files = otherFiles(details.applyAutofit?.otherFormats);
  if (files === '') return undefined;
  return `this --autofit mode is for presentations, and does not apply to ${files}. Use --autofit keep`;
}

export const isChecked = (transforms: readonly TransformDefinition[]): boolean =>
  transforms.some(({ name, check }) => check !== undefined || name === 'checkResult');

export function uncheckedNote(
  { counts }: Sums,
  transforms: readonly TransformDefinition[],
): string | undefined {
  const hasMovedText = transforms.some((transform) => movesText(transform) && counts[transform.name]);
  return hasMovedText && !isChecked(transforms)
    ? 'layout was not checked, so text may no longer fit. --autofit keep guards it, and --report FILE.html lists what got worse'
    : undefined;
}
