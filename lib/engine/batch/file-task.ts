import { DeckpipeError, messageOf, type ErrorCode } from '../../errors.js';
import { finding } from '../../findings/finding.js';
import { rewriteOne, type FileOptions } from '../file/rewrite.js';
import { statOf } from '../io/file-status.js';
import { warningOf, type Report } from '../transform/report.js';
import type { Settings } from '../transform/settings.js';

/** What became of one input. `--json` prints this. */
export interface FileResult extends Omit<Report, 'status'> {
  input: string;
  /** Null if nothing was, or was to be, written. */
  output: string | null;
  status: Report['status'] | 'skipped' | 'failed';
  error?: { code: ErrorCode; message: string; part?: string };
}

/** Plain data, so that it can be sent to a worker thread. */
export interface FileTask extends FileOptions {
  readonly input: string;
  readonly output: string | null;
  /** Set if the output exists, and is only to be checked. */
  readonly onlyChecks?: boolean;
}

export function emptyResult(input: string, output: string | null, status: FileResult['status']): FileResult {
  return { input, output, status, counts: {}, details: {}, records: {}, warnings: [] };
}

export function failedResult(input: string, cause: unknown): FileResult {
  const { code, message, part } =
    cause instanceof DeckpipeError
      ? cause
      : new DeckpipeError('INTERNAL', `unexpected failure: ${messageOf(cause)}`);
  return {
    ...emptyResult(input, null, 'failed'),
    error: { code, message, ...(part !== undefined && { part }) },
  };
}

/** For an input that is skipped: its warnings are what the run's check finds in the result that exists. */
export async function checkedResult(input: string, output: string, settings: Settings): Promise<FileResult> {
  const skipped = emptyResult(input, output, 'skipped');
  const check = settings.transforms.find(({ name }) => name === 'checkResult');
  if (!check) return skipped;
  // What came through a pipe cannot be read again.
  const madeFrom = { input: statOf(input)?.isFile() ? input : undefined, transforms: settings.transforms };
  // Other threads would know nothing of the input.
  const reading = {
    ...settings,
    transforms: [check],
    madeFrom,
    dropSignature: true,
    embedded: false,
    jobs: 1,
  };
  try {
    const { warnings } = await rewriteOne(output, null, reading);
    const faults = warnings.filter(({ transform }) => transform === check.name);
    // Without the input, no fault is known to be an old one.
    if (madeFrom.input === undefined) for (const fault of faults) delete fault.preexisting;
    return { ...skipped, warnings: faults };
  } catch (error) {
    settings.signal?.throwIfAborted();
    const unread = finding('result-unread/existing', { cause: messageOf(error) });
    return { ...skipped, warnings: [warningOf(unread)] };
  }
}

/** What a worker thread does for a batch. `progress` is shared memory for the share of the file that is done. */
export function fileTasks(settings: Settings) {
  return {
    /** Rejects only when the run is aborted: one bad file never stops the rest. */
    rewriteFile: async (task: FileTask, progress: Float64Array): Promise<FileResult> => {
      const { input, output } = task;
      const onProgress = (done: number): number => (progress[0] = done);
      if (task.onlyChecks && output !== null) {
        return checkedResult(input, output, { ...settings, onProgress });
      }
      try {
        return { input, output, ...(await rewriteOne(input, output, { ...settings, onProgress }, task)) };
      } catch (error) {
        settings.signal?.throwIfAborted();
        return failedResult(input, error);
      }
    },
  };
}
