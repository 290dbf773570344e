import { pipeline } from 'node:stream/promises';
import { crc32, createDeflateRaw, deflateRawSync } from 'node:zlib';
import type { ByteSource } from '../io/byte-source.js';
import { Spool } from '../io/spool.js';
import { continueCrc } from './checksum.js';
import { DEFLATED, type Packing } from './entry.js';

export interface Packed<Data = Uint8Array> extends Packing {
  readonly data: Data;
}

const USUAL_LEVEL = 6;
/** Below this, one level less is a sixth faster and hardly larger. Above it, long repeats start to matter. */
const TINY_PART = 16 * 1024;
const STREAMED_CHUNK = 256 * 1024;
/** A smaller hash table than zlib's own: it is cleared for each part, and small parts pack as well with it. */
const SMALL_PART_MEMORY = 6;

/** On this thread: handing a small part to Node's thread pool costs as much as deflating it. */
export function deflateWhole(
  bytes: Buffer,
  level = bytes.length < TINY_PART ? USUAL_LEVEL - 1 : USUAL_LEVEL,
): Packed {
  const data = deflateRawSync(bytes, {
    level,
    memLevel: SMALL_PART_MEMORY,
    chunkSize: 1024 + (bytes.length >> 2),
  });
  return { method: DEFLATED, crc: crc32(bytes), size: bytes.length, compressedSize: data.length, data };
}

/** Spooled, so that the sizes are known before the entry's header is written. */
export async function deflateChunks(
  chunks: AsyncIterable<Buffer>,
  level = USUAL_LEVEL,
): Promise<Packed<ByteSource>> {
  const spool = new Spool();
  let size = 0;
  let crc = 0;
  const options = { level, chunkSize: STREAMED_CHUNK, writableHighWaterMark: 4 * STREAMED_CHUNK };
  try {
    await pipeline(
      async function* () {
        for await (const chunk of chunks) {
          size += chunk.length;
          crc = continueCrc(crc, chunk);
          yield chunk;
        }
      },
      createDeflateRaw(options),
      async (deflated: AsyncIterable<Buffer>) => {
        for await (const chunk of deflated) spool.write(chunk);
      },
    );
    return { method: DEFLATED, crc, size, compressedSize: spool.size, data: spool.finish() };
  } finally {
    spool.discard();
  }
}
