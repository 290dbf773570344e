import { promisify } from 'node:util';
import { constants, crc32, deflateRaw } from 'node:zlib';
import type { ByteSource } from '../io/byte-source.js';
import { Spool } from '../io/spool.js';
import { DEFLATED, type Packed } from './entry.js';

const BLOCK_SIZE = 2 ** 20;
/** How far back deflate looks for a match. */
const WINDOW_SIZE = 32 * 1024;
/** Node's thread pool has four threads, and the part is being inflated on one. */
const MOST_THREADS = 3;
const EMPTY_LAST_BLOCK = Uint8Array.of(0x03, 0x00);

const deflateOnThreadPool = promisify(deflateRaw);

/**
 * Deflates blocks side by side, as pigz does: each starts from the end of the last as its dictionary, and ends on a
 * whole byte. The result is spooled, so that the sizes are known before the entry's header is written.
 */
export async function deflateChunks(
  chunks: AsyncIterable<Buffer>,
  level: number,
  threads = 1,
): Promise<Packed<ByteSource>> {
  const spool = new Spool();
  const mostUnderWay = Math.min(threads, MOST_THREADS);
  const underWay: Promise<Buffer>[] = [];
  let dictionary: Buffer | undefined;
  let size = 0;
  let crc = 0;
  try {
    for await (const block of blocksOf(chunks)) {
      if (underWay.length === mostUnderWay) spool.write(await (underWay.shift() as Promise<Buffer>));
      const options = { level, dictionary, finishFlush: constants.Z_SYNC_FLUSH, chunkSize: BLOCK_SIZE / 4 };
      underWay.push(deflateOnThreadPool(block, options));
      dictionary = block.subarray(-WINDOW_SIZE);
      size += block.length;
      crc = crc32(block, crc);
    }
    for (const deflated of underWay) spool.write(await deflated);
    spool.write(EMPTY_LAST_BLOCK);
    return { method: DEFLATED, crc, size, compressedSize: spool.size, data: spool.finish() };
  } finally {
    spool.discard();
    await Promise.allSettled(underWay);
  }
}

/** Cut at fixed offsets, so that the output depends on the bytes alone. */
async function* blocksOf(chunks: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  let block = Buffer.allocUnsafe(BLOCK_SIZE);
  let filled = 0;
  for await (const chunk of chunks) {
    for (let at = 0; at < chunk.length;) {
      const copied = chunk.copy(block, filled, at);
      at += copied;
      filled += copied;
      if (filled < BLOCK_SIZE) continue;
      yield block;
      block = Buffer.allocUnsafe(BLOCK_SIZE);
      filled = 0;
    }
  }
  if (filled > 0) yield block.subarray(0, filled);
}
