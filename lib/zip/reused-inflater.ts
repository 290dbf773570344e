// Node makes a stream and a native object for each zlib call, and frees them only in a full garbage collection. For
// small parts that costs more than inflating them, so one inflater is used again, through its handle. That is not
// public API: if it is missing or anything is amiss, the caller makes the ordinary call, which also words the errors.
// Deflaters are not reused, as zlib's output then depends on a byte of the previous input.
import { constants, crc32, createInflateRaw, type InflateRaw } from 'node:zlib';

interface Inflater extends InflateRaw {
  readonly _handle: {
    writeSync(
      flush: number,
      input: Buffer,
      from: number,
      length: number,
      out: Buffer,
      at: number,
      room: number,
    ): void;
  };
  /** Starts with the room that is left in the output. */
  readonly _writeState: Uint32Array;
}

let inflater: Inflater | undefined;

/** Undefined unless the data inflates to exactly `size` bytes with this CRC. */
export function tryInflate(data: Buffer, size: number, crc: number): Buffer | undefined {
  // One byte more shows data that goes on past the size.
  const output = Buffer.allocUnsafe(size + 1);
  try {
    inflater ??= createInflateRaw().on('error', () => undefined) as Inflater;
    inflater.reset();
    inflater._handle.writeSync(constants.Z_FINISH, data, 0, data.length, output, 0, output.length);
    const bytes = output.subarray(0, size);
    if (!inflater.destroyed && inflater._writeState[0] === 1 && crc32(bytes) === crc) return bytes;
  } catch {
    // As for any other failure.
  }
  inflater = undefined;
  return undefined;
}
