// The one way in which work gets to another thread. The calling thread works too, so a pool has `jobs - 1` workers.
import { existsSync } from 'node:fs';
import { Worker } from 'node:worker_threads';
import { toPortable, type PortableSettings } from '../transform/origin.js';
import { reportLateError } from '../transform/plugin-faults.js';
import type { Settings } from '../transform/settings.js';
import type { DeflateTasks } from './worker.js';

export type Tasks = Record<string, (...args: never[]) => Promise<unknown>>;
export type Request = [id: number, task: string, args: unknown[]];
export type Reply = [id: number, result: unknown, failure?: string];

/** The id of a reply that tells of a plugin's late error. */
export const NO_TASK = 0;

/** A quarter of V8's default: what a part allocates dies with it. */
const WORKER_MEMORY = { maxYoungGenerationSizeMb: 12 };

export class Pool<Served extends Tasks> {
  readonly workers: readonly PoolWorker<Served>[];

  /** It has no workers if they could not make the transforms again. */
  static forTransforms<Served extends Tasks>(size: number, settings: Settings): Pool<Served> {
    const portable = size > 0 ? toPortable(settings) : undefined;
    return new Pool(portable ? size : 0, portable);
  }

  static forDeflating(): Pool<DeflateTasks> {
    return new Pool(1, undefined);
  }

  /** It has no workers if their script is missing. */
  private constructor(size: number, settings: PortableSettings | undefined) {
    const script = size > 0 ? workerScript() : undefined;
    this.workers = script ? Array.from({ length: size }, () => new PoolWorker(script, settings)) : [];
  }

  /** Has the threads up in time for their first tasks. */
  warmUp(): void {
    try {
      for (const worker of this.workers) worker.start();
    } catch {
      // Node's permission model may forbid threads. Each task then rejects.
    }
  }

  /** Tasks that are under way reject, once their thread has stopped. */
  async close(): Promise<void> {
    await Promise.all(this.workers.map((worker) => worker.close()));
  }
}

/** A thread that runs the tasks that worker.ts serves, any number at a time. If it dies, the next task starts another. */
export class PoolWorker<Served extends Tasks> {
  private thread: Worker | undefined;
  private readonly underWay = new Map<
    number,
    { resolve(result: unknown): void; reject(error: Error): void }
  >();
  private lastId = NO_TASK;
  private closing: Promise<unknown> | undefined;

  constructor(
    private readonly script: URL,
    private readonly settings: PortableSettings | undefined,
  ) {}

  run<Name extends keyof Served & string>(
    task: Name,
    ...args: Parameters<Served[Name]>
  ): ReturnType<Served[Name]> {
    return new Promise((resolve, reject) => {
      if (this.closing) throw new Error('the pool is closed');
      this.start().postMessage([++this.lastId, task, args] satisfies Request);
      this.underWay.set(this.lastId, { resolve, reject });
    }) as ReturnType<Served[Name]>;
  }

  close(): Promise<unknown> {
    return (this.closing ??= this.thread?.terminate() ?? Promise.resolve());
  }

  start(): Worker {
    return (this.thread ??= this.createThread());
  }

  private createThread(): Worker {
    let cause: Error | undefined;
    return new Worker(this.script, { workerData: this.settings, execArgv: [], resourceLimits: WORKER_MEMORY })
      .on('message', ([id, result, failure]: Reply) => {
        if (failure === undefined) this.underWay.get(id)?.resolve(result);
        else if (id === NO_TASK) reportLateError(failure);
        else this.underWay.get(id)?.reject(new Error(failure));
        this.underWay.delete(id);
      })
      .on('error', (error) => (cause = error))
      .on('exit', () => {
        this.thread = undefined;
        for (const task of this.underWay.values()) task.reject(cause ?? new Error('it was stopped'));
        this.underWay.clear();
      });
  }
}

/** Undefined inside someone else's bundle, which leaves this file behind. */
function workerScript(): URL | undefined {
  // A CommonJS bundle has no import.meta.url at all.
  const script = URL.canParse(import.meta.url) ? new URL('deckpipe-worker.js', import.meta.url) : undefined;
  return script && existsSync(script) ? script : undefined;
}
