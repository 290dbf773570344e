import { crc32 } from 'node:zlib';

/** Continues a CRC. Given an empty chunk, zlib may start over at 0. */
export function continueCrc(crc: number, chunk: Buffer): number {
  return chunk.length === 0 ? crc : crc32(chunk, crc);
}
