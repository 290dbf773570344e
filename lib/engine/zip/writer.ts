// archiver has no public way to add data that is already compressed. This file, and no other, reaches into
// its zip engine for that. The versions are pinned, and test/lib/engine/zip/engine.test.js fails if they move.
import { ZipArchive } from 'archiver';
import { STORED, type EntryHeader, type Packing } from './entry.js';

interface Engine {
  offset: number;
  write(field: Uint8Array | string): void;
  end(): void;
  setComment(comment: Buffer): void;
  finish(): void;
  isZip64(): boolean;
  _archive: { centralOffset: number; centralLength: number };
  _entries: EngineEntry[];
  _writeLocalFileHeader(entry: EngineEntry): void;
}

/** These tell a reader to look in the ZIP64 records, so a value that equals one needs those records too. */
const ZIP64_MARK = 0xffffffff;
const ZIP64_COUNT_MARK = 0xffff;
const DESCRIPTOR_FLAG = 0x8;
const BLOCK_SIZE = 256 * 1024;

/** Lays out a zip. Every size is known beforehand, so no entry has a data descriptor. */
export class ZipWriter {
  private readonly engine = (new ZipArchive() as unknown as { _module: { engine: Engine } })._module.engine;
  private readonly ready: Buffer[] = [];
  private block: Buffer | undefined;
  private filled = 0;

  constructor() {
    // The engine writes each field by itself; a stream write for each would cost more than the parsing.
    this.engine.write = (field) => this.writeField(field);
    this.engine.end = () => this.closeBlock();
    this.engine.isZip64 = () => {
      const { _entries: entries, _archive: index } = this.engine;
      return (
        entries.length >= ZIP64_COUNT_MARK || Math.max(index.centralOffset, index.centralLength) >= ZIP64_MARK
      );
    };
  }

  /** Writes the header. The entry's compressed data follows through `write`. */
  startEntry(header: EntryHeader, packing: Packing): void {
    const entry = new EngineEntry(header, packing);
    this.engine._writeLocalFileHeader(entry);
    entry.inDirectory = true;
    this.engine._entries.push(entry);
  }

  /** A small chunk is copied into a block, and a large one is passed on as it is. */
  write(chunk: Uint8Array): void {
    const { length } = chunk;
    if (length < BLOCK_SIZE) {
      this.reserve(length).set(chunk, this.filled - length);
      return;
    }
    this.closeBlock();
    this.engine.offset += length;
    this.ready.push(Buffer.from(chunk.buffer, chunk.byteOffset, length));
  }

  finish(comment: Buffer): void {
    this.engine.setComment(comment);
    this.engine.finish();
  }

  get hasBlocks(): boolean {
    return this.ready.length > 0;
  }

  /** The blocks that have filled up since the last call. */
  take(): Buffer[] {
    return this.ready.splice(0);
  }

  /** A string is raw bytes, as Latin-1. */
  private writeField(field: Uint8Array | string): void {
    const block = this.reserve(field.length);
    const start = this.filled - field.length;
    if (typeof field === 'string') block.write(field, start, 'latin1');
    else block.set(field, start);
  }

  /** Gives the block whose filled part now ends with that much room. */
  private reserve(length: number): Buffer {
    if (this.filled + length > BLOCK_SIZE) this.closeBlock();
    this.engine.offset += length;
    this.filled += length;
    return (this.block ??= Buffer.allocUnsafe(BLOCK_SIZE));
  }

  private closeBlock(): void {
    if (this.block) this.ready.push(this.block.subarray(0, this.filled));
    this.block = undefined;
    this.filled = 0;
  }
}

/** Answers the engine's questions with the input's own bytes, which its entry class would tidy up. */
class EngineEntry {
  inDirectory = false;
  readonly _offsets = { file: 0, data: 0, contents: 0 };
  private zip64Field = '';
  private version: number;
  private readonly packing: Packing;
  private readonly huge: boolean;

  constructor(
    private readonly header: EntryHeader,
    { method, crc, size, compressedSize }: Packing,
  ) {
    // A copy, so that the data that came with it is not kept until the directory is written.
    this.packing = { method, crc, size, compressedSize };
    this.huge = Math.max(size, compressedSize) >= ZIP64_MARK;
    this.version = this.huge ? 45 : method === STORED ? 10 : 20;
  }

  /** In a local header the engine would answer "yes" with a data descriptor, which Office can refuse. */
  isZip64(): boolean {
    return this.inDirectory && (this.huge || this._offsets.file >= ZIP64_MARK);
  }

  getSize(): number {
    return this.huge && !this.inDirectory ? ZIP64_MARK : this.packing.size;
  }

  getCompressedSize(): number {
    return this.huge && !this.inDirectory ? ZIP64_MARK : this.packing.compressedSize;
  }

  getLocalFileDataExtra(): string {
    if (!this.huge) return this.header.rawExtra;
    const field = Buffer.alloc(20);
    field.writeUInt16LE(1, 0);
    field.writeUInt16LE(16, 2);
    field.writeBigUInt64LE(BigInt(this.packing.size), 4);
    field.writeBigUInt64LE(BigInt(this.packing.compressedSize), 12);
    return field.toString('latin1') + this.header.rawExtra;
  }

  /** It stands for its flags too, with the three methods that follow. */
  getGeneralPurposeBit(): this {
    return this;
  }
  usesDataDescriptor(): boolean {
    return false;
  }
  usesUTF8ForNames(): boolean {
    return false;
  }
  encode(): Uint8Array {
    const flags = this.header.flags & ~DESCRIPTOR_FLAG;
    return Uint8Array.of(flags & 0xff, flags >> 8);
  }

  setExtra(zip64Field: Buffer): void {
    this.zip64Field = zip64Field.toString('latin1');
  }
  setVersionNeededToExtract(version: number): void {
    this.version = version;
  }
  getVersionNeededToExtract(): number {
    return this.version;
  }
  getCentralDirectoryExtra(): string {
    return this.zip64Field + this.header.rawExtra;
  }
  getName(): string {
    return this.header.rawName;
  }
  getComment(): string {
    return this.header.rawComment;
  }
  getMethod(): number {
    return this.packing.method;
  }
  getCrc(): number {
    return this.packing.crc;
  }
  getTimeDos(): number {
    return this.header.dosTime;
  }
  getPlatform(): number {
    return this.header.platform;
  }
  getInternalAttributes(): number {
    return this.header.internalAttributes;
  }
  getExternalAttributes(): number {
    return this.header.externalAttributes;
  }
}
