// No peer, but a floor: the work that is left if finding and editing tags costs nothing. On every core, it inflates
// the XML parts, deflates those that the job would change, and writes and syncs as many bytes as the job does.
// Usage: node zlib-alone.js OUT_DIR INPUT...
import { readFileSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { availableParallelism } from 'node:os';
import { basename, join } from 'node:path';
import { isMainThread, Worker, workerData } from 'node:worker_threads';
import { crc32, deflateRawSync, inflateRawSync } from 'node:zlib';

const SIGNS = ['dirty="', 'typeface="Calibri"'].map((sign) => Buffer.from(sign));
const ENTRIES_PER_TURN = 100;

/** Each with its compressed data. */
function entriesOf(zip) {
  const end = zip.lastIndexOf('PK\x05\x06');
  const entries = [];
  for (let at = zip.readUInt32LE(end + 16); zip.readUInt32LE(at) === 0x02014b50;) {
    const nameEnd = at + 46 + zip.readUInt16LE(at + 28);
    const header = zip.readUInt32LE(at + 42);
    const start = header + 30 + zip.readUInt16LE(header + 26) + zip.readUInt16LE(header + 28);
    entries.push({
      isPackedXml: zip[at + 10] === 8 && zip.latin1Slice(nameEnd - 4, nameEnd) === '.xml',
      size: zip.readUInt32LE(at + 24),
      data: zip.subarray(start, start + zip.readUInt32LE(at + 20)),
    });
    at = nameEnd + zip.readUInt16LE(at + 30) + zip.readUInt16LE(at + 32);
  }
  return entries;
}

/** With deckpipe's own settings for zlib. */
function repacked({ isPackedXml, size, data }) {
  if (!isPackedXml) return data;
  const xml = inflateRawSync(data, { chunkSize: size + 64 });
  crc32(xml);
  if (!SIGNS.some((sign) => xml.includes(sign))) return data;
  crc32(xml);
  return deflateRawSync(xml, { level: size < 16384 ? 5 : 6, memLevel: 6, chunkSize: 1024 + (size >> 2) });
}

const { folder, inputs, turns } = workerData ?? {
  folder: process.argv[2],
  inputs: process.argv.slice(3),
  turns: new Int32Array(new SharedArrayBuffer(4)),
};
for (let thread = 1; isMainThread && thread < availableParallelism(); thread++) {
  new Worker(new URL(import.meta.url), { workerData: { folder, inputs, turns } });
}
const nextTurn = () => Atomics.add(turns, 0, 1);
const save = (name, blocks) => writeFile(join(folder, name), Buffer.concat(blocks), { flush: true });

if (inputs.length === 1) {
  const entries = entriesOf(readFileSync(inputs[0]));
  const blocks = [];
  for (let first; (first = nextTurn() * ENTRIES_PER_TURN) < entries.length;) {
    blocks.push(...entries.slice(first, first + ENTRIES_PER_TURN).map(repacked));
  }
  await save(crypto.randomUUID(), blocks);
} else {
  // While one file waits for the disk, the thread works on another.
  const work = async () => {
    for (let input; (input = inputs[nextTurn()]);) {
      await save(basename(input), entriesOf(readFileSync(input)).map(repacked));
    }
  };
  await Promise.all([work(), work()]);
}
