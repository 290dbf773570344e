// The two forms in which Office stores a font.
import { createHash } from 'node:crypto';
import { withKeyApplied } from '../../lib/office/fonts/embedded-faces.js';
import type { TrueType } from './true-type.js';

const EOT_VERSION = 0x00020002;
const EOT_MAGIC = 0x504c;
/** What the checksum of an empty list of sites comes to. */
const NO_SITES = 0x50475342;
const WESTERN_CODE_PAGE = 1252;
const EOT_NAMES = ['fontFamily', 'fontSubfamily', 'version', 'fullName'];
/** The bits of a font's embedding rights. */
const RIGHTS = { noEmbedding: 0x2, viewOnly: 0x4, editable: 0x8, noSubsetting: 0x100, bitmapOnly: 0x200 };

function uint(size: 1 | 2 | 4, value: number): Buffer {
  const bytes = Buffer.alloc(size);
  bytes.writeUIntLE(value, 0, size);
  return bytes;
}

/** Embedded OpenType, for PowerPoint: a header, and then the font as it is. */
export function asEot({ bytes, font, italic }: TrueType): Buffer {
  const os2 = font['OS/2'];
  // The first version of the OS/2 table has no code pages.
  const { codePageRange = [0, 0] } = os2 as { codePageRange?: number[] };
  const rights = (Object.keys(RIGHTS) as (keyof typeof RIGHTS)[]).filter((right) => os2.fsType[right]);
  const names = EOT_NAMES.flatMap((kind) => {
    const name = Buffer.from(`${font.getName(kind, 'en') ?? ''}\0`, 'utf16le');
    return [uint(2, 0), uint(2, name.length), name];
  });
  const header = Buffer.concat([
    ...[0, bytes.length, EOT_VERSION, 0].map((value) => uint(4, value)),
    Buffer.from(os2.panose),
    uint(1, 0),
    uint(1, Number(italic)),
    uint(4, os2.usWeightClass),
    uint(
      2,
      rights.reduce((bits, right) => bits | RIGHTS[right], 0),
    ),
    uint(2, EOT_MAGIC),
    ...[...os2.ulCharRange, ...codePageRange, font.head.checkSumAdjustment].map((value) => uint(4, value)),
    Buffer.alloc(16),
    ...names,
    ...[0, NO_SITES, WESTERN_CODE_PAGE, 0, 0, 0].map((value) => uint(4, value)),
  ]);
  header.writeUInt32LE(header.length + bytes.length);
  return Buffer.concat([header, bytes]);
}

/** For Word. The key comes from the font, so that equal input gives equal output. */
export function obfuscated({ bytes }: TrueType): { bytes: Buffer; key: string } {
  const guid = createHash('sha256').update(bytes).digest().subarray(0, 16);
  const key = guid
    .toString('hex')
    .toUpperCase()
    .replace(/(.{8})(.{4})(.{4})(.{4})(.{12})/, '{$1-$2-$3-$4-$5}');
  return { bytes: withKeyApplied(bytes, key), key };
}
