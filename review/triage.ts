// Sorts warnings into those that someone should act on and the rest, and ranks them.
import { chartOnSlide, placeName } from '../lib/engine/transform/report.js';
import { entryOf } from '../lib/findings/finding.js';
import { groupBy } from '../lib/group-by.js';
import type { FileResult, Warning } from '../lib/index.js';
import { sum } from '../lib/sum.js';
import { fewOf } from '../lib/wording/lists.js';
import { placeTitle } from './explain.js';
import { capitalized, slideList } from './words.js';

/** A finding weighs as much as this many of the next lower severity. */
const STEP = 3;
/** No number of lesser findings outweighs a worse one. */
const WEIGHT_OF_WORST = 1e9;
const MOST_SUBJECTS = 3;
const MOST_RANGES = 12;

const isSaidOnce = (code: string): boolean => entryOf(code)?.isSaidOnce === true;

const recurs = ({ code, slide, partKind }: Warning): boolean =>
  entryOf(code)?.recurs === true && slide !== undefined && partKind !== 'notes';

/** Warnings that say the same of several shapes in one place. Thirty like labels are one thing to look at. */
export interface WarningGroup {
  readonly code: string;
  /** `slide 3`, `slides 2-9` for what recurs, `notes of slide 3`, a sheet, a heading, a part's name, or '' for the whole file. */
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
  const groups = groupBy(
    warnings,
    (warning) => `${warning.code} ${recurs(warning) ? '' : placeName(warning)}: ${warning.reason}`,
  );
  return [...groups.values()].map((alike) => {
    const [first] = alike;
    const slides = slidesIn(alike);
    const place = slides.length > 1 ? slideList(slides, MOST_RANGES) : placeName(first);
    return { code: first.code, place, reason: first.reason, warnings: alike };
  });
}

const severityOf = ({ warnings }: WarningGroup): number =>
  warnings.reduce((most, { severity }) => Math.max(most, severity), 1);

/** Of equals, the earlier stays first. */
export const worstFirst = (findings: readonly WarningGroup[]): WarningGroup[] =>
  findings.toSorted((one, other) => severityOf(other) - severityOf(one));

const canBeDrawn = ({ slide, partKind, sheet, paragraph }: Warning): boolean =>
  (slide !== undefined && partKind !== 'notes') || (sheet ?? paragraph) !== undefined;

/** The place with the worst finding comes first. */
export function byPlace(warnings: readonly Warning[]): Place[] {
  return [...groupBy(worstFirst(groupWarnings(warnings)), ({ place }) => place)].map(([name, findings]) => ({
    name,
    title: titleOf(findings[0]),
    toDraw: findings.flatMap((finding) => finding.warnings).find(canBeDrawn),
    findings,
  }));
}

export const titleOf = ({ place, warnings }: WarningGroup): string =>
  slidesIn(warnings).length > 1 ? capitalized(place) : placeTitle(warnings[0]);

export function weightOf(findings: readonly WarningGroup[]): number {
  const severities = findings.map(severityOf);
  const worst = severities.reduce((most, severity) => Math.max(most, severity), 0);
  return worst * WEIGHT_OF_WORST + sum(severities.map((severity) => STEP ** severity));
}

/** How a person would know the shapes: by their words, and only without any by their names. '' if there are none. */
export function subjectOf({ warnings, reason }: WarningGroup): string {
  const subjects = warnings.flatMap((warning) => {
    const { text, shape, cell, sheet, wholeRow } = warning;
    const chart = chartOnSlide(warning);
    if (chart !== undefined) return chart;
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
  return [...new Set(warnings.flatMap(({ slide }) => slide ?? []))].sort((one, other) => one - other);
}

/** Adds up what needs a look over a run, in memory that does not grow with it. */
export class Triage {
  readonly files = { done: 0, toLookAt: 0, failed: 0, skipped: 0, leftOut: 0 };
  slides = 0;
  /** How many inputs were skipped because their result exists. */
  earlierResults = 0;
  oldFaults = 0;
  filesWithOldFaults = 0;
  /** For each code, the number of files with a new warning of it. */
  readonly kinds = new Map<string, number>();
  private readonly saidOnce = new Map<string, { warning: Warning; first: string; files: number }>();

  add(result: FileResult): void {
    const { input, status, warnings } = result;
    const fresh = newWarningsOf(result);
    if (fresh.length > 0) this.files.toLookAt++;
    else this.files[status === 'failed' || status === 'skipped' ? status : 'done']++;
    if (status === 'skipped' && result.output !== null) this.earlierResults++;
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
