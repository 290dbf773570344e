// Shares the stretches of one big file among threads. Helpers only ever save time: a stretch on which one
// fails is done again by the main thread, which then meets the error itself, in its proper order.
import { Worker } from 'node:worker_threads';
import type { ByteSource } from '../io/byte-source.js';
import type { Settings } from './options.js';
import { toPortable, type PortableSettings } from './origin.js';
import type { PackageRun, StretchResult } from './package-run.js';
import { threadScript } from './thread-script.js';

/** Places in the shared counters. */
export const CLAIMED = 0;
export const WRITTEN = 1;
export const KEEP_OUTPUT = 2;
/** How many stretches may be done before their turn, which bounds the memory. */
export const MOST_AHEAD = 32;

/** Below this, the file is done before a thread is up. */
const LEAST_ENTRIES = 1000;
/** Past this, the thread that writes the zip sets the pace. */
const MOST_HELPERS = 3;

/** A third of V8's default: what a part allocates dies with it. */
const HELPER_MEMORY = { maxYoungGenerationSizeMb: 16 };

export interface HelperData {
  readonly descriptor: number;
  readonly settings: PortableSettings;
  readonly counters: Int32Array;
}

export type HelperMessage = [index: number, result: StretchResult | undefined];

/** Undefined for a stretch that is left to the main thread. */
export function attempt(run: PackageRun, index: number, keepOutput: boolean): StretchResult | undefined {
  const stretch = run.stretches[index];
  try {
    return stretch && !run.largePartOf(stretch) ? run.rewriteSmall(stretch, keepOutput) : undefined;
  } catch {
    return undefined;
  }
}

export class Crew {
  private readonly counters = new Int32Array(new SharedArrayBuffer(3 * Int32Array.BYTES_PER_ELEMENT));
  private readonly results = new Map<number, StretchResult | undefined>();
  private workers: Worker[] = [];
  private broken = false;
  private wake: (() => void) | undefined;

  /** Called as early as can be, so that the helpers start up while this thread reads the index. */
  hire({ descriptor }: ByteSource, entryCount: number, own: Settings, keepOutput: boolean): void {
    if (entryCount < LEAST_ENTRIES || descriptor === undefined) return;
    const settings = toPortable(own);
    const script = threadScript('deckpipe-helper.js');
    if (
      !script ||
      !settings?.origins.length ||
      !settings.origins.every(({ partsAreIndependent }) => partsAreIndependent)
    ) {
      return;
    }
    this.counters[KEEP_OUTPUT] = Number(keepOutput);
    const workerData: HelperData = { descriptor, settings, counters: this.counters };
    this.workers = Array.from({ length: Math.min(own.jobs - 1, MOST_HELPERS) }, () =>
      new Worker(script, {
        workerData,
        execArgv: [],
        resourceLimits: HELPER_MEMORY,
      })
        .on('message', ([index, result]: HelperMessage) => {
          this.results.set(index, result);
          this.wake?.();
        })
        .on('error', () => {
          this.broken = true;
          this.wake?.();
        }),
    );
  }

  /** Call it for each stretch in turn. While a helper is still at this one, it works ahead. */
  async resultOf(run: PackageRun, index: number): Promise<StretchResult | undefined> {
    if (this.workers.length === 0) return undefined;
    Atomics.store(this.counters, WRITTEN, index);
    Atomics.notify(this.counters, WRITTEN);
    while (!this.results.has(index) && !this.broken) {
      if (Atomics.load(this.counters, CLAIMED) < Math.min(index + MOST_AHEAD, run.stretches.length)) {
        const claimed = Atomics.add(this.counters, CLAIMED, 1);
        this.results.set(claimed, attempt(run, claimed, this.counters[KEEP_OUTPUT] === 1));
        if (claimed !== index) await new Promise(setImmediate);
      } else {
        await new Promise<void>((resolve) => (this.wake = resolve));
      }
    }
    const result = this.results.get(index);
    this.results.delete(index);
    return result;
  }

  /** They read the input's descriptor, so this comes before it is closed. */
  async dismiss(): Promise<void> {
    await Promise.all(this.workers.splice(0).map((worker) => worker.terminate()));
  }
}
