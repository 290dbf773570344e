// The main thread edits the groups of one big file, in order, and a worker deflates them. That worker runs no
// transform, so it serves any, and has nothing to load or warm up.
import { Pool } from '../threads/pool.js';
import { yieldIfDue } from '../yield.js';
import { deflateSeries } from '../zip/deflate.js';
import { GROUPS_PER_WORKER, MOST_AHEAD, type GroupThreads } from './group-threads.js';
import { GROUP_BYTES, type Group, type GroupResult, type PreparedPackage } from './prepared-package.js';
import { SharedArena } from './shared-arena.js';

export class PipelinedGroups implements GroupThreads {
  private readonly pool = Pool.forDeflating();
  /** One for each further group that the worker can take. */
  private readonly arenas = Array.from(
    { length: GROUPS_PER_WORKER * this.pool.workers.length },
    () => new SharedArena(2 * GROUP_BYTES),
  );
  private readonly results = new Map<number, GroupResult | Promise<GroupResult>>();
  private next = 0;

  /** Started any sooner, the worker would slow the reading of the index, and then only wait. */
  open(): void {
    this.pool.warmUp();
  }

  async resultOf(prepared: PreparedPackage, index: number): Promise<GroupResult | undefined> {
    this.next = Math.max(this.next, index);
    // It stops at a large part, so that transforms see all parts in order.
    for (let group; (group = prepared.groups[this.next]) && !prepared.largePartOf(group);) {
      if (this.next >= index + MOST_AHEAD || (this.isDone(index) && this.arenas.length === 0)) break;
      await this.take(prepared, group, this.next++);
      await yieldIfDue(prepared.chain.settings.signal);
    }
    const result = await this.results.get(index);
    this.results.delete(index);
    return result;
  }

  close(): Promise<void> {
    return this.pool.close();
  }

  private isDone(index: number): boolean {
    return this.results.has(index) && !(this.results.get(index) instanceof Promise);
  }

  /** While the worker has its fill, this thread deflates too. */
  private async take(prepared: PreparedPackage, group: Group, index: number): Promise<void> {
    const [worker] = this.pool.workers;
    const arena = this.arenas.pop();
    if (!worker || !arena) {
      this.results.set(index, await prepared.rewriteSmall(group, true));
      return;
    }
    const { level } = prepared.chain.settings;
    arena.clear();
    const { contents, report } = await prepared.editSmall(group, (bytes) => arena.copy(bytes));
    const pending = worker
      .run('deflate', contents, level)
      .catch(() => deflateSeries(contents, level))
      .then((packed) => {
        const result = { packed, report };
        this.results.set(index, result);
        this.arenas.push(arena);
        return result;
      });
    this.results.set(index, pending);
  }
}
