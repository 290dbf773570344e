// Shares the groups of one big file among threads. Workers only ever save time: a group on which one fails is done
// again by the main thread, which then meets the error itself, in its proper order.
import { setImmediate } from 'node:timers/promises';
import { descriptorSource } from '../io/byte-source.js';
import { Pool, type PoolWorker } from '../threads/pool.js';
import type { Settings } from '../transform/settings.js';
import type { ZipEntry } from '../zip/entry.js';
import { GROUPS_PER_WORKER, MOST_AHEAD, type GroupThreads } from './group-threads.js';
import { PreparedPackage, type GroupResult } from './prepared-package.js';

/** Past this, the thread that writes the zip sets the pace. */
const MOST_WORKERS = 3;

type GroupTasks = ReturnType<typeof groupTasks>;

/** What a worker thread does for one big file. */
export function groupTasks(settings: Settings) {
  let prepared: PreparedPackage | undefined;
  return {
    async openPackage(descriptor: number, entries: readonly ZipEntry[], keepOutput: boolean): Promise<void> {
      prepared = await PreparedPackage.open(descriptorSource(descriptor), entries, settings, keepOutput);
    },
    async rewriteGroup(index: number, keepOutput: boolean): Promise<GroupResult | undefined> {
      return prepared && attempt(prepared, index, keepOutput);
    },
  };
}

/** Undefined for a group that is left to the main thread. */
async function attempt(
  prepared: PreparedPackage,
  index: number,
  keepOutput: boolean,
): Promise<GroupResult | undefined> {
  const group = prepared.groups[index];
  try {
    return group && !prepared.largePartOf(group) ? await prepared.rewriteSmall(group, keepOutput) : undefined;
  } catch {
    return undefined;
  }
}

export class SharedGroups implements GroupThreads {
  private readonly pool: Pool<GroupTasks>;
  /** A worker is in here once for each further group that it can take. */
  private readonly free: PoolWorker<GroupTasks>[] = [];
  private readonly results = new Map<number, GroupResult | undefined>();
  private taken = 0;
  private takeableEnd = 0;
  private wake: (() => void) | undefined;

  constructor(
    private readonly descriptor: number,
    settings: Settings,
    private readonly keepOutput: boolean,
  ) {
    this.pool = Pool.forTransforms(Math.min(settings.jobs - 1, MOST_WORKERS), settings);
    this.pool.warmUp();
  }

  open(entries: readonly ZipEntry[]): void {
    for (const worker of this.pool.workers) {
      worker.run('openPackage', this.descriptor, entries, this.keepOutput).then(
        () => this.offer(...Array.from({ length: GROUPS_PER_WORKER }, () => worker)),
        () => undefined,
      );
    }
  }

  async resultOf(prepared: PreparedPackage, index: number): Promise<GroupResult | undefined> {
    if (this.pool.workers.length === 0) return undefined;
    this.takeableEnd = Math.min(index + MOST_AHEAD, prepared.groups.length);
    this.offer();
    while (!this.results.has(index)) {
      if (this.taken < this.takeableEnd) {
        const own = this.taken++;
        this.results.set(own, await attempt(prepared, own, this.keepOutput));
        if (own !== index) await setImmediate();
      } else {
        await new Promise<void>((resolve) => (this.wake = resolve));
      }
    }
    const result = this.results.get(index);
    this.results.delete(index);
    return result;
  }

  close(): Promise<void> {
    return this.pool.close();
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
