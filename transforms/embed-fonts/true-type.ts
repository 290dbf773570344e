// What embedding must know of a font file.
import type { FaceStyle } from '../../lib/typography/metrics/face.js';
import { namesIn } from '../../lib/typography/metrics/name-table.js';

export interface TrueType extends FaceStyle {
  readonly bytes: Buffer;
  /** Its OS/2 table. */
  readonly os2: Buffer;
  readonly checksum: number;
  /** By the id that the name table gives it, in English if there is a choice. */
  name(id: number): string;
  /** In all languages: the names under which Office lists it. */
  readonly families: readonly string[];
  readonly obstacle: Obstacle | undefined;
}

export type Obstacle = 'restricted' | 'locking' | 'cff' | 'variable' | 'wrapped' | 'damaged';

export const FAMILY_NAME = 1;
/** Offsets in the OS/2 table. */
export const OS2 = { weight: 4, rights: 8, panose: 32, unicodeRanges: 42, selection: 62, codePages: 78 };
const RIGHTS = { restricted: 0x2, printOnly: 0x4, editable: 0x8, bitmapsOnly: 0x200 };
const SELECTION = { italic: 0x1, bold: 0x20 };
const CHECKSUM_AT = 8;

export function readTrueType(bytes: Buffer): TrueType | Obstacle {
  if (/^(ttcf|wOF)/.test(bytes.toString('latin1', 0, 4))) return 'wrapped';
  try {
    const tables = tablesOf(bytes);
    const [os2, head, names] = ['OS/2', 'head', 'name'].map((tag) => tables.get(tag));
    if (!os2 || !head || !names) return 'damaged';
    const selection = os2.readUInt16BE(OS2.selection);
    const byId = new Map([1, 2, 4, 5].map((id) => [id, namesIn(names, [id])]));
    return {
      bytes,
      os2,
      checksum: head.readUInt32BE(CHECKSUM_AT),
      bold: (selection & SELECTION.bold) !== 0,
      italic: (selection & SELECTION.italic) !== 0,
      name: (id) => (byId.get(id)?.find(({ isEnglish }) => isEnglish) ?? byId.get(id)?.[0])?.text ?? '',
      families: byId.get(FAMILY_NAME)?.map(({ text }) => text) ?? [],
      obstacle: obstacleOf(tables, os2.readUInt16BE(OS2.rights)),
    };
  } catch (error) {
    if (error instanceof RangeError) return 'damaged';
    throw error;
  }
}

function tablesOf(bytes: Buffer): Map<string, Buffer> {
  const tables = new Map<string, Buffer>();
  for (let index = 0; index < bytes.readUInt16BE(4); index++) {
    const at = 12 + 16 * index;
    const [start, length] = [bytes.readUInt32BE(at + 8), bytes.readUInt32BE(at + 12)];
    if (start + length > bytes.length) throw new RangeError('the font is cut short');
    tables.set(bytes.toString('latin1', at, at + 4), bytes.subarray(start, start + length));
  }
  return tables;
}

/** Where an old font sets several rights, the most generous holds. */
function obstacleOf(tables: ReadonlyMap<string, Buffer>, rights: number): Obstacle | undefined {
  if (rights & RIGHTS.bitmapsOnly) return 'restricted';
  if (!(rights & RIGHTS.editable) && rights & (RIGHTS.printOnly | RIGHTS.restricted)) {
    return rights & RIGHTS.printOnly ? 'locking' : 'restricted';
  }
  if (tables.has('fvar')) return 'variable';
  return tables.has('glyf') ? undefined : 'cff';
}
