import { fileFailure, usageError } from '../../errors.js';
import { sum } from '../../sum.js';
import { review } from '../file/rewrite.js';
import { temporaryPathFor } from '../io/temporary-files.js';
import type { TransformDefinition } from '../transform/definition.js';
import { ReportBuilder } from '../transform/report-builder.js';
import type { Report } from '../transform/report.js';
import { checkOptions, ruleFilesOf, settle, type RewriteOptions } from '../transform/settings.js';
import { emptyResult, failedResult, type FileResult } from './file-task.js';
import { findInputs, type BatchInput } from './find-inputs.js';
import { checkDestination, planFiles, type Destination, type PlannedFile } from './plan.js';
import { withSlots, type Slot } from './slots.js';

export interface BatchOptions extends RewriteOptions, Destination {
  /** Called for each input, in the order of the inputs. */
  onResult?: (result: FileResult) => void;
  /** @internal Called for each old binary or OpenDocument file that a search leaves out. */
  onLeftOut?: (path: string) => void;
  /** @internal In place: where to keep an input whose slides may be drawn as they were. */
  originalPathFor?: (input: string) => string;
}

/** Sums over the files. `warnings` are those about the run as a whole; a file's own go to `onResult`. */
export interface BatchReport extends Omit<Report, 'status'> {
  files: Record<FileResult['status'], number>;
  failures: FileResult[];
}

const PROGRESS_INTERVAL_MS = 100;
/** Opening, syncing and renaming a file take about as long as this many of its bytes. */
const FILE_OVERHEAD = 20_000;

/** Rewrites files, folders and patterns. It rejects for wrong options or an abort, never for a bad file. */
export async function rewriteAll(
  inputs: readonly BatchInput[],
  transforms: readonly TransformDefinition[],
  options: BatchOptions,
): Promise<BatchReport> {
  if (!Array.isArray(inputs)) throw usageError('the inputs must be an array of paths.');
  checkDestination(options);
  const settings = settle(transforms, options);
  const { found, warnings, lookalikes } = findInputs(inputs, options.outDir);
  const plan = planFiles(found, options, ruleFilesOf(transforms, options));
  await checkOptions(settings);
  for (const path of lookalikes) options.onLeftOut?.(path);

  const report = new ReportBuilder();
  const files = { changed: 0, unchanged: 0, skipped: 0, failed: 0 };
  const failures: FileResult[] = [];
  function deliver(result: FileResult): void {
    files[result.status]++;
    report.addReport(result);
    if (result.error) failures.push(result);
    options.onResult?.(result);
  }
  const threads = Math.min(settings.jobs, plan.filter(({ skip }) => !skip).length);
  await withSlots(threads, settings, (slots) => runPlan(plan, slots, options, deliver));
  const { counts, details, records } = report.build(false);
  const reviews = files.changed + files.unchanged > 0 ? review(transforms, { details, records }) : [];
  return { files, counts, details, records, warnings: [...warnings, ...reviews], failures };
}

async function runPlan(
  plan: readonly PlannedFile[],
  slots: readonly Slot[],
  options: BatchOptions,
  deliver: (result: FileResult) => void,
): Promise<void> {
  const weightOf = (file: PlannedFile): number => (file.skip ? 0 : file.size + FILE_OVERHEAD);
  const total = sum(plan.map(weightOf)) || 1;
  const underWay = new Map<Slot, number>();
  const early = new Map<number, FileResult>();
  let finished = 0;
  let delivered = 0;
  let taken = 0;

  function reportProgress(): void {
    const started = sum([...underWay].map(([slot, weight]) => weight * (slot.progress[0] ?? 0)));
    options.onProgress?.((finished + started) / total);
  }

  async function work(slot: Slot): Promise<void> {
    for (let index = taken++, file; (file = plan[index]); index = taken++) {
      options.signal?.throwIfAborted();
      slot.progress[0] = 0;
      underWay.set(slot, weightOf(file));
      early.set(index, await runFile(file, slot, options));
      underWay.delete(slot);
      finished += weightOf(file);
      for (let result; (result = early.get(delivered));) {
        early.delete(delivered++);
        deliver(result);
      }
    }
  }

  const timer = options.onProgress && setInterval(reportProgress, PROGRESS_INTERVAL_MS);
  // Every slot must have tidied up before a failure is passed on.
  const outcomes = await Promise.allSettled(
    slots.map((slot) => work(slot).finally(() => (taken = plan.length))),
  );
  clearInterval(timer);
  for (const outcome of outcomes) if (outcome.status === 'rejected') throw outcome.reason;
  reportProgress();
}

async function runFile(
  { input, output, skip, onlyChecks, holdsRules, error }: PlannedFile,
  slot: Slot,
  options: BatchOptions,
): Promise<FileResult> {
  if (error) return failedResult(input, error);
  if (holdsRules) {
    const notes = [{ message: 'passed over, as this run reads its rules from it' }];
    return { ...emptyResult(input, null, 'skipped'), notes };
  }
  if (skip) return emptyResult(input, options.skipExisting ? output : null, 'skipped');
  if (onlyChecks) return slot.run({ input, output, onlyChecks });
  if (options.dryRun || output === null) return slot.run({ input, output: null });
  const { inPlace, backup, originalPathFor } = options;
  let paths;
  try {
    paths = {
      temporaryPath: temporaryPathFor(output),
      originalPath: inPlace ? originalPathFor?.(input) : undefined,
    };
  } catch (cause) {
    return failedResult(input, fileFailure('WRITE_FAILED', output, cause));
  }
  return slot.run({ input, output, ...paths, inPlace, backup });
}
