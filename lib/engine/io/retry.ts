import { setTimeout } from 'node:timers/promises';
import { errorCodeOf } from './file-status.js';

const PAUSES_MS = [10, 20, 50, 100, 200, 400, 800, 1500];
/** What opening a locked file gives. */
export const BUSY = ['EBUSY'];
/** What renaming or removing one gives. */
const LOCKED = [...BUSY, 'EPERM', 'EACCES'];

/** On Windows and its shares, virus scanners and indexers lock a file for a moment after it is written or read. */
export async function retryWhileLocked<Result>(
  step: () => Result | Promise<Result>,
  codes = LOCKED,
): Promise<Result> {
  for (const pause of PAUSES_MS) {
    try {
      return await step();
    } catch (error) {
      if (!codes.includes(errorCodeOf(error))) throw error;
    }
    await setTimeout(pause);
  }
  return step();
}
