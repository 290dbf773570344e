import type { Writable } from 'node:stream';
import type { BatchReport, FileResult, TransformDefinition, Warning } from '../lib/index.js';
import { sum } from '../lib/sum.js';
import { fewOf, numeral } from '../lib/wording/lists.js';
import {
  changesOf,
  namesIn,
  notesOnChanges,
  replacedFonts,
  themeOnlyNote,
  type NameGroup,
} from '../review/changes.js';
import { describeGroup, groupWarnings, newWarningsOf, Triage, type WarningGroup } from '../review/triage.js';
import { formatNote, uncheckedNote } from '../review/unchecked.js';
import { plural, printable } from '../review/words.js';
import { checksResults, type Options } from './options.js';
import { ProgressBar } from './progress-bar.js';
import { jsonLine, paint } from './terminal.js';

/** On a terminal, more than this would scroll the summary away. A log gets them all. */
const MOST_WARNINGS_SHOWN = 20;
const MOST_NAMES_SHOWN = 8;
/** With `--check`. A whole brand's rules would look like a failure. */
const MOST_UNMATCHED_SHOWN = 3;

export type Totals = Omit<BatchReport, 'failures'>;

/** Tells the user what happens: as lines of JSON, or in words on stderr. */
export class Reporter {
  readonly bar: ProgressBar;
  /** Whether there was a warning of anything but an old fault, printed or not. */
  hasWarned = false;
  private readonly triage = new Triage();
  private warnings = 0;

  constructor(
    private readonly options: Options,
    private readonly jsonStream: Writable,
  ) {
    this.bar = new ProgressBar(!options.quiet);
  }

  private get writesNothing(): boolean {
    return this.options.check === true || this.options.dryRun === true;
  }

  readonly result = (result: FileResult): void => {
    const { json } = this.options;
    this.bar.clear();
    this.triage.add(result);
    this.hasWarned ||= result.warnings.some((warning) => this.counts(warning));
    if (json) this.jsonStream.write(jsonLine(result));
    // Where the JSON goes to stderr, nothing else may.
    if (result.error && !(json && this.jsonStream === process.stderr)) {
      const { message, code } = result.error;
      this.print(`${result.input}: ${message} [${code}]`, paint('red', 'deckpipe: ', process.stderr));
    }
    if (json) return;
    if (this.writesNothing && result.status === 'changed') {
      this.note(`${result.input}: would change (${describeChanges(result)})`);
      const start = process.stderr.isTTY ? '  ' : `${result.input}: `;
      for (const { message } of result.notes ?? []) this.note(start + message);
    }
    if (result.status === 'skipped') {
      for (const { message } of result.notes ?? []) this.note(`${result.input}: ${message}`);
    }
    this.warnOfFile(result.input, groupWarnings(newWarningsOf(result)));
  };

  finish(totals: Totals, transforms: readonly TransformDefinition[]): void {
    const { json, report } = this.options;
    const { files, warnings } = totals;
    this.bar.clear();
    const hidden = process.stderr.isTTY ? this.warnings - MOST_WARNINGS_SHOWN : 0;
    if (hidden > 0) {
      this.note(
        `... and ${plural(hidden, 'more warning')}; ${report === undefined ? '--report FILE.html' : 'the report'} shows them all`,
      );
    }
    const unmatched = this.options.check ? warnings.filter(({ code }) => code === 'unmatched-rule') : [];
    const folded = unmatched.length > MOST_UNMATCHED_SHOWN ? unmatched : [];
    for (const warning of [...(json ? [] : this.triage.runWarnings), ...warnings]) {
      if (!folded.includes(warning)) this.warn(warning);
    }
    if (folded.length > 0) {
      this.note(`${folded.length} rules matched nothing, as they should in files that are on brand`);
    }
    if (files.changed + files.unchanged + files.skipped === 0) return;
    const total = sum(Object.values(files));
    // In a pipe or a script, success is silent; what needs a look is not.
    const isFull = process.stderr.isTTY || total > 1 || this.hasWarned;
    for (const line of isFull ? this.outcomeLines(totals, total) : []) this.note(line);
    for (const line of this.remarks(totals)) this.note(line);
    const unchecked = uncheckedNote(totals, transforms);
    if (unchecked !== undefined && isFull) this.note(unchecked);
    const skipsUnchecked = this.triage.earlierResults > 0 && !checksResults(this.options);
    if (isFull) this.note(this.verdict(unchecked === undefined && !skipsUnchecked));
  }

