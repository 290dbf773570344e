import { DeckpipeError, messageOf } from '../../errors.js';
import { removeLeftovers } from '../io/replace-lock.js';
import { Pool, type PoolWorker } from '../threads/pool.js';
import type { Settings } from '../transform/settings.js';
import { failedResult, fileTasks, type FileResult, type FileTask } from './file-task.js';

type FileTasks = ReturnType<typeof fileTasks>;

/** Room for one file at a time, on some thread. */
export interface Slot {
  run(task: FileTask): Promise<FileResult>;
  /** Its one number is the share of the current file that is done. */
  readonly progress: Float64Array;
}

/** While one file waits for the disk, the thread rewrites another. */
const SLOTS_PER_THREAD = 2;

/** Gives `use` the slots of `threads` threads, of which this is one: it is warm already. */
export async function withSlots(
  threads: number,
  settings: Settings,
  use: (slots: readonly Slot[]) => Promise<void>,
): Promise<void> {
  const pool = Pool.forTransforms<FileTasks>(threads - 1, settings);
  if (pool.workers.length === 0) return use([slotOf(fileTasks(settings).rewriteFile)]);

  const runners = [
    ...pool.workers.map((worker) => onWorker(worker, settings.signal)),
    fileTasks({ ...settings, jobs: 1 }).rewriteFile,
  ];
  const stop = (): void => void pool.close();
  settings.signal?.addEventListener('abort', stop);
  try {
    await use(Array.from({ length: SLOTS_PER_THREAD }, () => runners.map(slotOf)).flat());
  } finally {
    settings.signal?.removeEventListener('abort', stop);
    await pool.close();
  }
}

function slotOf(rewriteFile: FileTasks['rewriteFile']): Slot {
  const progress = new Float64Array(new SharedArrayBuffer(Float64Array.BYTES_PER_ELEMENT));
  return { progress, run: (task) => rewriteFile(task, progress) };
}

function onWorker(worker: PoolWorker<FileTasks>, signal: AbortSignal | undefined): FileTasks['rewriteFile'] {
  return async (task, progress) => {
    try {
      return await worker.run('rewriteFile', task, progress);
    } catch (error) {
      // The worker was stopped, or died, before it could tidy up.
      if (task.temporaryPath !== undefined) removeLeftovers(task.temporaryPath, task.output ?? undefined);
      signal?.throwIfAborted();
      const failure = new DeckpipeError('TRANSFORM_FAILED', `its worker thread died: ${messageOf(error)}`);
      return failedResult(task.input, failure);
    }
  };
}
