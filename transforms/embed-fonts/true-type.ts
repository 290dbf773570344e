// What embedding must know of a font file.
import type { Font } from 'fontkit';
import { library } from '../../lib/libraries.js';
import type { FaceStyle } from '../../lib/typography/metrics/face.js';

/** With the tables that fontkit reads, but leaves out of its types. */
interface FontWithTables extends Font {
  readonly directory: { readonly tables: Record<string, { offset: number; length: number }> };
  readonly head: { readonly checkSumAdjustment: number };
  readonly name: { readonly records: { readonly fontFamily?: Record<string, unknown> } };
}

export interface TrueType extends FaceStyle {
  readonly bytes: Buffer;
  readonly font: FontWithTables;
  /** In all languages: the names under which Office lists it. */
  readonly families: readonly string[];
  readonly obstacle: Obstacle | undefined;
}

export type Obstacle = 'restricted' | 'locking' | 'cff' | 'variable' | 'wrapped' | 'damaged';

/** Throws if the file is no font. */
export function readTrueType(bytes: Buffer): TrueType | Obstacle {
  const opened = library('fontkit').create(bytes);
  if (opened.type !== 'TTF') return 'wrapped';
  const font = opened as FontWithTables;
  const { tables } = font.directory;
  const isCutShort = Object.values(tables).some(({ offset, length }) => offset + length > bytes.length);
  if (isCutShort || !tables.head) return 'damaged';
  const { bold, italic } = font['OS/2'].fsSelection;
  const families = Object.values(font.name.records.fontFamily ?? {}).filter(
    (name) => typeof name === 'string',
  );
  return { bytes, font, bold, italic, families, obstacle: obstacleOf(font) };
}

/** Where an old font sets several rights, the most generous holds. */
function obstacleOf({ 'OS/2': { fsType }, directory: { tables } }: FontWithTables): Obstacle | undefined {
  if (fsType.bitmapOnly) return 'restricted';
  if (!fsType.editable && fsType.viewOnly) return 'locking';
  if (!fsType.editable && fsType.noEmbedding) return 'restricted';
  if (tables.fvar) return 'variable';
  return tables.glyf ? undefined : 'cff';
}
