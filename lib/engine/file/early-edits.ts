// Parts that were rewritten ahead of their turn, because a list that comes before them in the zip depends on them.
import { Spool } from '../io/spool.js';
import type { PartInfo } from '../package/part.js';
import type { Report } from '../transform/report.js';

export interface EarlyEdit {
  readonly report: Report;
  /** Undefined if the part stays as it is, or is too large to hold. */
  readonly bytes: Buffer | undefined;
}

interface Kept {
  readonly report: Report;
  readonly range: readonly [position: number, length: number] | undefined;
  /** Of the handlers that the part had. */
  readonly version: number;
}

/** The results wait in a spool, so that a big deck takes no more memory than a small one. */
export class EarlyEdits {
  private readonly kept = new Map<PartInfo, Kept>();
  private readonly spool = new Spool();
  private isRead = false;

  /** `versionOf` changes when a part gets further handlers. Its result is then of no use. */
  constructor(private readonly versionOf: (part: PartInfo) => number) {}

  /** Once a result has been taken, no more are kept. */
  keep(part: PartInfo, { report, bytes }: EarlyEdit): void {
    if (this.isRead) return;
    this.kept.set(part, {
      report,
      range: bytes && [this.spool.size, bytes.length],
      version: this.versionOf(part),
    });
    if (bytes) this.spool.write(bytes);
  }

  get(part: PartInfo): EarlyEdit | undefined {
    const kept = this.kept.get(part);
    if (!kept || kept.version !== this.versionOf(part)) return undefined;
    const { report, range } = kept;
    this.isRead ||= range !== undefined;
    return { report, bytes: range && this.spool.source.read(...range) };
  }

  close(): void {
    this.spool.discard();
  }
}
