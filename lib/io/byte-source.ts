import { closeSync, fstatSync, readSync } from 'node:fs';
import { DeckpipeError, fileFailure } from '../errors.js';

/**
 * Random access to an input. Reads are synchronous: they are short, and that is what lets a handler
 * ask what a slide inherits without awaiting.
 */
export interface ByteSource {
  readonly size: number;
  /** For a file: other threads can read it too. */
  readonly descriptor?: number;
  /** Fewer bytes than asked for only at the end. A large read may use `spare` instead of new memory. */
  read(position: number, length: number, spare?: Buffer): Buffer;
  close(): void;
}

const BLOCK_SIZE = 64 * 1024;
/** Every byte of a zip is read once or twice anyway, so a small file is one block. */
const SMALL_FILE = 2 ** 21;
export const CHUNK_SIZE = 256 * 1024;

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

  function readFully(position: number, wanted: number, spare?: Buffer): Buffer {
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
    read(position, length, spare) {
      if (size <= SMALL_FILE && block.length === 0) block = readFully(0, size);
      if (size <= SMALL_FILE) return block.subarray(position, position + length);
      if (length >= BLOCK_SIZE) return readFully(position, length, spare);
      if (position < blockStart || position + length > blockStart + block.length) {
        block = readFully(position, BLOCK_SIZE);
        blockStart = position;
      }
      return block.subarray(position - blockStart, position - blockStart + length);
    },
    close() {
      if (open) closeSync(descriptor);
      open = false;
      block = Buffer.alloc(0);
    },
  };
}

/** With `spare`, each chunk may overwrite the last: fresh memory for each costs more than copying it. */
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
