// Deflating runs on Node's thread pool, so it overlaps the parsing of what comes next.
import { pipeline } from 'node:stream/promises';
import { promisify } from 'node:util';
import { crc32, createDeflateRaw, deflateRaw } from 'node:zlib';
import { bufferSource, type ByteSource } from '../io/byte-source.js';
import { Spool } from '../io/spool.js';
import { DEFLATED, type Packing } from './entry.js';

export interface Packed extends Packing {
  readonly data: ByteSource;
}

const STREAMED_CHUNK = 256 * 1024;
const deflate = promisify(deflateRaw);

export async function deflateWhole(bytes: Buffer, level: number): Promise<Packed> {
  const data = bufferSource(await deflate(bytes, { level, chunkSize: 1024 + (bytes.length >> 2) }));
  return { method: DEFLATED, crc: crc32(bytes), size: bytes.length, compressedSize: data.size, data };
}

/** Spooled, so that the sizes are known before the entry's header is written. */
export async function deflateChunks(chunks: AsyncIterable<Buffer>, level: number): Promise<Packed> {
  const spool = new Spool();
  let size = 0;
  let crc = 0;
  const options = { level, chunkSize: STREAMED_CHUNK, writableHighWaterMark: 4 * STREAMED_CHUNK };
  try {
    await pipeline(
      async function* () {
        for await (const chunk of chunks) {
          size += chunk.length;
          crc = crc32(chunk, crc);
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