  /** For a warning about the whole run. */
  warn(warning: Warning): void {
    this.hasWarned ||= this.counts(warning);
    if (!this.options.quiet) this.print(warning.message, paint('yellow', 'warning: ', process.stderr));
  }

  note(text: string): void {
    if (!this.options.quiet && !this.options.json) this.print(text);
  }

  /** For `--check`, a rule that matches nothing is the hoped-for result. */
  private counts({ code, preexisting }: Warning): boolean {
    return !preexisting && !(this.options.check && code === 'unmatched-rule');
  }

  /** A terminal gets the file's name once. In a log, each line stands alone. */
  private warnOfFile(file: string, findings: readonly WarningGroup[]): void {
    const { isTTY } = process.stderr;
    const shown = isTTY ? findings.slice(0, Math.max(0, MOST_WARNINGS_SHOWN - this.warnings)) : findings;
    this.warnings += findings.length;
    if (this.options.quiet || shown.length === 0) return;
    const label = paint('yellow', 'warning: ', process.stderr);
    if (isTTY) this.print(file, label);
    for (const finding of shown) {
      if (isTTY) this.print(`  ${describeGroup(finding)}`);
      else this.print(`${file}: ${describeGroup(finding)}`, label);
    }
  }

  private outcomeLines(totals: Totals, total: number): string[] {
    const outcomes = Object.entries(totals.files)
      .filter(([, count]) => count > 0)
      .map(
        ([status, count]) =>
          `${numeral(count)} ${status === 'changed' && this.writesNothing ? 'would change' : status}`,
      );
    const changes = changesOf(totals);
    const { layouts, removed, fonts, colors, lostWeights } = namesIn(totals);
    return [
      `${plural(total, 'file')}: ${outcomes.join(', ')}`,
      ...(changes.length > 0
        ? [`${this.writesNothing ? 'would give' : 'changes'}: ${changes.join(', ')}`]
        : []),
      ...layouts.map((group) => `onto the layout ${lineOf(group)}`),
      ...removed.map(lineOf),
      ...[...fonts, ...colors].map((group) => `replaced with ${lineOf(group)}`),
      ...lostWeights.map(lineOf),
    ];
  }

  private remarks(totals: Totals): string[] {
    const { oldFaults } = this.triage;
    const { keptFonts, keptColors, others } = namesIn(totals);
    return [
      ...[...keptFonts, ...keptColors].map((group) => `kept ${lineOf(group)}`),
      ...others.map(lineOf),
      ...notesOnChanges(totals),
      themeOnlyNote(totals),
      formatNote(totals),
      oldFaults > 0
        ? `${plural(oldFaults, 'fault was', 'faults were')} there before this run (see --report or --json)`
        : undefined,
    ].filter((line) => line !== undefined);
  }

  private verdict(isAllChecked: boolean): string {
    const { slides, files } = this.triage;
    if (files.toLookAt === 0) {
      if (!isAllChecked) return 'no fault found in what was checked';
      return this.hasWarned || files.failed > 0 ? 'no slide to look at' : 'nothing to look at';
    }
    return `to look at: ${slides > 0 ? `${plural(slides, 'slide')} in ` : ''}${plural(files.toLookAt, 'file')}`;
  }

  private print(text: string, label = ''): void {
    process.stderr.write(`${label}${printable(text)}\n`);
  }
}

const lineOf = ({ outcome, names }: NameGroup): string => `${outcome}: ${fewOf(names, MOST_NAMES_SHOWN)}`;

function describeChanges(result: FileResult): string {
  const fonts = replacedFonts(result).flatMap((group) => group.names);
  return changesOf(result).join(', ') + (fonts.length > 0 ? `; old fonts: ${fewOf(fonts, 6)}` : '');
}
