// Sorts warnings into those that someone should act on and the rest, and ranks them.
import { splitMessage } from '../lib/engine/transform/report.js';
import type { FileResult, Warning } from '../lib/index.js';
import { fewOf } from './words.js';

/** What each kind of warning is called, and how bad it looks. Any other weighs 1. */
const KINDS = new Map([
  ['cut-word', { label: 'Word cut in two', weight: 5 }],
  ['off-slide', { label: 'Off the slide', weight: 5 }],
  ['overlap', { label: 'Overlap', weight: 4 }],
  ['low-contrast', { label: 'Hard to read', weight: 4 }],
  ['overflow', { label: 'Overflow', weight: 3 }],
  ['over-artwork', { label: 'Over the artwork', weight: 4 }],
  ['background-dropped', { label: 'Background removed', weight: 3 }],
  ['words-dropped', { label: 'Words of the old template', weight: 2 }],
  ['pages-may-move', { label: 'Pages may move', weight: 2 }],
  ['missing-glyphs', { label: 'Missing letters', weight: 2 }],
  ['small-text', { label: 'Smaller text', weight: 1 }],
  ['unmeasured', { label: 'Not measured', weight: 1 }],
  ['list-left', { label: 'List left as it is', weight: 1 }],
  ['preview-stale', { label: 'Old preview', weight: 1 }],
  ['embedded-skipped', { label: 'Embedded file left', weight: 1 }],
  ['emphasis-lost', { label: 'Emphasis lost', weight: 1 }],
  ['font-left', { label: 'Font left', weight: 1 }],
  ['line-hidden', { label: 'Line may be hidden', weight: 1 }],
  ['text-left', { label: 'Text left', weight: 1 }],
  ['address-changed', { label: 'Address changed', weight: 3 }],
  ['font-not-embedded', { label: 'Font not embedded', weight: 1 }],
  ['picture-left', { label: 'Old logo may be left', weight: 4 }],
  ['picture-contrast', { label: 'Logo hard to see', weight: 4 }],
  ['picture-small', { label: 'Logo very small', weight: 2 }],
  ['picture-unread', { label: 'Picture not compared', weight: 1 }],
  ['color-left', { label: 'Colour left', weight: 1 }],
]);
/** Times the share of its size that a text lost. */
const SMALLER_TEXT = 6;
const MOST_SUBJECTS = 3;

/** These tell of the command more than of a file, and would read the same for thousands. */
const SAID_ONCE = ['not-applicable', 'nothing-selected'];

export const labelOf = (code: string): string => KINDS.get(code)?.label ?? code;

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
    weight += (KINDS.get(code)?.weight ?? 1) + SMALLER_TEXT * (1 - after / before);
  }
  return weight;
}

/** How a person would know the shapes: by their words, and only without any by their names. '' if there are none. */
export function subjectOf({ warnings, reason }: Finding): string {
  const subjects = warnings.flatMap(({ text, shape, cell, sheet }) => {
    const known = text ?? shape;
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

export function slidesIn(warnings: readonly Warning[]): number[] {
  return [...new Set(warnings.flatMap(({ slide }) => slide ?? []))];
}

/** Adds up what needs a look over a run, in memory that does not grow with it. */
export class Triage {
  readonly files = { done: 0, toLookAt: 0, failed: 0, skipped: 0 };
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
