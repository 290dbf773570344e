// The build gives these to archiver's zip engine in place of its own, which check their arguments and make a Buffer for
// each of an entry's thirty fields. In a big deck that costs a sixth more memory.
// They are Buffers, like the engine's own constants, so that the code that writes them meets one kind of array.

const shorts = new Map<number, Buffer>();
const long = Buffer.alloc(4);

export function getShortBytes(value: number): Buffer {
  const short = value & 0xffff;
  let bytes = shorts.get(short);
  if (!bytes) shorts.set(short, (bytes = Buffer.of(short, short >>> 8)));
  return bytes;
}

/** The engine writes these at once, so one array serves them all. */
export function getLongBytes(value: number): Buffer {
  long[0] = value;
  long[1] = value >>> 8;
  long[2] = value >>> 16;
  long[3] = value >>> 24;
  return long;
}

export function getEightBytes(value: number): Buffer {
  const bytes = Buffer.alloc(8);
  bytes.writeBigUInt64LE(BigInt(value));
  return bytes;
}
