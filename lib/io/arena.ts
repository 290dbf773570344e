/** Holds copies of short-lived bytes in one buffer, which is used again after `clear`. New memory for each costs more. */
export class Arena {
  private readonly buffer: Buffer;
  private used = 0;

  constructor(memory: ArrayBufferLike) {
    this.buffer = Buffer.from(memory);
  }

  /** What does not fit gets memory of its own. */
  copy(bytes: Buffer): Buffer {
    if (this.used + bytes.length > this.buffer.length) return Buffer.from(bytes);
    // Into shared memory, `set` is several times slower.
    bytes.copy(this.buffer, this.used);
    return this.buffer.subarray(this.used, (this.used += bytes.length));
  }

  clear(): void {
    this.used = 0;
  }
}
