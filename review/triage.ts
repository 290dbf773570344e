// Sorts warnings into those that someone should act on and the rest, and ranks them.
import { placeName } from '../lib/engine/transform/report.js';
import { entryOf } from '../lib/findings/finding.js';
import { groupBy } from '../lib/group-by.js';
import type { FileResult, Warning } from '../lib/index.js';
import { sum } from '../lib/sum.js';
import { fewOf } from '../lib/wording/lists.js';
import { placeTitle } from './explain.js';

/** A finding weighs as much as this many of the next lower severity. */
const STEP = 3;
const MOST_SUBJECTS = 3;

const isSaidOnce = (code: string): boolean => entryOf(code)?.isSaidOnce === true;

/** Warnings that say the same of several shapes in one place. Thirty like labels are one thing to look at. */
export interface WarningGroup {
  readonly code: string;
  /** `slide 3`, `notes of slide 3`, a sheet, a heading, a part's name, or '' for the whole file. */
  readonly place: string;
  readonly reason: string;
  readonly warnings: [Warning, ...Warning[]];
}

export interface Place {
  readonly name: string;
  /** For the page, which names no parts. */
  readonly title: string;
  /** The warning to draw it by. Undefined for a place that cannot be drawn. */
  readonly toDraw: Warning | undefined;
  readonly findings: WarningGroup[];
}

export function groupWarnings(warnings: readonly Warning[]): WarningGroup[] {
  const groups = groupBy(warnings, (warning) => `${warning.code} ${placeName(warning)}: ${warning.reason}`);
  return [...groups.values()].map((alike) => {
    const [first] = alike;
    return { code: first.code, place: placeName(first), reason: first.reason, warnings: alike };
  });
}

const canBeDrawn = ({ slide, partKind, sheet, paragraph }: Warning): boolean =>
  (slide !== undefined && partKind !== 'notes') || (sheet ?? paragraph) !== undefined;

export function byPlace(warnings: readonly Warning[]): Place[] {
  return [...groupBy(groupWarnings(warnings), ({ place }) => place)].map(([name, findings]) => ({
    name,
    title: placeTitle(findings[0].warnings[0]),
    toDraw: findings.flatMap((finding) => finding.warnings).find(canBeDrawn),
    findings,
  }));
}

export function weightOf(findings: readonly WarningGroup[]): number {
  return sum(
    findings.map(
      ({ warnings }) => STEP ** warnings.reduce((most, { severity }) => Math.max(most, severity), 1),
    ),
  );
}

/** How a person would know the shapes: by their words, and only without any by their names. '' if there are none. */
export function subjectOf({ warnings, reason }: WarningGroup): string {
  const subjects = warnings.flatMap(({ text, shape, cell, sheet, wholeRow }) => {
    const known = text ?? shape;
    if (cell && wholeRow) return `row ${cell.row} of the table, from "${known ?? ''}" on`;
    // On a sheet, the reason names the cell.
    return !known
      ? []
      : `"${known}"${cell && sheet === undefined ? ` (row ${cell.row}, column ${cell.column})` : ''}`;
  });
  // A label of one word that is cut would be named twice.
  return fewOf(
    [...new Set(subjects)].filter((subject) => !reason.startsWith(subject)),
    MOST_SUBJECTS,
  );
}

/** `slide 3, "Sailings rose by…": the text does not fit its box`. */
export function describeGroup(finding: WarningGroup): string {
  const where = [finding.place, subjectOf(finding)].filter(Boolean).join(', ');
  return where === '' ? finding.reason : `${where}: ${finding.reason}`;
}

/** What this run did to the file that needs a look. */
export function newWarningsOf({ warnings }: Pick<FileResult, 'warnings'>): Warning[] {
  return warnings.filter(({ code, preexisting }) => !preexisting && !isSaidOnce(code));
}

/** The file to open: the result, where one was written. */
export const shownPathOf = ({ input, output }: Pick<FileResult, 'input' | 'output'>): string =>
  output === null || output === '-' ? input : output;

export function slidesIn(warnings: readonly Warning[]): number[] {
  return [...new Set(warnings.flatMap(({ slide }) => slide ?? []))];
}

/** Adds up what needs a look over a run, in memory that does not grow with it. */
export class Triage {
  readonly files = { done: 0, toLookAt: 0, failed: 0, skipped: 0, leftOut: 0 };
  slides = 0;
  oldFaults = 0;
  filesWithOldFaults = 0;
  /** For each code, the number of files with a new warning of it. */
  readonly kinds = new Map<string, number>();
  private readonly saidOnce = new Map<string, { warning: Warning; first: string; files: number }>();

  add(result: FileResult): void {
    const { input, status, warnings } = result;
    const fresh = newWarningsOf(result);
    if (status === 'failed' || status === 'skipped') this.files[status]++;
    else this.files[fresh.length > 0 ? 'toLookAt' : 'done']++;
    if (warnings.some(({ preexisting }) => preexisting)) this.filesWithOldFaults++;
    this.slides += slidesIn(fresh).length;
    for (const code of new Set(fresh.map(({ code }) => code))) {
      this.kinds.set(code, (this.kinds.get(code) ?? 0) + 1);
    }
    for (const warning of warnings) {
      const { code, message, preexisting } = warning;
      if (preexisting) this.oldFaults++;
      else if (isSaidOnce(code)) {
        const said = this.saidOnce.get(message) ?? { warning, first: input, files: 0 };
        this.saidOnce.set(message, { ...said, files: said.files + 1 });
      }
    }
  }

  /** One warning for each that many files would repeat. */
  get runWarnings(): Warning[] {
    return [...this.saidOnce].map(([message, { warning, first, files }]) => ({
      ...warning,
      message: `${first}${files > 1 ? ` and ${files - 1} more` : ''}: ${message}`,
    }));
  }
}
