// Builds the smallest font that can be measured: every printable ASCII character is `width` thousandths wide.
import { brotliCompressSync } from 'node:zlib';

function pack(...fields) {
  return Buffer.concat(
    fields.map((field) => (typeof field === 'number' ? Buffer.of((field >> 8) & 0xff, field & 0xff) : field)),
  );
}
const long = (value) => pack(Math.floor(value / 0x10000), value & 0xffff);

/** A line is 1.2 of the size high. */
const [ASCENT, DESCENT] = [950, 250];

function tablesOf(family, width, weight) {
  const name = Buffer.from(family, 'utf16le').swap16();
  return {
    'OS/2': pack(0, width, weight, 5, Buffer.alloc(70)),
    cmap: pack(0, 1, 3, 10, long(12), 13, 0, long(28), long(0), long(1), long(0x20), long(0x7e), long(1)),
    glyf: Buffer.alloc(12),
    head: pack(1, 0, Buffer.alloc(14), 1000, Buffer.alloc(34)),
    hhea: pack(1, 0, ASCENT, -DESCENT, Buffer.alloc(26), 2),
    hmtx: pack(width, 0, width, 0),
    loca: pack(0, 0, 0),
    maxp: pack(1, 0, 2, Buffer.alloc(26)),
    name: pack(0, 1, 18, 3, 1, 0x409, 1, name.length, 0, name),
  };
}

/** `start` is where the font will lie in its file. */
export function trueType(family, width, weight = 400, start = 0) {
  const tables = Object.entries(tablesOf(family, width, weight));
  let offset = start + 12 + tables.length * 16;
  const directory = tables.map(([tag, data]) =>
    pack(Buffer.from(tag), long(0), long((offset += data.length) - data.length), long(data.length)),
  );
  return pack(1, 0, tables.length, 0, 0, 0, ...directory, ...tables.map(([, data]) => data));
}

/** A TTC file of a regular and a bold font. */
export function collection(family, regularWidth, boldWidth) {
  const regular = trueType(family, regularWidth, 400, 20);
  return pack(
    Buffer.from('ttcf'),
    1,
    0,
    long(2),
    long(20),
    long(20 + regular.length),
    regular,
    trueType(family, boldWidth, 700, 20 + regular.length),
  );
}

/** The same tables, untransformed. None may be longer than 16,383 bytes. */
export function woff2Of(font) {
  const tables = Array.from({ length: font.readUInt16BE(4) }, (_, index) => {
    const record = font.subarray(12 + 16 * index);
    return {
      tag: record.subarray(0, 4),
      data: font.subarray(record.readUInt32BE(8)).subarray(0, record.readUInt32BE(12)),
    };
  });
  const directory = tables.flatMap(({ tag, data: { length } }) => [
    /glyf|loca/.test(tag) ? 0xff : 0x3f,
    ...tag,
    ...(length > 0x7f ? [0x80 | (length >> 7)] : []),
    length & 0x7f,
  ]);
  const packed = brotliCompressSync(Buffer.concat(tables.map(({ data }) => data)));
  const header = Buffer.alloc(48);
  header.write('wOF2\0\x01');
  header.writeUInt16BE(tables.length, 12);
  header.writeUInt32BE(packed.length, 20);
  return Buffer.concat([header, Buffer.from(directory), packed]);
}
