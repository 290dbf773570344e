import { setImmediate } from 'node:timers/promises';

const LONGEST_TURN_SECONDS = 0.004;
let lastYield = 0;

/** Small parts are rewritten without ever waiting, so this lets signals, timers and messages in between them. */
export async function yieldIfDue(signal: AbortSignal | undefined): Promise<void> {
  if (process.uptime() - lastYield > LONGEST_TURN_SECONDS) {
    await setImmediate();
    lastYield = process.uptime();
  }
  signal?.throwIfAborted();
}
