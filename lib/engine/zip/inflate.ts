// yauzl never checks a CRC, so entries are inflated here.
import { pipeline, Readable } from 'node:stream';
import { crc32, createInflateRaw, inflateRawSync } from 'node:zlib';
import { DeckpipeError, messageOf, REPAIR_ADVICE } from '../../errors.js';
import { chunksOf, type ByteSource } from '../io/byte-source.js';
import { DEFLATED, STORED, type ZipEntry } from './entry.js';
import { ReusedZlib } from './reused-zlib.js';

const ZLIB_LEAST_CHUNK = 64;
const STREAMED_CHUNK = 256 * 1024;

const inflater = new ReusedZlib(createInflateRaw);

/** For small entries: one zlib call is several times faster than a stream. It may use `spare` instead of new memory. */
export function inflateWhole(source: ByteSource, entry: ZipEntry, spare?: Buffer): Buffer {
  checkMethod(entry);
  const { method, dataStart, compressedSize } = entry;
  let bytes: Buffer;
  if (method === DEFLATED && compressedSize > 0) {
    const data = source.peek(dataStart, compressedSize);
    const intact = tryInflate(data, entry, spare);
    if (intact) return intact;
    try {
      const room = entry.size + ZLIB_LEAST_CHUNK;
      bytes = inflateRawSync(data, { chunkSize: room, maxOutputLength: room });
    } catch (error) {
      throw damaged(entry, error);
    }
  } else {
    bytes = source.read(dataStart, compressedSize);
  }
  verify(entry, bytes.length, crc32(bytes));
  return bytes;
}

/** Undefined unless the data inflates to exactly the entry's size and CRC. */
function tryInflate(data: Buffer, { size, crc }: ZipEntry, spare: Buffer | undefined): Buffer | undefined {
  // One byte more shows data that goes on past the size.
  const output = spare?.subarray(0, size + 1) ?? Buffer.allocUnsafe(size + 1);
  if (inflater.convert(data, output) !== size) return undefined;
  const bytes = output.subarray(0, size);
  return crc32(bytes) === crc ? bytes : undefined;
}

export async function* inflateChunks(source: ByteSource, entry: ZipEntry): AsyncGenerator<Buffer> {
  checkMethod(entry);
  const stored = Readable.from(chunksOf(source, entry.dataStart, entry.compressedSize), {
    objectMode: false,
  });
  const options = { chunkSize: STREAMED_CHUNK, readableHighWaterMark: 2 * STREAMED_CHUNK };
  const inflated =
    entry.method === STORED ? stored : pipeline(stored, createInflateRaw(options), () => undefined);
  let size = 0;
  let crc = 0;
  try {
    for await (const chunk of inflated as AsyncIterable<Buffer>) {
      size += chunk.length;
      if (size > entry.size) break;
      // Given an empty chunk, zlib may start over at 0.
      if (chunk.length > 0) crc = crc32(chunk, crc);
      yield chunk;
    }
  } catch (error) {
    throw error instanceof DeckpipeError ? error : damaged(entry, error);
  }
  verify(entry, size, crc);
}

function checkMethod({ method, name }: ZipEntry): void {
  if (method === STORED || method === DEFLATED) return;
  const message = `compressed by zip method ${method}, which Office does not use. Zip it again with deflate.`;
  throw new DeckpipeError('UNSUPPORTED', message, { part: name });
}

function verify(entry: ZipEntry, size: number, crc: number): void {
  if (size !== entry.size) throw damaged(entry, 'it is not the size that the zip gives');
  if (crc !== entry.crc) {
    throw new DeckpipeError('BAD_CRC', `the data does not match its CRC checksum. ${REPAIR_ADVICE}`, {
      part: entry.name,
    });
  }
}

function damaged(entry: ZipEntry, cause: unknown): DeckpipeError {
  const message = `the compressed data is damaged (${messageOf(cause)}). ${REPAIR_ADVICE}`;
  return new DeckpipeError('DAMAGED_ZIP', message, { part: entry.name, cause });
}
