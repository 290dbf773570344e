// The entry point of a worker thread.
import type { Settings } from '../pipeline/options.js';
import { fromPortable, type PortableSettings } from '../pipeline/origin.js';
import { runTask, type FileResult, type FileTask } from './file-task.js';

export interface WorkerOrder {
  readonly task: FileTask;
  readonly portable: PortableSettings;
  /** Shared memory; its one number is the share of the file that is done. */
  readonly progress: Float64Array;
}

// The pool would wait forever for a thread that a plugin has ended.
process.exit = () => {
  throw new Error('it called process.exit()');
};

/** A worker serves one batch, so its transforms are made once. */
let settings: Promise<Settings> | undefined;

export default async function work({ task, portable, progress }: WorkerOrder): Promise<FileResult> {
  settings ??= fromPortable(portable);
  return runTask(task, { ...(await settings), onProgress: (done) => (progress[0] = done) });
}
