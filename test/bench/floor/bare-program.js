// No peer, but a floor: the two edits with nothing around them. It knows no content type, namespace or transform,
// reports nothing, trusts the zip's index, holds files whole, and works out a shared template only once.
// run.js bundles it. Usage: node BUNDLE OUT_DIR INPUT...
import { closeSync, fsync, openSync, readSync, writevSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { basename, join } from 'node:path';
import { isMainThread, Worker, workerData } from 'node:worker_threads';
import { tuneEngine } from '../../../bin/tune-engine.js';
import { rewritePart } from './bare-part.js';

const END_RECORD_SIZE = 22;

const resultsByCrc = new Map();
/** Holds each input in turn. */
const memory = Buffer.allocUnsafeSlow(2 ** 28);

function read(path) {
  const file = openSync(path);
  const length = readSync(file, memory);
  closeSync(file);
  return memory.subarray(0, length);
}

/** For layouts, masters and themes, which files share. */
function rewriteOnce(entry) {
  const known = resultsByCrc.get(entry.crc);
  if (known?.data.equals(entry.data)) return known.result;
  const result = rewritePart(entry);
  resultsByCrc.set(entry.crc, { data: Buffer.from(entry.data), result });
  return result;
}

function setSums(zip, at, { method, crc, data, size }) {
  zip[at - 6] = method;
  zip.writeUInt32LE(crc, at);
  zip.writeUInt32LE(data.length, at + 4);
  zip.writeUInt32LE(size, at + 8);
}

/** The pieces of the new zip. Its headers are the old ones, patched where they lie. */
function rewriteZip(zip) {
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
    const name = zip.latin1Slice(at + 46, nameEnd);
    const rewrite = /Layout|Master|theme/.test(name) ? rewriteOnce : rewritePart;
    const result = (/^ppt\/.*\.xml$/.test(name) && rewrite(entry)) || entry;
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
  return [...pieces, zip.subarray(directory, endRecord + END_RECORD_SIZE)];
}

const [folder, ...inputs] = workerData?.args ?? process.argv.slice(2);
const turns = workerData?.turns ?? new Int32Array(new SharedArrayBuffer(4));
for (let thread = 1; isMainThread && thread < availableParallelism(); thread++) {
  new Worker(new URL(import.meta.url), { workerData: { args: [folder, ...inputs], turns } });
}
if (isMainThread) tuneEngine();
for (let input; (input = inputs[Atomics.add(turns, 0, 1)]);) {
  const file = openSync(join(folder, basename(input)), 'w');
  writevSync(file, rewriteZip(read(input)));
  // The disk works while the thread goes on.
  fsync(file, () => closeSync(file));
}
