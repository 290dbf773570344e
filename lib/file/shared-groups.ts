// Shares the groups of one big file among threads. Workers only ever save time: a group on which one fails is done
// again by the main thread, which then meets the error itself, in its proper order.
import { setImmediate } from 'node:timers/promises';
import { descriptorSource, type ByteSource } from '../io/byte-source.js';
import { Pool, type PoolWorker } from '../threads/pool.js';
import type { Settings } from '../transform/settings.js';
import type { ZipEntry } from '../zip/entry.js';
import { PreparedPackage, type GroupResult } from './prepared-package.js';

/** Below this, the file is done before a thread is up. */
const LEAST_ENTRIES = 1000;
/** Past this, the thread that writes the zip sets the pace. */
const MOST_WORKERS = 3;
/** Enough that a worker does not run dry while the main thread is busy. */
const GROUPS_PER_WORKER = 4;
/** How many groups may be done before their turn, which bounds the memory. */
const MOST_AHEAD = 32;

type GroupTasks = ReturnType<typeof groupTasks>;

/** What a worker thread does for one big file. */
export function groupTasks(settings: Settings) {
  let prepared: PreparedPackage | undefined;
  return {
    async openPackage(descriptor: number, entries: readonly ZipEntry[]): Promise<void> {
      prepared = await PreparedPackage.open(descriptorSource(descriptor), entries, settings);
    },
    rewriteGroup(index: number, keepOutput: boolean): Promise<GroupResult | undefined> {
      const result = prepared && attempt(prepared, index, keepOutput);
      // A view would take its whole buffer along.
      const packed = result?.packed.map((part) => part && { ...part, data: new Uint8Array(part.data) }) ?? [];
      return Promise.resolve(result && { ...result, packed });
    },
  };
}

/** Undefined for a group that is left to the main thread. */
function attempt(prepared: PreparedPackage, index: number, keepOutput: boolean): GroupResult | undefined {
  const group = prepared.groups[index];
  try {
    return group && !prepared.largePartOf(group) ? prepared.rewriteSmall(group, keepOutput) : undefined;
  } catch {
    return undefined;
  }
}

export class SharedGroups {
  private pool: Pool<GroupTasks> | undefined;
  /** A worker is in here once for each further group that it can take. */
  private readonly free: PoolWorker<GroupTasks>[] = [];
  private readonly results = new Map<number, GroupResult | undefined>();
  private taken = 0;
  private takeableEnd = 0;
  private wake: (() => void) | undefined;

  constructor(private readonly keepOutput: boolean) {}

  /** Call it as early as can be, so that the workers start up while this thread reads the index. */
  start({ descriptor }: ByteSource, entryCount: number, settings: Settings): void {
    const { transforms, jobs } = settings;
    const mayShare = transforms.length > 0 && transforms.every(({ origin }) => origin?.partsAreIndependent);
    if (!mayShare || entryCount < LEAST_ENTRIES || descriptor === undefined) return;
    this.pool = new Pool(Math.min(jobs - 1, MOST_WORKERS), settings);
    for (const worker of this.pool.workers) worker.start();
  }

  open({ descriptor }: ByteSource, entries: readonly ZipEntry[]): void {
    if (!this.pool || descriptor === undefined) return;
    for (const worker of this.pool.workers) {
      worker.run('openPackage', descriptor, entries).then(
        () => this.offer(...Array.from({ length: GROUPS_PER_WORKER }, () => worker)),
        () => undefined,
      );
    }
  }

  /** Call it for each group in turn. While a worker is still at this one, it works ahead. */
  async resultOf(prepared: PreparedPackage, index: number): Promise<GroupResult | undefined> {
    if (!this.pool?.workers.length) return undefined;
    this.takeableEnd = Math.min(index + MOST_AHEAD, prepared.groups.length);
    this.offer();
    while (!this.results.has(index)) {
      if (this.taken < this.takeableEnd) {
        const own = this.taken++;
        this.results.set(own, attempt(prepared, own, this.keepOutput));
        if (own !== index) await setImmediate();
      } else {
        await new Promise<void>((resolve) => (this.wake = resolve));
      }
    }
    const result = this.results.get(index);
    this.results.delete(index);
    return result;
  }

  /** Workers read the input's descriptor, so this comes before it is closed. */
  async close(): Promise<void> {
    await this.pool?.close();
  }

  private offer(...workers: PoolWorker<GroupTasks>[]): void {
    this.free.push(...workers);
    for (let worker; this.taken < this.takeableEnd && (worker = this.free.shift());) {
      void this.send(worker, this.taken++);
    }
  }

  private async send(worker: PoolWorker<GroupTasks>, index: number): Promise<void> {
    try {
      this.results.set(index, await worker.run('rewriteGroup', index, this.keepOutput));
      this.offer(worker);
    } catch {
      this.results.set(index, undefined);
    }
    this.wake?.();
  }
}
