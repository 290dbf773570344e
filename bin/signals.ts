import { constants } from 'node:os';
import { exit } from './exit-status.js';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGBREAK'] as const;
/** How long a signal waits for the tidying up, which a blocked read or write can hold up. */
const GRACE_MS = 2000;
/** A shell reports a death by signal as this plus the signal's number. */
const SIGNAL_STATUS = 128;

/** The two ways in which a signal ends a run and leaves no temporary file. */
export class Signals {
  private readonly stop = new AbortController();
  readonly signal: AbortSignal = this.stop.signal;
  private isCatching = false;
  private caught: NodeJS.Signals | undefined;

  /** Turns a signal into an abort. Call `exitIfCaught` once all is tidied up. */
  catch(): void {
    if (this.isCatching) return;
    this.isCatching = true;
    for (const name of SIGNALS) {
      process.once(name, () => {
        this.caught = name;
        this.stop.abort();
        setTimeout(() => this.exitIfCaught(), GRACE_MS);
      });
    }
  }

  /**
   * For code that may never return, and so never let a handler run. The system then ends the process at once, and
   * another process tidies up.
   */
  async leaveToSystem(): Promise<void> {
    // The system ignores a signal for a container's first process, unless that has a handler.
    if (process.pid === 1) this.catch();
    else (await import('./start-janitor.js')).startJanitor();
  }

  exitIfCaught(): void {
    if (!this.caught) return;
    // The handler is gone by now, so this ends the process as a shell expects. Windows would end it with
    // status 1, which is the answer of --check, and a container's first process would live on.
    if (process.platform !== 'win32') process.kill(process.pid, this.caught);
    exit(SIGNAL_STATUS + constants.signals[this.caught]);
  }
}
