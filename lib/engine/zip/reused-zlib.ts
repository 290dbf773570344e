// Node makes a stream and a native object for each zlib call, and frees them only in a full garbage collection. For a
// small part that costs as much as inflating it, so one object is used again, through its handle. That is not public
// API: if it is missing or anything is amiss, the caller makes the ordinary call, which also words the errors.
import { constants, type DeflateRaw, type InflateRaw } from 'node:zlib';

type ZlibStream = DeflateRaw | InflateRaw;

interface Insides {
  readonly _handle: {
    reset(): void;
    writeSync(
      flush: number,
      input: Uint8Array,
      from: number,
      length: number,
      output: Buffer,
      at: number,
      room: number,
    ): void;
  };
  /** Starts with the room that is left in the output. */
  readonly _writeState: Uint32Array;
}

export class ReusedZlib {
  private stream: (ZlibStream & Insides) | undefined;

  constructor(private readonly create: () => ZlibStream) {}

  /** Returns the length of the result, or undefined if it failed or left no room in `output`. */
  convert(input: Uint8Array, output: Buffer): number | undefined {
    try {
      const stream = (this.stream ??= this.create().on('error', () => undefined) as ZlibStream & Insides);
      stream._handle.reset();
      stream._handle.writeSync(constants.Z_FINISH, input, 0, input.length, output, 0, output.length);
      const room = stream._writeState[0] ?? 0;
      if (!stream.destroyed && room > 0) return output.length - room;
    } catch {
      // As for any other failure.
    }
    this.close();
    return undefined;
  }

  /** Frees zlib's memory now. The next call starts afresh. */
  close(): void {
    this.stream?.destroy();
    this.stream = undefined;
  }
}
