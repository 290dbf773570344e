import { constants, crc32, createDeflateRaw, deflateRawSync } from 'node:zlib';
import { DEFLATED, type Packed } from './entry.js';
import { ReusedZlib } from './reused-zlib.js';

export const USUAL_LEVEL = 6;
/** A smaller hash table than zlib's own: it is cleared for each part, and small parts pack as well with it. */
const MEMORY_LEVEL = 6;

/** Has room for nearly any series of 1 MB. */
const workspace = Buffer.allocUnsafeSlow(2 ** 18);

/** On this thread: handing a small part to Node's thread pool costs as much as deflating it. */
export function deflateWhole(bytes: Uint8Array, level: number): Packed {
  const chunkSize = 1024 + (bytes.length >> 2);
  return packed(bytes, deflateRawSync(bytes, { level, memLevel: MEMORY_LEVEL, chunkSize }));
}

/**
 * Like `deflateWhole`, and faster for many parts. zlib's choice of a part's last match can depend on what it deflated
 * before, so for equal output a series must get the same parts in the same order. Gaps stay gaps. Each part is done
 * with before the next is asked for.
 */
export function deflateSeries(
  parts: Iterable<Uint8Array | undefined>,
  level: number,
): (Packed | undefined)[] {
  const zlib = deflaterAt(level);
  const inWorkspace: (Packed | undefined)[] = [];
  let used = 0;
  try {
    for (const bytes of parts) {
      const length = (bytes && zlib.convert(bytes, workspace.subarray(used))) ?? 0;
      const data = workspace.subarray(used, (used += length));
      inWorkspace.push(bytes && (length > 0 ? packed(bytes, data) : deflateWhole(bytes, level)));
    }
  } finally {
    zlib.close();
  }
  // One buffer for all is cheaper to make, and to send to another thread.
  const results = Buffer.from(workspace.subarray(0, used));
  return inWorkspace.map((part) => {
    if (part?.data.buffer !== workspace.buffer) return part;
    const start = part.data.byteOffset - workspace.byteOffset;
    return { ...part, data: results.subarray(start, start + part.compressedSize) };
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
