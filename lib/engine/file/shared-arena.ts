/** Memory that a worker can read, and that is used again after `clear`. Sending it copies takes a third more memory. */
export class SharedArena {
  private readonly buffer: Buffer;
  private used = 0;

  constructor(size: number) {
    this.buffer = Buffer.from(new SharedArrayBuffer(size));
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
