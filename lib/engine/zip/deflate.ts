import { constants, crc32, createDeflateRaw, deflateRawSync } from 'node:zlib';
import { DEFLATED, type Packed } from './entry.js';
import { ReusedZlib } from './reused-zlib.js';

export const USUAL_LEVEL = 6;
/** A smaller hash table than zlib's own: it is cleared for each part, and small parts pack as well with it. */
const MEMORY_LEVEL = 6;

/** Has room for nearly any series of 1 MB. */
const workspace = Buffer.allocUnsafeSlow(2 ** 18);

/** On this thread: handing a small part to Node's thread pool costs as much as deflating it. */
function deflateWhole(bytes: Uint8Array, level: number): Packed {
  const chunkSize = 1024 + (bytes.length >> 2);
  return packed(bytes, deflateRawSync(bytes, { level, memLevel: MEMORY_LEVEL, chunkSize }));
}

/**
 * Like `deflateWhole`, and faster for many parts. zlib's choice of a part's last match can depend on what it deflated
 * before, so for equal output a series must get the same parts in the same order. Gaps stay gaps.
 */
export function deflateSeries(
  parts: readonly (Uint8Array | undefined)[],
  level: number,
): (Packed | undefined)[] {
  const zlib = deflaterAt(level);
  let used = 0;
  const ends = parts.map((bytes) => (used += (bytes && zlib.convert(bytes, workspace.subarray(used))) ?? 0));
  zlib.close();
  // One buffer for all is cheaper to make, and to send to another thread.
  const results = Buffer.from(workspace.subarray(0, used));
  return parts.map((bytes, index) => {
    const data = results.subarray(ends[index - 1] ?? 0, ends[index]);
    return bytes && (data.length > 0 ? packed(bytes, data) : deflateWhole(bytes, level));
  });
}

export function deflaterAt(level: number): ReusedZlib {
  return new ReusedZlib(() =>
    createDeflateRaw({ level, memLevel: MEMORY_LEVEL, chunkSize: constants.Z_MIN_CHUNK }),
  );
}

function packed(bytes: Uint8Array, data: Buffer): Packed {
  return { method: DEFLATED, crc: crc32(bytes), size: bytes.length, compressedSize: data.length, data };
}
