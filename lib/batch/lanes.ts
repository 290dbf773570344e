import { rmSync } from 'node:fs';
import { DeckpipeError, messageOf } from '../errors.js';
import type { Settings } from '../pipeline/options.js';
import { toPortable } from '../pipeline/origin.js';
import { threadScript } from '../pipeline/thread-script.js';
import { failedResult, runTask, type FileResult, type FileTask } from './file-task.js';
import type { WorkerOrder } from './worker.js';

/** Works on one file at a time. */
export interface Lane {
  run(task: FileTask): Promise<FileResult>;
  /** Its one number is the share of the current file that is done. */
  readonly progress: Float64Array;
}

interface Lanes {
  readonly all: readonly Lane[];
  close(): Promise<void>;
}

/** While one file waits for the disk, the thread parses another. */
const LANES_PER_THREAD = 2;

const newProgress = (): Float64Array =>
  new Float64Array(new SharedArrayBuffer(Float64Array.BYTES_PER_ELEMENT));

/** `count` threads, of which this is one: it is warm already, and saves the memory of one worker. */
export async function openLanes(count: number, settings: Settings): Promise<Lanes> {
  const portable = toPortable(settings);
  const script = threadScript('deckpipe-worker.js');
  const alone = count <= 1 || !portable || !script;
  const ownLane = (): Lane => ({
    progress: newProgress(),
    run(task) {
      return runTask(task, {
        ...settings,
        jobs: alone ? settings.jobs : 1,
        onProgress: (done) => (this.progress[0] = done),
      });
    },
  });
  if (alone) return { all: [ownLane()], close: () => Promise.resolve() };

  const { Tinypool } = await import('tinypool');
  const pool = new Tinypool({
    filename: script.href,
    minThreads: count - 1,
    maxThreads: count - 1,
    concurrentTasksPerWorker: LANES_PER_THREAD,
    execArgv: [],
    useAtomics: false,
  });
  // A worker that dies between two files is replaced, and has no file to blame.
  pool.on('error', () => undefined);
  let closing: Promise<void> | undefined;
  const close = (): Promise<void> => (closing ??= pool.destroy());
  const stop = (): void => void close();
  settings.signal?.addEventListener('abort', stop);

  const workerLane = (): Lane => ({
    progress: newProgress(),
    async run(task) {
      const order: WorkerOrder = {
        task,
        portable,
        progress: this.progress,
      };
      try {
        return (await pool.run(order)) as FileResult;
      } catch (error) {
        await closing;
        // The worker was stopped, or died, before it could tidy up.
        if (task.temporaryPath !== undefined) rmSync(task.temporaryPath, { force: true });
        settings.signal?.throwIfAborted();
        return failedResult(
          task.input,
          new DeckpipeError('TRANSFORM_FAILED', `its worker thread died: ${messageOf(error)}`),
        );
      }
    },
  });
  return {
    all: Array.from({ length: LANES_PER_THREAD }, () => [
      ownLane(),
      ...Array.from({ length: count - 1 }, workerLane),
    ]).flat(),
    close() {
      settings.signal?.removeEventListener('abort', stop);
      return close();
    },
  };
}
