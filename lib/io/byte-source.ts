import { closeSync, fstatSync, readSync } from 'node:fs';
import { DeckpipeError, fileFailure } from '../errors.js';

/**
 * Random access to an input. Reads are synchronous: they are short, and that is what lets a handler
 * ask what a slide inherits without awaiting.
 */
export interface ByteSource {
  readonly size: number;
  /** Fewer bytes than asked for only at the end. The result is never overwritten. */
  read(position: number, length: number): Buffer;
  close(): void;
}

const BLOCK_SIZE = 64 * 1024;
const CHUNK_SIZE = 256 * 1024;

export function bufferSource(bytes: Uint8Array): ByteSource {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  return {
    size: buffer.length,
    read: (position, length) => buffer.subarray(position, position + length),
    close: () => undefined,
  };
}

/** Takes over the descriptor. Small reads are served from one block, as they mostly follow each other. */
export function descriptorSource(descriptor: number): ByteSource {
  const { size } = fstatSync(descriptor);
  let block: Buffer = Buffer.alloc(0);
  let blockStart = 0;
  let open = true;

  function readFully(position: number, wanted: number): Buffer {
    if (!open) throw new DeckpipeError('READ_FAILED', 'the input has been closed.');
    const buffer = Buffer.allocUnsafe(Math.max(0, Math.min(wanted, size - position)));
    try {
      for (let filled = 0; filled < buffer.length;) {
        const count = readSync(descriptor, buffer, filled, buffer.length - filled, position + filled);
        if (count === 0) throw new Error('it shrank while it was being read');
        filled += count;
      }
    } catch (error) {
      throw fileFailure('READ_FAILED', 'the input', error);
    }
    return buffer;
  }

  return {
    size,
    read(position, length) {
      if (length >= BLOCK_SIZE) return readFully(position, length);
      if (position < blockStart || position + length > blockStart + block.length) {
        block = readFully(position, BLOCK_SIZE);
        blockStart = position;
      }
      return block.subarray(position - blockStart, position - blockStart + length);
    },
    close() {
      if (open) closeSync(descriptor);
      open = false;
    },
  };
}

export function* chunksOf(
  source: ByteSource,
  start = 0,
  length = source.size,
  chunkSize = CHUNK_SIZE,
): Generator<Buffer> {
  for (let done = 0; done < length; done += chunkSize) {
    yield source.read(start + done, Math.min(chunkSize, length - done));
  }
}
