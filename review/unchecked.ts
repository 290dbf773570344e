// Says where a run may have changed the layout without measuring it.
import type { Report } from '../lib/index.js';
import { plural } from './words.js';

const LEAVE_LAYOUT = [
  'rewriteColors',
  'replacePictures',
  'stripProofing',
  'setLanguage',
  'setSpellcheck',
  'mergeRuns',
  'embedFonts',
];
const FITTED_BY_MOVE = ['replaceText', 'applyTemplate', 'rewriteFonts', 'applyAutofit'];
const FORMATS = new Map([
  ['word', 'Word'],
  ['excel', 'Excel'],
]);

/** A plugin is taken to. */
export const mayMoveText = (transform: string): boolean => !LEAVE_LAYOUT.includes(transform);

type Sums = Pick<Report, 'counts' | 'details'>;

export const otherFiles = (byFormat: Record<string, number> = {}): string[] =>
  Object.entries(byFormat).map(([format, count]) => plural(count, `${FORMATS.get(format) ?? format} file`));

/** These are said once for the run. They are no warnings, as they point at nothing to look at. */
export function formatNote({ details }: Sums): string | undefined {
  const files = otherFiles(details.applyAutofit?.otherFormats);
  return files.length > 0
    ? `this --autofit mode is for presentations, and does not apply to ${files.join(' and ')}. Use --autofit keep`
    : undefined;
}

export function uncheckedNote({ counts, details }: Sums): string | undefined {
  if (!Object.entries(counts).some(([name, count]) => count > 0 && mayMoveText(name))) return undefined;
  const measuring =
    details.checkLayout ?? ('applyAutofit' in counts ? (details.applyAutofit ?? {}) : undefined);
  if (!measuring || measuring.unmeasured?.slides) {
    return 'layout was not checked, so text may no longer fit. --autofit keep guards it, and --report FILE.html lists the slides that got worse';
  }
  const changers = Object.keys(counts).filter((name) => counts[name] && mayMoveText(name));
  if (measuring.unmeasured?.moved && changers.some((name) => !FITTED_BY_MOVE.includes(name))) {
    return 'what changed after the move to the template was not measured, so text may no longer fit. --autofit fit measures it';
  }
  const withCharts = measuring.unmeasured?.charts;
  const places = [
    ...otherFiles(measuring.otherFormats),
    ...(withCharts ? [`the charts of ${plural(withCharts, 'presentation')}`] : []),
  ];
  return places.length > 0
    ? `layout was not checked in ${places.join(' and ')}. --autofit keep guards it there`
    : undefined;
}
