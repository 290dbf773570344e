export const STORED = 0;
export const DEFLATED = 8;

/** What describes an entry's data. */
export interface Packing {
  readonly method: number;
  readonly crc: number;
  readonly size: number;
  readonly compressedSize: number;
}

export interface Packed<Data = Uint8Array> extends Packing {
  readonly data: Data;
}

/** What an entry keeps whether or not its data changes. Raw bytes are held as latin1 strings, to be small. */
export interface EntryHeader {
  readonly rawName: string;
  readonly rawExtra: string;
  readonly rawComment: string;
  readonly flags: number;
  readonly dosTime: number;
  readonly platform: number;
  readonly internalAttributes: number;
  readonly externalAttributes: number;
}

export interface ZipEntry extends EntryHeader, Packing {
  /** Decoded, with forward slashes. Never used as a path on disk. */
  readonly name: string;
  dataStart: number;
}

const UTF8_NAME = 0x800;
const FIRST_DOS_DAY = 0x21 << 16;

/** Dated as Office dates its own entries, which also keeps the output deterministic. */
export function newEntryHeader(name: string): EntryHeader {
  const rawName = Buffer.from(name).toString('latin1');
  return {
    rawName,
    rawExtra: '',
    rawComment: '',
    flags: rawName === name ? 0 : UTF8_NAME,
    dosTime: FIRST_DOS_DAY,
    platform: 0,
    internalAttributes: 0,
    externalAttributes: 0,
  };
}
