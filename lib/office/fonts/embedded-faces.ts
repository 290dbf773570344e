// The font files that a deck or a document embeds: one face for each of a font's four styles.
import { relatedById } from '../../authoring/related.js';
import type { PartInfo } from '../../engine/package/part.js';
import type { PackageReader } from '../../engine/transform/definition.js';
import type { Element } from '../../engine/xml/element.js';
import { library } from '../../libraries.js';
import { isOn } from '../word/elements.js';
import { relatedPart } from '../word/parts.js';
import { listedFont } from './font-tables.js';

export interface EmbeddedFace {
  readonly name: string;
  /** Its `styleIndex`. */
  readonly style: number;
  /** Of the relationship that leads to `part`. */
  readonly id: string;
  readonly part: PartInfo;
  /** With only some of the font's letters, it does not serve for editing. */
  readonly isSubset: boolean;
  /** What Word obfuscated it with. */
  readonly key: string | undefined;
}

/** By `styleIndex`. */
const DECK_FACES = ['p:regular', 'p:bold', 'p:italic', 'p:boldItalic'];
const WORD_FACES = ['w:embedRegular', 'w:embedBold', 'w:embedItalic', 'w:embedBoldItalic'];
const SUBSET_FLAG = 0x1;
const FLAGS_AT = 12;
const OBFUSCATED_BYTES = 32;

export const faceElementsOf = ({ format }: PackageReader): readonly string[] =>
  format === 'word' ? WORD_FACES : DECK_FACES;

/** The part that lists the embedded fonts. */
export const fontListOf = (file: PackageReader): PartInfo | undefined =>
  file.format === 'word' ? relatedPart(file, file.main, 'fontTable') : file.main;

export async function readEmbeddedFaces(file: PackageReader): Promise<EmbeddedFace[]> {
  const list = fontListOf(file);
  const faces: EmbeddedFace[] = [];
  if (!list) return faces;
  const note = (entry: Element): void =>
    faceElementsOf(file).forEach((element, style) => {
      const face = entry.child(element);
      const id = face?.get('r:id');
      const part = relatedById(file, list, id);
      if (!face || !part || id === undefined) return;
      const isSubset =
        file.format === 'word' ? isOn(face, 'w:subsetted', false) : isSubsetEot(file.bytesOf(part));
      faces.push({ name: listedFont(entry).name, style, id, part, isSubset, key: face.get('w:fontKey') });
    });
  await file.read(list, () => ({ 'p:embeddedFont': note, 'w:font': note }));
  return faces;
}

const isSubsetEot = (eot: Buffer | undefined): boolean =>
  eot !== undefined && eot.length >= FLAGS_AT + 4 && (eot.readUInt32LE(FLAGS_AT) & SUBSET_FLAG) !== 0;

/** Obfuscates a font for Word, or undoes that (ECMA-376, part 1, 17.8.1). `key` is a GUID. */
export function withKeyApplied(font: Buffer, key: string): Buffer {
  const mask = Buffer.from(key.replace(/[{}-]/g, ''), 'hex').reverse();
  const copy = Buffer.from(font);
  for (let at = 0; at < OBFUSCATED_BYTES; at++) {
    copy.writeUInt8(copy.readUInt8(at) ^ mask.readUInt8(at % mask.length), at);
  }
  return copy;
}

/** Those of the characters that a face does not draw. If it cannot be read, that is all of them. */
export function missingFrom(
  file: PackageReader,
  { part, key }: EmbeddedFace,
  characters: readonly string[],
): readonly string[] {
  const bytes = file.bytesOf(part);
  if (!bytes || characters.length === 0) return characters;
  try {
    const plain = key === undefined ? bytes : withKeyApplied(bytes, key);
    const font = library('fontkit').create(
      file.format === 'word' ? plain : library('mtx-decompressor').eotToTtf(bytes),
    );
    if ('fonts' in font) return characters;
    // A subset may keep a character in its map, and only empty the outline.
    const draws = (codePoint = 0): boolean =>
      font.hasGlyphForCodePoint(codePoint) && font.glyphForCodePoint(codePoint).path.commands.length > 0;
    return characters.filter((character) => !draws(character.codePointAt(0)));
  } catch {
    return characters;
  }
}
