// Reads only the name table of a font file. fontkit reads a file whole, and a system has gigabytes of them.
import { closeSync, openSync, readSync } from 'node:fs';

const FAMILY_NAME_IDS = [1, 4, 16];
const MAC_PLATFORM = 1;
const AMERICAN_ENGLISH = 0x409;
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
  return namesIn(table, FAMILY_NAME_IDS).map(({ text }) => text);
}

/** The entries of a name table that have one of these ids. */
export function namesIn(table: Buffer, ids: readonly number[]): { text: string; isEnglish: boolean }[] {
  const names = [];
  const strings = table.readUInt16BE(4);
  for (let record = 0; record < table.readUInt16BE(2); record++) {
    const at = 6 + record * 12;
    if (!ids.includes(table.readUInt16BE(at + 6))) continue;
    const start = strings + table.readUInt16BE(at + 10);
    const bytes = Buffer.from(table.subarray(start, start + table.readUInt16BE(at + 8)));
    names.push({
      text:
        table.readUInt16BE(at) === MAC_PLATFORM
          ? bytes.toString('latin1')
          : bytes.swap16().toString('utf16le'),
      isEnglish: table.readUInt16BE(at + 4) === AMERICAN_ENGLISH,
    });
  }
  return names;
}
