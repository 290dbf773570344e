import type { StoredPart } from '../package/part.js';

/** Parsing a byte takes about this many times as long as copying one. */
const PARSING_COST = 10;
const SMALLEST_STEP = 0.002;

const costOf = ({ kind, entry }: StoredPart): number => (kind === undefined ? 0 : entry.size * PARSING_COST);

/** Turns bytes parsed and bytes written into one share of the work. */
export class Progress {
  private readonly total: number;
  private done = 0;
  private unreported = 0;
  private reported = 0;

  constructor(
    parts: readonly StoredPart[],
    private readonly onProgress: ((done: number) => void) | undefined,
  ) {
    this.total = parts.reduce((sum, part) => sum + costOf(part) + part.entry.compressedSize, 1);
  }

  /** Returns the function to call with the size of each chunk that is parsed, if they are streamed. */
  start(parts: readonly StoredPart[]): (bytes: number) => void {
    this.advance(this.unreported);
    this.unreported = parts.reduce((sum, part) => sum + costOf(part), 0);
    return (bytes) => {
      const cost = Math.min(bytes * PARSING_COST, this.unreported);
      this.unreported -= cost;
      this.advance(cost);
    };
  }

  copied(bytes: number): void {
    this.advance(bytes);
  }

  finish(): void {
    this.onProgress?.(1);
  }

  private advance(cost: number): void {
    this.done += cost;
    const share = Math.min(this.done / this.total, 1);
    if (share - this.reported >= SMALLEST_STEP) this.onProgress?.((this.reported = share));
  }
}
