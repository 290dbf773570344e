// Reads and damages the records of a zip directly.

/** The entries as the central directory has them, each with the offsets of its two headers and its stored bytes. */
export function entriesOf(bytes) {
  const entries = [];
  for (
    let at = bytes.readUInt32LE(bytes.lastIndexOf('PK\x05\x06') + 16);
    bytes.readUInt32LE(at) === 0x02014b50;
  ) {
    const [nameLength, extraLength, commentLength] = [28, 30, 32].map((offset) =>
      bytes.readUInt16LE(at + offset),
    );
    const local = bytes.readUInt32LE(at + 42);
    const start = local + 30 + bytes.readUInt16LE(local + 26) + bytes.readUInt16LE(local + 28);
    entries.push({
      name: bytes.toString('utf8', at + 46, at + 46 + nameLength),
      central: at,
      local,
      flags: bytes.readUInt16LE(local + 6),
      method: bytes.readUInt16LE(at + 10),
      time: bytes.readUInt32LE(at + 12),
      data: bytes.subarray(start, start + bytes.readUInt32LE(at + 20)),
    });
    at += 46 + nameLength + extraLength + commentLength;
  }
  return entries;
}

/** A copy in which `change` has edited one entry's records. */
export function patched(bytes, name, change) {
  const copy = Buffer.from(bytes);
  change(
    copy,
    entriesOf(copy).find((entry) => entry.name === name),
  );
  return copy;
}

export const withWrongCrc = (bytes, name) =>
  patched(bytes, name, (copy, { central }) => (copy[central + 16] ^= 1));
