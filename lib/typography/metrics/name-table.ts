// Finds fonts by name, for fontkit to read. A system has thousands, and fontkit takes ten times as long to list their
// names, even when given only those bytes. It also drops a name that differs between Windows and macOS.
import { closeSync, openSync, readSync } from 'node:fs';

const FAMILY_NAME_IDS = [1, 4, 16];
const MAC_PLATFORM = 1;
const LONGEST_TABLE = 2 ** 20;

/** For each font in a TTF, OTF or TTC file, its names in all languages. Undefined for other formats. */
export function sfntNames(path: string): string[][] | undefined {
  const descriptor = openSync(path, 'r');
  function read(position: number, length: number): Buffer {
    const buffer = Buffer.alloc(Math.min(length, LONGEST_TABLE));
    return buffer.subarray(0, readSync(descriptor, buffer, 0, buffer.length, position));
  }
  function namesAt(fontOffset: number): string[] {
    const tables = read(fontOffset + 12, read(fontOffset, 12).readUInt16BE(4) * 16);
    for (let at = 0; at < tables.length; at += 16) {
      if (tables.toString('latin1', at, at + 4) === 'name') {
        return familyNames(read(tables.readUInt32BE(at + 8), tables.readUInt32BE(at + 12)));
      }
    }
    throw new Error('it is no font, or a damaged one');
  }
  try {
    const header = read(0, 12);
    const tag = header.toString('latin1', 0, 4);
    if (tag.startsWith('wOF')) return undefined;
    if (tag !== 'ttcf') return [namesAt(0)];
    const offsets = read(12, header.readUInt32BE(8) * 4);
    return Array.from({ length: offsets.length / 4 }, (_, index) => namesAt(offsets.readUInt32BE(index * 4)));
  } finally {
    closeSync(descriptor);
  }
}

function familyNames(table: Buffer): string[] {
  const names = [];
  const strings = table.readUInt16BE(4);
  for (let record = 0; record < table.readUInt16BE(2); record++) {
    const at = 6 + record * 12;
    if (!FAMILY_NAME_IDS.includes(table.readUInt16BE(at + 6))) continue;
    const start = strings + table.readUInt16BE(at + 10);
    const bytes = Buffer.from(table.subarray(start, start + table.readUInt16BE(at + 8)));
    const isMac = table.readUInt16BE(at) === MAC_PLATFORM;
    names.push(isMac ? bytes.toString('latin1') : bytes.swap16().toString('utf16le'));
  }
  return names;
}
