import { crc32 } from 'node:zlib';
import { deflateWhole } from './deflate.js';
import type { Packed } from './entry.js';

const MOST_BYTES = 4 * 2 ** 20;

/** Deflates equal bytes once. It serves one run, and forgets first what was used longest ago. */
export class DeflateCache {
  private readonly byCrc = new Map<number, { bytes: Buffer; packed: Packed }>();
  private size = 0;

  constructor(private readonly level: number) {}

  deflate(bytes: Buffer): Packed {
    const crc = crc32(bytes);
    const known = this.byCrc.get(crc);
    const latest = known?.bytes.equals(bytes)
      ? known
      : { bytes: Buffer.from(bytes), packed: deflateWhole(bytes, this.level, crc) };
    this.forget(crc);
    this.byCrc.set(crc, latest);
    this.size += bytes.length;
    for (const oldest of this.byCrc.keys()) {
      if (this.size <= MOST_BYTES) break;
      this.forget(oldest);
    }
    return latest.packed;
  }

  private forget(crc: number): void {
    this.size -= this.byCrc.get(crc)?.bytes.length ?? 0;
    this.byCrc.delete(crc);
  }
}
