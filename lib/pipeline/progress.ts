import type { StoredPart } from '../package/office-package.js';

/** Parsing a byte takes about this many times as long as copying one. */
const PARSING_COST = 10;
const SMALLEST_STEP = 0.002;

const costOf = ({ kind, entry }: StoredPart): number => (kind === undefined ? 0 : entry.size * PARSING_COST);

/** Turns bytes parsed and bytes written into one share of the work. */
export class Progress {
  private readonly total: number;
  private done = 0;
  private unreportedOfPart = 0;
  private reported = 0;

  constructor(
    parts: readonly StoredPart[],
    private readonly onProgress: ((done: number) => void) | undefined,
  ) {
    this.total = parts.reduce((sum, part) => sum + costOf(part) + part.entry.compressedSize, 1);
  }

  /** Returns the function to call with each stretch of the part that is parsed, if it is streamed. */
  startPart(part: StoredPart): (bytes: number) => void {
    this.advance(this.unreportedOfPart);
    this.unreportedOfPart = costOf(part);
    return (bytes) => {
      const cost = Math.min(bytes * PARSING_COST, this.unreportedOfPart);
      this.unreportedOfPart -= cost;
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
