import { rmSync } from 'node:fs';
import { DeckpipeError, messageOf } from '../errors.js';
import type { RewriteOptions, Settings } from '../pipeline/options.js';
import type { TransformOrigin } from '../pipeline/transform.js';
import { failedResult, runTask, type FileResult, type FileTask } from './file-task.js';
import type { WorkerOrder } from './worker.js';

/** Works on one file at a time. */
export interface Lane {
  run(task: FileTask): Promise<FileResult>;
  /** Its one number is the share of the current file that is done. */
  readonly progress: Float64Array;
}

export interface Lanes {
  readonly all: readonly Lane[];
  close(): Promise<void>;
}

const newProgress = (): Float64Array =>
  new Float64Array(new SharedArrayBuffer(Float64Array.BYTES_PER_ELEMENT));

/** This thread is the first lane: it is warm already, and saves the memory of one worker. */
export async function openLanes(count: number, settings: Settings, options: RewriteOptions): Promise<Lanes> {
  const progress = newProgress();
  const own: Lane = {
    progress,
    run: (task) => runTask(task, { ...settings, onProgress: (done) => (progress[0] = done) }),
  };
  const origins = originsOf(settings);
  if (count <= 1 || !origins) return { all: [own], close: () => Promise.resolve() };

  const { Tinypool } = await import('tinypool');
  const filename = new URL('./worker.js', import.meta.url).href;
  const pool = new Tinypool({
    filename,
    minThreads: count - 1,
    maxThreads: count - 1,
    execArgv: [],
    useAtomics: false,
  });
  // A worker that dies between two files is replaced, and has no file to blame.
  pool.on('error', () => undefined);
  let closing: Promise<void> | undefined;
  const close = (): Promise<void> => (closing ??= pool.destroy());
  const stop = (): void => void close();
  settings.signal?.addEventListener('abort', stop);

  const { slides, parts, level, dropSignature, limits } = options;
  const workerLane = (): Lane => ({
    progress: newProgress(),
    async run(task) {
      const order: WorkerOrder = {
        task,
        origins,
        options: { slides, parts, level, dropSignature, limits },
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
    all: [own, ...Array.from({ length: count - 1 }, workerLane)],
    close() {
      settings.signal?.removeEventListener('abort', stop);
      return close();
    },
  };
}

function originsOf({ transforms }: Settings): TransformOrigin[] | undefined {
  const origins = transforms.flatMap(({ origin }) => origin ?? []);
  try {
    return origins.length === transforms.length ? structuredClone(origins) : undefined;
  } catch {
    // Options that hold a function cannot be sent to another thread.
    return undefined;
  }
}
