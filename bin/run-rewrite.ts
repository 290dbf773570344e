import { closeSync, openSync } from 'node:fs';
import { devNull } from 'node:os';
import { checkedResult, emptyResult, failedResult } from '../lib/engine/batch/file-task.js';
import { findInputs, pathOf, type FoundInput } from '../lib/engine/batch/find-inputs.js';
import { fileIdentity, statOf } from '../lib/engine/io/file-status.js';
import type { RuleFiles } from '../lib/engine/io/rule-files.js';
import { ruleFilesOf, settle } from '../lib/engine/transform/settings.js';
import { usageError } from '../lib/errors.js';
import {
  DeckpipeError,
  rewrite,
  rewriteAll,
  type BatchInput,
  type BatchOptions,
  type FileResult,
  type TransformDefinition,
} from '../lib/index.js';
import { didYouMean } from '../lib/wording/nearest.js';
import type { Review } from '../review/review.js';
import { EXIT, isClosedPipe } from './exit-status.js';
import { checksResults, type Options } from './options.js';
import { Reporter, type Totals } from './reporter.js';
import { withPage } from './review-page.js';
import { STDIO } from './run-options.js';
import type { Signals } from './signals.js';

const CHOICES = '-o FILE, --out-dir DIR, --in-place, --dry-run or --check';

export async function runRewrite(
  inputs: BatchInput[],
  transforms: readonly TransformDefinition[],
  options: Options,
  run: BatchOptions,
  signals: Signals,
): Promise<number> {
  const { output, outDir, inPlace, backup, skipExisting, check } = options;
  const dryRun = check === true || options.dryRun === true;
  if ([output !== undefined, outDir !== undefined, inPlace].filter(Boolean).length > 1) {
    throw usageError('-o, --out-dir and --in-place exclude each other.');
  }
  if (check && transforms.length === 0) {
    throw usageError('--check needs a transform to check for, such as --font.');
  }
  const toBatch = outDir !== undefined || inPlace === true;
  if (inputs[0] === STDIO && toBatch) {
    throw usageError('stdin has no name to write to. Use -o FILE, or let the result go to stdout.');
  }

  const [first = ''] = inputs;
  const isOneFile =
    inputs.length === 1 && (first === STDIO || statOf(pathOf(first))?.isDirectory() === false);
  const toStdout = !dryRun && !toBatch && isStdout(output ?? STDIO);
  const reporter = new Reporter(options, toStdout ? process.stderr : process.stdout);
  const onProgress = reporter.bar.update;

  async function work(review?: Review): Promise<number> {
    const runner = review ?? { rewrite, rewriteAll };
    let totals: Totals;
    if (toBatch || (dryRun && !isOneFile)) {
      const destination = { outDir, inPlace, backup, skipExisting, checkExisting: options.strict, dryRun };
      totals = await runner.rewriteAll(inputs, transforms, {
        ...run,
        ...destination,
        onProgress,
        onResult: reporter.result,
      });
    } else {
      const input = onlyInput(inputs, ruleFilesOf(transforms, run));
      const result = await rewriteSingle(
        runner,
        input,
        transforms,
        { ...options, dryRun },
        { ...run, onProgress },
      );
      review?.complete(result, dryRun ? 'dry-run' : 'rewrite');
      reporter.result(result);
      const files = { changed: 0, unchanged: 0, skipped: 0, failed: 0, [result.status]: 1 };
      totals = { ...result, warnings: [], files };
    }
    reporter.finish(totals, transforms);
    if (review && toStdout) await releaseStdout();
    // LibreOffice must be stopped too.
    if (review) signals.catch();
    if (totals.files.failed > 0) return EXIT.failed;
    if (check && totals.files.changed > 0) return EXIT.wouldChange;
    return options.strict && reporter.hasWarned ? EXIT.warned : EXIT.done;
  }
  return withPage(options, run, transforms, reporter, work).finally(() => reporter.bar.clear());
}

/** Also by a name such as /dev/stdout. Of a terminal or /dev/null, it does not matter what else goes there. */
function isStdout(output: string): boolean {
  if (output === STDIO) return true;
  const identity = statOf(output)?.isCharacterDevice() ? undefined : fileIdentity(output);
  return identity !== undefined && identity === fileIdentity(process.stdout.fd);
}

/** So that the next command in the pipe need not wait for the pictures. Node itself never closes its stdout. */
async function releaseStdout(): Promise<void> {
  await new Promise((written) => process.stdout.write('', written));
  closeSync(process.stdout.fd);
  // It takes the number that has come free, which no other file may get.
  openSync(devNull, 'w');
}

function onlyInput(inputs: BatchInput[], ruleFiles: RuleFiles): FoundInput {
  const all = findInputs(inputs).found;
  // Alone, a rule file goes on to be refused by name.
  const found = all.length > 1 ? all.filter(({ path }) => !ruleFiles.has(path)) : all;
  const [first] = found;
  if (first && found.length === 1) return first;
  const named = pathOf(inputs[0] ?? '');
  const hint = statOf(named) ? '' : `there is no "${named}".${didYouMean(named, ['inspect'])} `;
  throw usageError(
    `${hint}${found.length} inputs cannot go to one output. Use --out-dir DIR, --in-place, --dry-run or --check.`,
  );
}

async function rewriteSingle(
  runner: Pick<Review, 'rewrite'>,
  { path: input, error: unreadable }: FoundInput,
  transforms: readonly TransformDefinition[],
  options: Options,
  run: BatchOptions,
): Promise<FileResult> {
  const output = options.dryRun ? null : (options.output ?? STDIO);
  if (options.backup) throw usageError('--backup goes with --in-place.');
  if (options.output === undefined && output === STDIO && process.stdout.isTTY) {
    throw usageError(`say where the result goes: ${CHOICES}. Or pipe it on.`);
  }
  const toStdout = output !== null && isStdout(output);
  if (output !== null && !toStdout) {
    const existing = statOf(output);
    if (existing?.isDirectory() ?? /(^|[/\\])$/.test(output)) {
      throw usageError(`-o needs a file's name. For the folder "${output}", use --out-dir.`);
    }
    // Being there already must not make a rule file pass for a result.
    ruleFilesOf(transforms, run).refuseAsOutput(output);
    if (existing && options.skipExisting) {
      return checksResults(options)
        ? checkedResult(input, output, settle(transforms, run))
        : emptyResult(input, output, 'skipped');
    }
  }
  if (unreadable) return failedResult(input, unreadable);
  try {
    const source = input === STDIO ? process.stdin : input;
    const report = await runner.rewrite(source, toStdout ? process.stdout : output, transforms, run);
    return { input, output, ...report };
  } catch (error) {
    run.signal?.throwIfAborted();
    if (isClosedPipe(error) || (error instanceof DeckpipeError && error.code === 'USAGE')) throw error;
    return failedResult(input, error);
  }
}
