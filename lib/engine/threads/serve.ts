import { parentPort } from 'node:worker_threads';
import { messageOf } from '../../errors.js';
import type { Reply, Request, Tasks } from './pool.js';

export const reply = (...message: Reply): void => parentPort?.postMessage(message);

/** The worker's end of the pool. */
export function serve(tasks: Tasks): void {
  parentPort?.on('message', ([id, name, args]: Request) => {
    tasks[name]?.(...(args as never[]))
      .then((result) => reply(id, result))
      .catch((error: unknown) => reply(id, undefined, messageOf(error)));
  });
}
