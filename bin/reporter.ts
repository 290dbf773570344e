import type { Writable } from 'node:stream';
import type { BatchReport, FileResult, Warning } from '../lib/index.js';
import type { Options } from './options.js';
import { ProgressBar } from './progress-bar.js';
import { fewOf, jsonLine, paint, plural, printable } from './terminal.js';

/** On a terminal, more than this would scroll the summary away. A log gets them all. */
const MOST_WARNINGS_SHOWN = 20;

const NOTES: [transform: string, group: string, label: string][] = [
  ['rewriteFonts', 'replaced', 'fonts replaced'],
  ['rewriteFonts', 'spared', 'fonts spared'],
  ['rewriteFonts', 'removedEmbedded', 'embedded fonts removed'],
  ['applyAutofit', 'estimatedFonts', 'widths estimated (give the fonts with --font-dir)'],
];

export type Totals = Omit<BatchReport, 'failures'>;

/** Tells the user what happens: as lines of JSON, or in words on stderr. */
export class Reporter {
  readonly bar: ProgressBar;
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
    if (json) this.jsonStream.write(jsonLine(result));
    // Where the JSON goes to stderr, nothing else may.
    if (result.error && !(json && this.jsonStream === process.stderr)) {
      this.print(
        `${result.input}: ${result.error.message} [${result.error.code}]`,
        paint('red', 'deckpipe: ', process.stderr),
      );
    }
    if (json) return;
    if (this.writesNothing && result.status === 'changed') {
      this.say(`${result.input}: would change (${describeChanges(result)})`);
    }
    for (const warning of result.warnings) this.warn(warning, `${result.input}: `);
  };

  finish({ files, counts, details, warnings }: Totals): void {
    this.bar.clear();
    const hidden = process.stderr.isTTY ? this.warnings - MOST_WARNINGS_SHOWN : 0;
    if (hidden > 0) this.say(`... and ${plural(hidden, 'more warning')}; --json or 2>FILE gives them all`);
    this.warnings = 0;
    for (const warning of warnings) this.warn(warning);
    if (this.options.json || files.changed + files.unchanged + files.skipped === 0) return;

    const outcomes = Object.entries(files).filter(([, count]) => count > 0);
    const words = outcomes.map(
      ([status, count]) => `${count} ${status === 'changed' && this.writesNothing ? 'would change' : status}`,
    );
    const total = outcomes.reduce((sum, [, count]) => sum + count, 0);
    const changes = Object.entries(counts).map(([name, count]) => `${name} ${count}`);
    // In a pipe or a script, success is silent; what needs a look is not.
    if (process.stderr.isTTY || total > 1) {
      this.say(
        `${plural(total, 'file')}: ${words.join(', ')}${changes.length > 0 ? ` (${changes.join(', ')})` : ''}`,
      );
    }
    for (const [transform, group, label] of NOTES) {
      const names = Object.keys(details[transform]?.[group] ?? {});
      if (names.length > 0 && (process.stderr.isTTY || group !== 'replaced')) {
        this.say(`${label}: ${fewOf(names, 12)}`);
      }
    }
  }

  warn({ message }: Warning, where = ''): void {
    if (++this.warnings > MOST_WARNINGS_SHOWN && process.stderr.isTTY) return;
    if (!this.options.quiet) this.print(where + message, paint('yellow', 'warning: ', process.stderr));
  }

  private say(text: string): void {
    if (!this.options.quiet) this.print(text);
  }

  private print(text: string, label = ''): void {
    process.stderr.write(`${label}${printable(text)}\n`);
  }
}

function describeChanges({ counts, details }: FileResult): string {
  const replaced = Object.keys(details.rewriteFonts?.replaced ?? {});
  const changes = Object.entries(counts).filter(([, count]) => count > 0);
  return changes
    .map(
      ([name, count]) =>
        `${name} ${count}${name === 'rewriteFonts' && replaced.length > 0 ? `: ${fewOf(replaced, 6)}` : ''}`,
    )
    .join('; ');
}
