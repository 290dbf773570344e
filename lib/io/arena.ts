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
    // Into shared memory, `set` and `copy` are several times slower.
    this.buffer.fill(bytes, this.used, this.used + bytes.length);
    return this.buffer.subarray(this.used, (this.used += bytes.length));
  }

  clear(): void {
    this.used = 0;
  }
}
