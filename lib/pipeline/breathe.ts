import { setImmediate } from 'node:timers/promises';

const LONGEST_STRETCH_MS = 4;
let lastBreath = 0;

/** Lets signals, timers and finished zlib jobs in, as small parts are parsed without ever waiting. */
export async function breathe(signal: AbortSignal | undefined): Promise<void> {
  if (performance.now() - lastBreath > LONGEST_STRETCH_MS) {
    await setImmediate();
    lastBreath = performance.now();
  }
  signal?.throwIfAborted();
}
