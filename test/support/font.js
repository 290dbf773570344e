// Builds the smallest font that can be measured: every printable ASCII character is `width` thousandths wide.

function pack(...fields) {
  return Buffer.concat(
    fields.map((field) => (typeof field === 'number' ? Buffer.of((field >> 8) & 0xff, field & 0xff) : field)),
  );
}
const long = (value) => pack(Math.floor(value / 0x10000), value & 0xffff);

function tablesOf(family, width, weight) {
  const name = Buffer.from(family, 'utf16le').swap16();
  return {
    'OS/2': pack(0, width, weight, 5, Buffer.alloc(70)),
    cmap: pack(0, 1, 3, 10, long(12), 13, 0, long(28), long(0), long(1), long(0x20), long(0x7e), long(1)),
    glyf: Buffer.alloc(12),
    head: pack(1, 0, Buffer.alloc(14), 1000, Buffer.alloc(34)),
    hhea: pack(1, 0, Buffer.alloc(30), 2),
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
