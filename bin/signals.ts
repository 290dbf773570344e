import { constants } from 'node:os';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGBREAK'] as const;
/** How long a signal waits for the tidying up, which a blocked read or write can hold up. */
const GRACE_MS = 2000;
/** A shell reports a death by signal as this plus the signal's number. */
const SIGNAL_STATUS = 128;

/** Turns a signal into an abort. Call `exitIfSignalled` once all is tidied up. */
export function catchSignals(): { signal: AbortSignal; exitIfSignalled: () => void } {
  const stop = new AbortController();
  let caught: NodeJS.Signals | undefined;

  function exitIfSignalled(): void {
    if (!caught) return;
    // The handler is gone by now, so this ends the process as a shell expects. Windows would end it with
    // status 1, which is the answer of --check, and a container's first process would live on.
    if (process.platform !== 'win32') process.kill(process.pid, caught);
    process.exit(SIGNAL_STATUS + constants.signals[caught]);
  }

  for (const name of SIGNALS) {
    process.once(name, () => {
      caught = name;
      stop.abort();
      setTimeout(exitIfSignalled, GRACE_MS);
    });
  }
  return { signal: stop.signal, exitIfSignalled };
}
