import type { Report } from './report.js';

/** An input that has been opened and found usable. Call one of `output` and `dryRun`, once. */
export interface Job {
  output(): AsyncGenerator<Buffer>;
  dryRun(): Promise<void>;
  report(): Report;
}
