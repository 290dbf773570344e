import { DeckpipeError, messageOf, type ErrorCode } from '../../errors.js';
import { rewriteOne, type FileOptions } from '../file/rewrite.js';
import type { Report } from '../transform/report.js';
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

/** What a worker thread does for a batch. `progress` is shared memory for the share of the file that is done. */
export function fileTasks(settings: Settings) {
  return {
    /** Rejects only when the run is aborted: one bad file never stops the rest. */
    rewriteFile: async (task: FileTask, progress: Float64Array): Promise<FileResult> => {
      const { input, output } = task;
      const onProgress = (done: number): number => (progress[0] = done);
      try {
        return { input, output, ...(await rewriteOne(input, output, { ...settings, onProgress }, task)) };
      } catch (error) {
        settings.signal?.throwIfAborted();
        return failedResult(input, error);
      }
    },
  };
}
