// The entry point of a worker thread.
import { settle, type RewriteOptions, type Settings } from '../pipeline/options.js';
import type { TransformOrigin } from '../pipeline/transform.js';
import { runTask, type FileResult, type FileTask } from './file-task.js';
import { recreate } from './plugin.js';

export interface WorkerOrder {
  readonly task: FileTask;
  readonly origins: readonly TransformOrigin[];
  readonly options: RewriteOptions;
  /** Shared memory; its one number is the share of the file that is done. */
  readonly progress: Float64Array;
}

/** A worker serves one batch, so its transforms are made once. */
let settings: Promise<Settings> | undefined;

export default async function work({ task, origins, options, progress }: WorkerOrder): Promise<FileResult> {
  settings ??= Promise.all(origins.map(recreate)).then((transforms) => settle(transforms, options));
  return runTask(task, { ...(await settings), onProgress: (done) => (progress[0] = done) });
}
