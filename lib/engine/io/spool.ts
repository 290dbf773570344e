import { closeSync, openSync, unlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileFailure } from '../../errors.js';
import { bufferSource, descriptorSource, type ByteSource } from './byte-source.js';

const MOST_IN_MEMORY = 4 * 2 ** 20;

/** Collects a stream for random access: in memory while it is small, then in a private temporary file. */
export class Spool {
  size = 0;
  private chunks: Uint8Array[] = [];
  private descriptor: number | undefined;
  private reading: ByteSource | undefined;

  write(chunk: Uint8Array): void {
    this.size += chunk.length;
    this.chunks.push(chunk);
    if (this.size <= MOST_IN_MEMORY) return;
    try {
      this.descriptor ??= openNameless();
      for (const held of this.chunks.splice(0)) writeFileSync(this.descriptor, held);
    } catch (error) {
      throw fileFailure('WRITE_FAILED', `a temporary file in ${tmpdir()}`, error);
    }
  }

  /** Hands what was collected over to the caller, who closes it. */
  finish(): ByteSource {
    const { descriptor } = this;
    this.descriptor = undefined;
    return descriptor === undefined
      ? bufferSource(Buffer.concat(this.chunks.splice(0)))
      : descriptorSource(descriptor);
  }

  /** In place of `finish`, for a spool that goes on holding what was collected. Nothing can be added afterwards. */
  get source(): ByteSource {
    return (this.reading ??= this.finish());
  }

  /** Does nothing after `finish`. */
  discard(): void {
    this.reading?.close();
    if (this.descriptor !== undefined) closeSync(this.descriptor);
    this.descriptor = undefined;
  }
}

/** Gives all that `fill` writes. The caller closes it. */
export async function spooled(fill: (spool: Spool) => Promise<void>): Promise<ByteSource> {
  const spool = new Spool();
  try {
    await fill(spool);
    return spool.finish();
  } finally {
    spool.discard();
  }
}

/** A file that is unlinked at once cannot be left behind, even by SIGKILL. */
function openNameless(): number {
  const path = join(tmpdir(), `deckpipe-${crypto.randomUUID()}`);
  const descriptor = openSync(path, 'wx+', 0o600);
  unlinkSync(path);
  return descriptor;
}
