// The bare program on the libraries that deckpipe is built on: yauzl reads the index, and archiver writes the zip.
import { bufferSource } from '../../../lib/engine/io/byte-source.js';
import { DEFAULT_LIMITS } from '../../../lib/limits.js';
import { readDirectory } from '../../../lib/engine/zip/directory.js';
import { ZipWriter } from '../../../lib/engine/zip/writer.js';
import { runBatch } from './bare-batch.js';
import { rewriteEntry } from './bare-part.js';

async function rewriteZip(zip, write) {
  const { entries, comment } = await readDirectory(bufferSource(zip), DEFAULT_LIMITS);
  const writer = new ZipWriter();
  for (const entry of entries) {
    const { name, method, crc, dataStart, compressedSize } = entry;
    const data = zip.subarray(dataStart, dataStart + compressedSize);
    const packed = rewriteEntry(name, { method, crc, data });
    writer.startEntry(entry, packed ?? entry);
    writer.write(packed?.data ?? data);
    if (writer.hasBlocks) for (const block of writer.take()) write([block]);
  }
  writer.finish(comment);
  for (const block of writer.take()) write([block]);
}

await runBatch(rewriteZip);
