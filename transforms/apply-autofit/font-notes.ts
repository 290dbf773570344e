// What the report says of the fonts that text was measured with.
import type { Details, Part, Warning } from '../../lib/index.js';
import type { MeasuredText } from './measure-text.js';

export function noteFonts(part: Part, { estimatedFonts, faces }: MeasuredText): void {
  for (const font of estimatedFonts) part.tally('estimatedFonts', font);
  for (const { problems } of faces) for (const problem of problems) part.tally('fontProblems', problem);
}

/** Said once for the run, as the fault lies with this machine and not with a deck. */
export function reviewFonts({ fontProblems = {} }: Details): Pick<Warning, 'code' | 'message'>[] {
  return Object.keys(fontProblems).map((message) => ({ code: 'font-unreadable', message }));
}
