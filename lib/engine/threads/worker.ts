// The entry point of a worker thread. One that is given no settings only deflates, and never loads the engine.
import { parentPort, workerData } from 'node:worker_threads';
import { messageOf } from '../../errors.js';
import type { PortableSettings } from '../transform/origin.js';
import { deflateSeries } from '../zip/deflate.js';
import type { Reply, Request, Tasks } from './pool.js';

export type DeflateTasks = typeof deflateTasks;

const deflateTasks = {
  deflate: (parts: readonly (Uint8Array | undefined)[], level: number) =>
    Promise.resolve(deflateSeries(parts, level)),
};

const reply = (...message: Reply): void => parentPort?.postMessage(message);
const settings = workerData as PortableSettings | undefined;
const tasks: Tasks = settings
  ? await (await import('./transform-tasks.js')).transformTasks(settings, reply)
  : deflateTasks;

parentPort?.on('message', ([id, name, args]: Request) => {
  tasks[name]?.(...(args as never[]))
    .then((result) => reply(id, result))
    .catch((error: unknown) => reply(id, undefined, messageOf(error)));
});
