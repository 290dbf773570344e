// The build gives these to archiver's zip engine in place of its own, which check their arguments and make a Buffer for
// each of an entry's thirty fields. That was half of all the calls in the rewrite of a big deck.

const shorts = new Map<number, Uint8Array>();

export function getShortBytes(value: number): Uint8Array {
  const short = value & 0xffff;
  let bytes = shorts.get(short);
  if (!bytes) shorts.set(short, (bytes = Uint8Array.of(short, short >>> 8)));
  return bytes;
}

export function getLongBytes(value: number): Uint8Array {
  const bytes = new Uint8Array(4);
  bytes[0] = value;
  bytes[1] = value >>> 8;
  bytes[2] = value >>> 16;
  bytes[3] = value >>> 24;
  return bytes;
}

export function getEightBytes(value: number): Uint8Array {
  const bytes = Buffer.alloc(8);
  bytes.writeBigUInt64LE(BigInt(value));
  return bytes;
}
