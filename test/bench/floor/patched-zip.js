// The bare program with no zip library: it trusts the index, and patches the headers where they lie.
import { runBatch } from './bare-batch.js';
import { rewriteEntry } from './bare-part.js';

const END_RECORD_SIZE = 22;

function setSums(zip, at, { method, crc, data, size }) {
  zip[at - 6] = method;
  zip.writeUInt32LE(crc, at);
  zip.writeUInt32LE(data.length, at + 4);
  zip.writeUInt32LE(size, at + 8);
}

function rewriteZip(zip, write) {
  const endRecord = zip.lastIndexOf('PK\x05\x06');
  const directory = zip.readUInt32LE(endRecord + 16);
  const pieces = [];
  let written = 0;
  for (let at = directory; zip.readUInt32LE(at) === 0x02014b50;) {
    const nameEnd = at + 46 + zip.readUInt16LE(at + 28);
    const header = zip.readUInt32LE(at + 42);
    const start = header + 30 + zip.readUInt16LE(header + 26) + zip.readUInt16LE(header + 28);
    const data = zip.subarray(start, start + zip.readUInt32LE(at + 20));
    const entry = {
      method: zip[at + 10],
      crc: zip.readUInt32LE(at + 16),
      size: zip.readUInt32LE(at + 24),
      data,
    };
    const result = rewriteEntry(zip.latin1Slice(at + 46, nameEnd), entry) ?? entry;
    // No data descriptor follows.
    zip[header + 6] = zip[at + 8] &= ~8;
    setSums(zip, header + 14, result);
    setSums(zip, at + 16, result);
    zip.writeUInt32LE(written, at + 42);
    pieces.push(zip.subarray(header, start), result.data);
    written += start - header + result.data.length;
    at = nameEnd + zip.readUInt16LE(at + 30) + zip.readUInt16LE(at + 32);
  }
  zip.writeUInt32LE(written, endRecord + 16);
  write([...pieces, zip.subarray(directory, endRecord + END_RECORD_SIZE)]);
}

await runBatch(rewriteZip);
