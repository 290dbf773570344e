import { closeSync, fstatSync, readSync } from 'node:fs';
import { DeckpipeError, fileFailure } from '../../errors.js';

/**
 * Random access to an input. Reads are synchronous: they are short, and that is what lets a handler
 * ask what a slide inherits without awaiting.
 */
export interface ByteSource {
  readonly size: number;
  /** For a file: other threads can read it too. */
  readonly descriptor?: number;
  /** Fewer bytes than asked for only at the end. It may use `spare` instead of new memory. */
  read(position: number, length: number, spare?: Buffer): Buffer;
  /** Like `read`, and faster for small pieces that follow each other. The next peek may overwrite the result. */
  peek(position: number, length: number, spare?: Buffer): Buffer;
  close(): void;
}

const BLOCK_SIZE = 64 * 1024;
export const CHUNK_SIZE = 256 * 1024;

export function bufferSource(bytes: Uint8Array): ByteSource {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const read = (position: number, length: number): Buffer => buffer.subarray(position, position + length);
  return { size: buffer.length, read, peek: read, close: () => undefined };
}

/** Takes over the descriptor. */
export function descriptorSource(descriptor: number): ByteSource {
  const { size } = fstatSync(descriptor);
  /** The last stretch that was peeked into. */
  const block = { bytes: Buffer.allocUnsafe(BLOCK_SIZE), start: 0, end: 0 };
  let open = true;

  function read(position: number, wanted: number, spare?: Buffer): Buffer {
    if (!open) throw new DeckpipeError('READ_FAILED', 'the input has been closed.');
    const length = Math.max(0, Math.min(wanted, size - position));
    const buffer = spare?.subarray(0, length) ?? Buffer.allocUnsafe(length);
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
    descriptor,
    read,
    peek(position, length, spare) {
      if (length > BLOCK_SIZE) return read(position, length, spare);
      if (position < block.start || position + length > block.end) {
        // The block is empty if the read fails.
        block.start = block.end = position;
        block.end += read(position, BLOCK_SIZE, block.bytes).length;
      }
      const { bytes, start, end } = block;
      return bytes.subarray(position - start, Math.min(position + length, end) - start);
    },
    close() {
      if (open) closeSync(descriptor);
      open = false;
      block.end = 0;
    },
  };
}

/** With `spare`, each chunk may overwrite the last. */
export function* chunksOf(
  source: ByteSource,
  start = 0,
  length = source.size,
  chunkSize = CHUNK_SIZE,
  spare?: Buffer,
): Generator<Buffer> {
  for (let done = 0; done < length; done += chunkSize) {
    yield source.read(start + done, Math.min(chunkSize, length - done), spare);
  }
}
