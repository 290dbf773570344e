import { setImmediate } from 'node:timers/promises';

const LONGEST_TURN_MS = 4;
let lastYield = 0;

/** Small parts are rewritten without ever waiting, so this lets signals, timers and messages in between them. */
export async function yieldIfDue(signal: AbortSignal | undefined): Promise<void> {
  if (performance.now() - lastYield > LONGEST_TURN_MS) {
    await setImmediate();
    lastYield = performance.now();
  }
  signal?.throwIfAborted();
}
