// Sorts warnings into those that someone should act on and the rest, and ranks them.
import { splitMessage } from '../lib/engine/transform/report.js';
import type { FileResult, Warning } from '../lib/index.js';
import { kindOf } from './kinds.js';
import { fewOf } from './words.js';

/** Times the share of its size that a text lost. */
const SMALLER_TEXT = 6;
const MOST_SUBJECTS = 3;

/** These tell of the command more than of a file, and would read the same for thousands. */
const SAID_ONCE = ['not-applicable', 'nothing-selected'];

/** Warnings that say the same of several shapes in one place. Thirty like labels are one thing to look at. */
export interface Finding {
  readonly code: string;
  /** `slide 3`, `notes of slide 3`, a sheet, a heading, a part's name, or '' for the whole file. */
  readonly place: string;
  readonly reason: string;
  readonly warnings: Warning[];
}

export interface Place {
  readonly name: string;
  /** The warning to draw it by. Undefined for a place that cannot be drawn. */
  toDraw: Warning | undefined;
  readonly findings: Finding[];
}

export function findingsOf(warnings: readonly Warning[]): Finding[] {
  const findings = new Map<string, Finding>();
  for (const warning of warnings) {
    const { place, reason } = splitMessage(warning);
    const key = `${warning.code} ${place}: ${reason}`;
    const finding = findings.get(key) ?? { code: warning.code, place, reason, warnings: [] };
    findings.set(key, finding);
    finding.warnings.push(warning);
  }
  return [...findings.values()];
}

export function byPlace(warnings: readonly Warning[]): Place[] {
  const places = new Map<string, Place>();
  for (const finding of findingsOf(warnings)) {
    const name = finding.place;
    const place = places.get(name) ?? { name, toDraw: undefined, findings: [] };
    place.toDraw ??= finding.warnings.find(
      ({ sheet, paragraph }) => name.startsWith('slide ') || (sheet ?? paragraph) !== undefined,
    );
    places.set(name, place);
    place.findings.push(finding);
  }
  return [...places.values()];
}

export function weightOf(findings: readonly Finding[]): number {
  let weight = 0;
  for (const { code, warnings } of findings) {
    const { before = 1, after = 1 } = warnings[0]?.sizes ?? {};
    weight += kindOf(code).weight + SMALLER_TEXT * (1 - after / before);
  }
  return weight;
}

/** How a person would know the shapes: by their words, and only without any by their names. '' if there are none. */
export function subjectOf({ warnings, reason }: Finding): string {
  const subjects = warnings.flatMap(({ text, shape, cell, sheet, wholeRow }) => {
    const known = text ?? shape;
    if (cell && wholeRow) return `row ${cell.row} of the table, from "${known ?? ''}" on`;
    // On a sheet, the reason names the cell.
    return known === undefined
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
export function describeFinding(finding: Finding): string {
  const where = [finding.place, subjectOf(finding)].filter(Boolean).join(', ');
  return where === '' ? finding.reason : `${where}: ${finding.reason}`;
}

/** What this run did to the file that needs a look. */
export function newWarningsOf({ warnings }: Pick<FileResult, 'warnings'>): Warning[] {
  return warnings.filter(({ code, preexisting }) => !preexisting && !SAID_ONCE.includes(code));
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
  private readonly saidOnce = new Map<string, { code: string; first: string; files: number }>();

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
    for (const { code, message, preexisting } of warnings) {
      if (preexisting) this.oldFaults++;
      else if (SAID_ONCE.includes(code)) {
        const said = this.saidOnce.get(message) ?? { code, first: input, files: 0 };
        this.saidOnce.set(message, { ...said, files: said.files + 1 });
      }
    }
  }

  /** One warning for each that many files would repeat. */
  get runWarnings(): Warning[] {
    return [...this.saidOnce].map(([message, { code, first, files }]) => ({
      code,
      message: `${first}${files > 1 ? ` and ${files - 1} more` : ''}: ${message}`,
    }));
  }
}
