import { isUtf8 } from 'node:buffer';
import yauzl from 'yauzl';
import { DeckpipeError, messageOf, REPAIR_ADVICE } from '../errors.js';
import type { ByteSource } from '../io/byte-source.js';
import { limitExceeded, type Limits } from '../limits.js';
import type { ZipEntry } from './entry.js';

export interface ZipDirectory {
  readonly entries: readonly ZipEntry[];
  readonly comment: Buffer;
}

const ZIP64_FIELD = 1;
const END_SIGNATURE = Buffer.from('PK\x05\x06', 'latin1');
const END_RECORD_SIZE = 22;
/** How far from the end of a file readers look for the end record. */
export const END_SEARCH_SIZE = END_RECORD_SIZE + 0xffff;

/** Lets yauzl's many small reads come from the source's block. */
class SourceReader extends yauzl.RandomAccessReader {
  constructor(private readonly source: ByteSource) {
    super();
  }

  override read(
    buffer: Buffer,
    offset: number,
    length: number,
    position: number,
    done: (error: Error | null, count?: number) => void,
  ): void {
    let count;
    try {
      count = this.source.read(position, length).copy(buffer, offset);
    } catch (error) {
      done(error as Error);
      return;
    }
    done(null, count);
  }
}

export async function readDirectory(
  source: ByteSource,
  limits: Limits,
  onCount?: (entries: number) => void,
): Promise<ZipDirectory> {
  try {
    const options = { decodeStrings: false, autoClose: false };
    const zip = await yauzl.fromRandomAccessReaderPromise(
      new SourceReader(source),
      zipLength(source),
      options,
    );
    if (zip.entryCount > limits.entries) throw limitExceeded(limits, 'entries');
    onCount?.(zip.entryCount);

    const entries = await readEntries(zip);
    // Entries that share their data are how a small zip expands without bound.
    if (entries.reduce((sum, entry) => sum + entry.compressedSize, 0) > source.size) {
      throw new Error('its entries overlap');
    }
    for (const entry of entries) locateData(zip, entry);
    return { entries, comment: Buffer.from(zip.comment) };
  } catch (error) {
    if (error instanceof DeckpipeError) throw error;
    throw new DeckpipeError('DAMAGED_ZIP', `the zip is damaged (${messageOf(error)}). ${REPAIR_ADVICE}`, {
      cause: error,
    });
  }
}

/** The reader answers at once, so a plain loop drives yauzl; a promise for each entry would double the time. */
function readEntries(zip: yauzl.ZipFile): Promise<ZipEntry[]> {
  const entries: ZipEntry[] = [];
  return new Promise((resolve, reject) => {
    zip.on('error', reject).on('entry', (entry: yauzl.Entry) => entries.push(describe(entry)));
    for (let read = 0; read < zip.entryCount; read++) {
      zip.readEntry();
      if (entries.length > read) continue;
      // Unless it failed, yauzl has put off its answer, as it does only for an entry without a name.
      zip.removeAllListeners('entry');
      throw new Error('an entry has no name');
    }
    resolve(entries);
  });
}

function locateData(zip: yauzl.ZipFile, entry: ZipEntry): void {
  const located = Object.assign(new yauzl.Entry(), {
    relativeOffsetOfLocalHeader: entry.dataStart,
    compressedSize: entry.compressedSize,
  });
  zip.readLocalFileHeader(located, { minimal: true }, (error, header) => {
    if (error) throw error;
    entry.dataStart = header.fileDataStart;
  });
}

/** Where the zip ends. Downloads and mail gateways sometimes add bytes after it, which Office ignores. */
function zipLength(source: ByteSource): number {
  const tailStart = Math.max(0, source.size - END_SEARCH_SIZE);
  const tail = source.read(tailStart, source.size - tailStart);
  const at = tail.lastIndexOf(END_SIGNATURE);
  if (at >= 0 && at + END_RECORD_SIZE <= tail.length) {
    const end = at + END_RECORD_SIZE + tail.readUInt16LE(at + 20);
    const followsDirectory = tail.readUInt32LE(at + 12) + tail.readUInt32LE(at + 16) === tailStart + at;
    if (end === tail.length || (end < tail.length && followsDirectory)) return tailStart + end;
  }
  throw new DeckpipeError(
    'TRUNCATED',
    'the file is cut short: the end of its zip is missing. Copy or download it again.',
  );
}

function describe(entry: yauzl.Entry): ZipEntry {
  const { fileNameRaw, generalPurposeBitFlag: flags, extraFields } = entry;
  // Many tools write UTF-8 names without saying so.
  const decoded = isUtf8(fileNameRaw)
    ? fileNameRaw.toString()
    : yauzl.getFileNameLowLevel(flags, fileNameRaw, extraFields, true);
  if (entry.isEncrypted()) {
    throw new DeckpipeError(
      'PASSWORD_PROTECTED',
      'the zip is protected by a password. Save a copy without one.',
    );
  }
  let rawExtra = '';
  for (const { id, data } of extraFields) {
    if (id === ZIP64_FIELD) continue;
    rawExtra +=
      String.fromCharCode(id & 0xff, id >> 8, data.length & 0xff, data.length >> 8) + data.toString('latin1');
  }
  return {
    name: decoded.replaceAll('\\', '/'),
    rawName: fileNameRaw.toString('latin1'),
    rawExtra,
    rawComment: entry.fileCommentRaw.toString('latin1'),
    flags,
    dosTime: entry.lastModFileDate * 0x10000 + entry.lastModFileTime,
    platform: entry.versionMadeBy >> 8,
    internalAttributes: entry.internalFileAttributes,
    externalAttributes: entry.externalFileAttributes,
    method: entry.compressionMethod,
    crc: entry.crc32,
    size: entry.uncompressedSize,
    compressedSize: entry.compressedSize,
    // The header's offset, until the header has been read.
    dataStart: entry.relativeOffsetOfLocalHeader,
  };
}
