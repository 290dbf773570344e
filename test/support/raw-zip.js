// Reads and damages the records of a zip directly.
import { crc32 } from 'node:zlib';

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

/** Little-endian fields, each as `[bytes, value]`. */
function fields(...list) {
  const bytes = Buffer.alloc(list.reduce((sum, [size]) => sum + size, 0));
  let at = 0;
  for (const [size, value] of list) {
    const written = Math.min(size, 6);
    bytes.writeUIntLE(value % 256 ** written, at, written);
    at += size;
  }
  return bytes;
}

/**
 * A zip as `[position, bytes]` pieces. An entry's content is text to store, a number for a hole of that size, or
 * `{ deflated, size }`. Without `zip64`, a count that does not fit wraps, as JSZip's does.
 */
export function layOutZip(entries, { zip64 = false } = {}) {
  const pieces = [];
  const index = [];
  let position = 0;
  for (const [path, content] of entries) {
    const name = Buffer.from(path);
    const data = content.deflated ?? Buffer.from(typeof content === 'number' ? '' : content);
    const stored = typeof content === 'number' ? content : data.length;
    const size = content.size ?? stored;
    const method = content.deflated ? 8 : 0;
    const common = fields(
      [4, 20],
      [2, method],
      [4, 0x210000],
      [4, crc32(data)],
      [4, stored],
      [4, zip64 ? 0xffffffff : size],
      [2, name.length],
    );
    const extra = zip64 ? fields([2, 1], [2, 16], [8, size], [8, position]) : fields();
    const offset = zip64 ? 0xffffffff : position;
    pieces.push([position, Buffer.concat([fields([4, 0x04034b50]), common, fields([2, 0]), name, data])]);
    index.push(
      fields([4, 0x02014b50], [2, 20]),
      common,
      fields([2, extra.length], [6, 0], [4, 0], [4, offset]),
      name,
      extra,
    );
    position += 30 + name.length + stored;
  }
  const directory = Buffer.concat(index);
  const [count, size] = [entries.length, directory.length];
  const zip64Records = fields(
    ...[
      [4, 0x06064b50],
      [8, 44],
      [2, 45],
      [2, 45],
      [8, 0],
      [8, count],
      [8, count],
      [8, size],
      [8, position],
    ],
    ...[
      [4, 0x07064b50],
      [4, 0],
      [8, position + size],
      [4, 1],
    ],
  );
  const end = fields(
    [4, 0x06054b50],
    [4, 0],
    [2, count],
    [2, count],
    [4, size],
    [4, zip64 ? 0xffffffff : position],
    [2, 0],
  );
  return [...pieces, [position, Buffer.concat([directory, zip64 ? zip64Records : fields(), end])]];
}

export const storedZip = (entries, options) =>
  Buffer.concat(layOutZip(entries, options).map(([, bytes]) => bytes));
