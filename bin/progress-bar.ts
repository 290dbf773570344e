const WIDTH = 24;
/** A short run shows no bar at all. */
const QUIET_START_MS = 300;
const REDRAW_MS = 100;

/** `performance` would be loaded just for this. */
const nowMs = (): number => process.uptime() * 1000;

function duration(seconds: number): string {
  if (seconds < 90) return `${Math.ceil(seconds)} s`;
  return seconds < 5400 ? `${Math.round(seconds / 60)} min` : `${(seconds / 3600).toFixed(1)} h`;
}

/** One line on a terminal's stderr. Anywhere else it prints nothing. */
export class ProgressBar {
  private readonly started = nowMs();
  private drawnAt = this.started + QUIET_START_MS;
  private drawnLength = 0;

  constructor(
    private readonly wanted: boolean,
    private readonly label = '',
  ) {}

  readonly update = (done: number): void => {
    const now = nowMs();
    if (!this.wanted || !process.stderr.isTTY || now - this.drawnAt < REDRAW_MS) return;
    const filled = Math.round(done * WIDTH);
    const left = done > 0 ? `  ${duration((((now - this.started) / done) * (1 - done)) / 1000)} left` : '';
    const line =
      `${this.label}[${'#'.repeat(filled).padEnd(WIDTH, '-')}] ${Math.floor(done * 100)}%${left}`.slice(
        0,
        (process.stderr.columns || 80) - 1,
      );
    process.stderr.write(`\r${line.padEnd(this.drawnLength)}`);
    this.drawnAt = now;
    this.drawnLength = line.length;
  };

  clear(): void {
    if (this.drawnLength > 0) process.stderr.write(`\r${' '.repeat(this.drawnLength)}\r`);
    this.drawnLength = 0;
  }
}
