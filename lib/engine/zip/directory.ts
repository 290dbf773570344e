import { isUtf8 } from 'node:buffer';
import type { Entry } from 'yauzl';
import { DeckpipeError, messageOf, REPAIR_ADVICE } from '../../errors.js';
import { library } from '../../libraries.js';
import { limitExceeded, type Limits } from '../../limits.js';
import type { ByteSource } from '../io/byte-source.js';
import { findEndRecord, type EndRecord } from './end-record.js';
import type { ZipEntry } from './entry.js';

const yauzl = library('yauzl');

const ZIP64_FIELD = 1;
const HEADER_SIGNATURE = 0x02014b50;
const HEADER_SIZE = 46;
const LOCAL_HEADER_SIGNATURE = 0x04034b50;
const LOCAL_HEADER_SIZE = 30;
/** Stands in the end record for any count that does not fit. */
const MANY = 0xffff;
/** ASCII, with no backslash. */
const PLAIN_NAME = /^[ -[\]-~]*$/;

/** Lets yauzl's many small reads come from the source's block. */
class IndexReader extends yauzl.RandomAccessReader {
  /** `position` is where the last read ended. */
  constructor(
    private readonly source: ByteSource,
    public position: number,
  ) {
    super();
  }

  get isAtHeader(): boolean {
    const header = this.source.peek(this.position, HEADER_SIZE);
    return header.length === HEADER_SIZE && header.readUInt32LE(0) === HEADER_SIGNATURE;
  }

  override read(
    buffer: Buffer,
    offset: number,
    length: number,
    position: number,
    done: (error: Error | null, count?: number) => void,
  ): void {
    const bytes = this.source.peek(position, length);
    buffer.set(bytes, offset);
    this.position = position + length;
    done(null, bytes.length);
  }
}

/** `onCount` is told early how many entries the zip says it has. */
export async function readDirectory(
  source: ByteSource,
  limits: Limits,
  onCount?: (entries: number) => void,
): Promise<{ entries: ZipEntry[]; comment: Buffer }> {
  try {
    const record = findEndRecord(source);
    onCount?.(record.entryCount);
    const entries = await readEntries(source, record, limits);
    // Entries that share their data are how a small zip expands without bound.
    if (entries.reduce((sum, entry) => sum + entry.compressedSize, 0) > source.size) {
      throw new Error('its entries overlap');
    }
    for (const entry of entries) locateData(source, entry);
    return { entries, comment: record.comment };
  } catch (error) {
    if (error instanceof DeckpipeError) throw error;
    throw new DeckpipeError('DAMAGED_ZIP', `the zip is damaged (${messageOf(error)}). ${REPAIR_ADVICE}`, {
      cause: error,
    });
  }
}

/**
 * Every header of the index counts, whatever the end record says: one that is passed over is an entry lost.
 * The reader answers at once, so a plain loop drives yauzl; a promise for each entry would double the time.
 */
function readEntries(source: ByteSource, record: EndRecord, limits: Limits): Promise<ZipEntry[]> {
  const { indexStart, indexSize, entryCount } = record;
  // Read lazily, with raw names, and with the sizes of stored entries checked.
  const reader = new IndexReader(source, indexStart);
  const zip = new yauzl.ZipFile(reader, indexStart, source.size, Infinity, '', false, true, false, true);
  const entries: ZipEntry[] = [];
  return new Promise((resolve, reject) => {
    zip.on('error', reject).on('entry', (entry: Entry) => entries.push(describe(entry)));
    for (let read = 0; reader.position < indexStart + indexSize || reader.isAtHeader; read++) {
      if (read >= limits.entries) throw limitExceeded(limits, 'entries');
      zip.readEntry();
      if (entries.length > read) continue;
      // Unless it failed, yauzl has put off its answer, as it does only for an entry without a name.
      zip.removeAllListeners('entry');
      throw new Error('an entry has no name');
    }
    if (entries.length < entryCount && entryCount !== MANY) throw new Error('its index breaks off');
    resolve(entries);
  });
}

/** The data follows the local header, whose length need not be that of the one in the index. */
function locateData(source: ByteSource, entry: ZipEntry): void {
  const header = source.peek(entry.dataStart, LOCAL_HEADER_SIZE);
  if (header.length < LOCAL_HEADER_SIZE || header.readUInt32LE(0) !== LOCAL_HEADER_SIGNATURE) {
    throw new Error('an entry is not where its index says');
  }
  entry.dataStart += LOCAL_HEADER_SIZE + header.readUInt16LE(26) + header.readUInt16LE(28);
  if (entry.dataStart + entry.compressedSize > source.size) throw new Error('an entry goes on past its end');
}

function describe(entry: Entry): ZipEntry {
  const { fileNameRaw, generalPurposeBitFlag: flags, extraFields } = entry;
  const rawName = fileNameRaw.toString('latin1');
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
    name: PLAIN_NAME.test(rawName) ? rawName : decodeName(entry),
    rawName,
    rawExtra,
    rawComment: entry.fileCommentLength > 0 ? entry.fileCommentRaw.toString('latin1') : '',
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

function decodeName({ fileNameRaw, generalPurposeBitFlag, extraFields }: Entry): string {
  // Many tools write UTF-8 names without saying so.
  const name = isUtf8(fileNameRaw)
    ? fileNameRaw.toString()
    : yauzl.getFileNameLowLevel(generalPurposeBitFlag, fileNameRaw, extraFields, true);
  return name.replaceAll('\\', '/');
}
