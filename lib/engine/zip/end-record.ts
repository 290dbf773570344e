// Finds a zip's index. yauzl would trust the end record's count, and refuse bytes after the record.
import { DeckpipeError } from '../../errors.js';
import type { ByteSource } from '../io/byte-source.js';

/** What the end record says of the index. */
export interface EndRecord {
  readonly indexStart: number;
  readonly indexSize: number;
  /** Some writers let it wrap past 65,535, so there may be more. */
  readonly entryCount: number;
  readonly comment: Buffer;
}

const END_SIGNATURE = Buffer.from('PK\x05\x06', 'latin1');
const END_SIZE = 22;
const LOCATOR_SIGNATURE = 0x07064b50;
const LOCATOR_SIZE = 20;
const ZIP64_END_SIGNATURE = 0x06064b50;
const ZIP64_END_SIZE = 56;
/** How far from the end of a file readers look for the end record. */
export const END_SEARCH_SIZE = END_SIZE + 0xffff;

/** Downloads and mail gateways sometimes add bytes after the record, which Office ignores. */
export function findEndRecord(source: ByteSource): EndRecord {
  const tailStart = Math.max(0, source.size - END_SEARCH_SIZE);
  const tail = source.read(tailStart, source.size - tailStart);
  let lastResort: EndRecord | undefined;
  // The signature may also stand in the comment, in those bytes, or in an embedded zip of a file that was cut.
  for (let at = tail.length - END_SIZE; at >= 0 && (at = tail.lastIndexOf(END_SIGNATURE, at)) >= 0; at--) {
    const end = at + END_SIZE + tail.readUInt16LE(at + 20);
    if (end > tail.length) continue;
    const { position, disk, ...index } = readZip64Fields(source, tailStart + at) ?? {
      position: tailStart + at,
      disk: tail.readUInt16LE(at + 4),
      entryCount: tail.readUInt16LE(at + 10),
      indexSize: tail.readUInt32LE(at + 12),
      indexStart: tail.readUInt32LE(at + 16),
    };
    const record = { comment: Buffer.from(tail.subarray(at + END_SIZE, end)), ...index };
    const followsIndex = index.indexStart + index.indexSize === position;
    if (followsIndex && disk !== 0) throw new Error('it is one of several volumes');
    if (followsIndex) return record;
    if (end === tail.length) lastResort ??= record;
  }
  if (lastResort) return lastResort;
  throw new DeckpipeError(
    'TRUNCATED',
    'the file is cut short: the end of its zip is missing. Copy or download it again.',
  );
}

function readZip64Fields(source: ByteSource, endPosition: number) {
  if (endPosition < LOCATOR_SIZE) return undefined;
  const locator = source.read(endPosition - LOCATOR_SIZE, LOCATOR_SIZE);
  const position = Number(locator.readBigUInt64LE(8));
  if (locator.readUInt32LE(0) !== LOCATOR_SIGNATURE || position + ZIP64_END_SIZE > endPosition) {
    return undefined;
  }
  const record = source.read(position, ZIP64_END_SIZE);
  if (record.readUInt32LE(0) !== ZIP64_END_SIGNATURE) return undefined;
  return {
    position,
    disk: record.readUInt32LE(16),
    entryCount: Number(record.readBigUInt64LE(32)),
    indexSize: Number(record.readBigUInt64LE(40)),
    indexStart: Number(record.readBigUInt64LE(48)),
  };
}
