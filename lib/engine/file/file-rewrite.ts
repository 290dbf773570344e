import type { Report } from '../transform/report.js';

/** The rewrite of an input that has been opened and found usable. Call one of `output` and `dryRun`, once, and then `close`. */
export interface FileRewrite {
  /**
   * With `mayReuseChunks`, a chunk may be overwritten once the next one is asked for. That halves the memory
   * that copying large media takes.
   */
  output(mayReuseChunks?: boolean): AsyncGenerator<Buffer>;
  dryRun(): Promise<void>;
  report(): Report;
  close?(): Promise<void>;
}
