// Says where a run may have changed the layout without measuring it.
import type { Sums } from '../lib/engine/transform/report.js';
import type { TransformDefinition } from '../lib/index.js';
import { plural } from './words.js';

const FORMATS = new Map([
  ['word', 'Word'],
  ['excel', 'Excel'],
]);

export const movesText = (transform: TransformDefinition): boolean =>
  transform.movesText ?? !transform.keepsLook;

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

/** What was not measured, and the flag that would measure it. */
export interface Unchecked {
  readonly gap: string;
  readonly remedy: string;
}

export function uncheckedIn(
  { counts, details }: Sums,
  transforms: readonly TransformDefinition[],
): Unchecked | undefined {
  const hasMovedText = (transform: TransformDefinition): boolean =>
    movesText(transform) && Boolean(counts[transform.name]);
  if (!transforms.some(hasMovedText)) return undefined;
  const measuring =
    details.checkLayout ?? ('applyAutofit' in counts ? (details.applyAutofit ?? {}) : undefined);
  if (!measuring || measuring.unmeasured?.slides) {
    return {
      gap: 'layout was not checked, so text may no longer fit',
      remedy: '--autofit keep guards it, and --report FILE.html lists the slides that got worse',
    };
  }
  if (measuring.unmeasured?.moved && unforeseen(transforms).some(hasMovedText)) {
    return {
      gap: 'what changed after the move to the template was not measured, so text may no longer fit',
      remedy: '--autofit fit measures it',
    };
  }
  const withCharts = measuring.unmeasured?.charts;
  const charts = withCharts && `the charts of ${plural(withCharts, 'presentation')}`;
  const places = [otherFiles(measuring.otherFormats), charts].filter(Boolean).join(' and ');
  if (places === '') return undefined;
  return { gap: `layout was not checked in ${places}`, remedy: '--autofit keep guards it there' };
}

export const uncheckedNote = (unchecked: Unchecked | undefined): string | undefined =>
  unchecked && `${unchecked.gap}. ${unchecked.remedy}`;

/** The transforms after a move to a template that it did not allow for, and that fit nothing themselves. */
function unforeseen(transforms: readonly TransformDefinition[]): TransformDefinition[] {
  const move = transforms.findLastIndex(({ fitting }) => fitting?.anticipates);
  const foreseen = transforms[move]?.fitting?.anticipates ?? [];
  return transforms.slice(move + 1).filter(({ name, fitting }) => !fitting && !foreseen.includes(name));
}
