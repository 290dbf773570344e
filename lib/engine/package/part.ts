import { crc32 } from 'node:zlib';
import { bufferSource, type ByteSource } from '../io/byte-source.js';
import { deflateWhole } from '../zip/deflate.js';
import { STORED, type EntryHeader, type ZipEntry, type Packed } from '../zip/entry.js';
import type { PartKind } from './part-kinds.js';

export interface PartInfo {
  /** The entry's name in the zip; '' for bare XML. */
  readonly name: string;
  readonly contentType: string;
  /** Undefined for a part that holds no text, such as a picture. */
  readonly kind: PartKind | undefined;
}

export interface Relationship {
  readonly id: string;
  readonly type: string;
  readonly target: PartInfo;
}

/** A relationship, seen from its target. */
export interface Referrer {
  readonly source: PartInfo;
  readonly id: string;
  readonly type: string;
}

/** Where a part's bytes lie: in the input, in another package, or in memory. */
export interface PartContent {
  readonly source: ByteSource;
  readonly entry: ZipEntry;
  /** True for bytes that a transform gave. The others are copied as they are compressed. */
  readonly needsDeflating?: boolean;
}

export interface StoredPart extends PartInfo, PartContent {}

/** The package itself, as the source of its first relationships. */
export const ROOT_PART: PartInfo = { name: '', contentType: '', kind: undefined };

/** Dressed as a zip entry, so that whatever reads a part of the input can read this too. */
export function contentInMemory(name: string, header: EntryHeader, bytes: Uint8Array): PartContent {
  const packing = { method: STORED, crc: crc32(bytes), size: bytes.length, compressedSize: bytes.length };
  return {
    source: bufferSource(bytes),
    entry: { ...header, ...packing, name, dataStart: 0 },
    needsDeflating: true,
  };
}

const deflated = new WeakMap<Uint8Array, { level: number; packed: Packed }>();

/** For bytes that many files get. They are deflated once, and then copied like a part of the input. */
export function sharedContent(
  name: string,
  header: EntryHeader,
  bytes: Uint8Array,
  level: number,
): PartContent {
  let known = deflated.get(bytes);
  if (known?.level !== level) deflated.set(bytes, (known = { level, packed: deflateWhole(bytes, level) }));
  const { data, ...packing } = known.packed;
  return { source: bufferSource(data), entry: { ...header, ...packing, name, dataStart: 0 } };
}
