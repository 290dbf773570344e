// An embedded subset has only some of a font's letters. Office draws any other in a second font, in the middle of a word.
import { asEdited } from '../../authoring/as-edited.js';
import type { PartInfo } from '../../engine/package/part.js';
import type { OfficeFile, TransformDefinition } from '../../engine/transform/definition.js';
import { finding } from '../../findings/finding.js';
import { memoized } from '../../memoize.js';
import { comesWithOffice } from '../../typography/fonts/classes.js';
import { fontKey } from '../../typography/fonts/names.js';
import { styleIndex } from '../../typography/metrics/face.js';
import { firstWords } from '../../wording/first-words.js';
import { fontListOf, missingFrom, readEmbeddedFaces, type EmbeddedFace } from './embedded-faces.js';
import { listedFont } from './font-tables.js';
import { partsWithText, shownTextReader, type Show } from './shown-text.js';

const FONT_PART = /font(data)?$|\bfont\//i;
/** Arrows, emoji and the like are seldom in the whole font either, and look right in another. */
const OF_WORDS = /[!-~\p{L}\p{N}\p{Sc}\p{Pd}\p{Pi}\p{Pf}]/u;
const REGULAR = 0;

/** Removes a font's subsets if the transforms so far give it a character that they lack. */
export async function dropStaleSubsets(file: OfficeFile): Promise<void> {
  const list = file.parts.some(({ contentType }) => FONT_PART.test(contentType)) && fontListOf(file);
  if (!list) return;
  const subsets = (await readEmbeddedFaces(asEdited(file))).filter(({ isSubset }) => isSubset);
  if (!subsets.some((face) => file.transforms.some((transform) => mayGiveLetters(transform, face)))) return;
  const shown = new ShownCharacters(subsets);
  const reader = await shownTextReader(asEdited(file), shown.add);
  file.readInPassing(partsWithText(file), reader, () => dropStale(file, list, shown));
}

function mayGiveLetters(
  { movesText, keepsLook, givesOnlyFonts }: TransformDefinition,
  { name }: EmbeddedFace,
): boolean {
  return givesOnlyFonts?.some((font) => fontKey(font) === fontKey(name)) ?? movesText ?? !keepsLook;
}

async function dropStale(file: OfficeFile, list: PartInfo, shown: ShownCharacters): Promise<void> {
  const faces = await readEmbeddedFaces(asEdited(file));
  const stale = await staleFaces(file, faces, shown);
  if (stale.size === 0) return;
  // All its subsets go, or Office would make the lost style up from another that lacks the letters too.
  const names = new Map([...stale].map(([{ name }, added]) => [fontKey(name), { name, added }]));
  const gone = faces.filter(({ name, isSubset }) => isSubset && names.has(fontKey(name)));
  for (const { id } of gone) file.unrelate(list, id);
  for (const { name, added } of names.values()) {
    file.tally('removedEmbedded', name);
    if (comesWithOffice(name)) continue;
    file.warn(finding('font-not-embedded/stale-subset', { font: name, added: firstWords(added) }));
  }
  file.edit(list, () => ({
    'p:embeddedFontLst'(entries) {
      for (const entry of entries.children()) {
        const lost = entry.children().filter((child) => gone.some(({ id }) => id === child.get('r:id')));
        // The engine clears only the input's references, and a template may have brought this one.
        for (const face of lost) face.remove();
        if (lost.length > 0 && listedFont(entry).faces.length === 0) entry.remove();
      }
      if (!entries.firstElement) entries.remove();
    },
  }));
}

/** Each with the characters that it lacks. What it lacked in the input too is not this run's doing. */
async function staleFaces(
  file: OfficeFile,
  faces: readonly EmbeddedFace[],
  shown: ShownCharacters,
): Promise<Map<EmbeddedFace, string>> {
  const inUse = faces.filter((face) => face.isSubset && shown.of(face, faces).length > 0);
  const before = new ShownCharacters(inUse);
  if (inUse.some(({ part }) => file.asRead.entryOf(part))) {
    const reader = await shownTextReader(file.asRead, before.add);
    for (const part of partsWithText(file.asRead)) await file.asRead.read(part, reader);
  }
  return new Map(
    inUse.flatMap((face) => {
      const old = new Set(before.of(face, faces));
      const added = shown.of(face, faces).filter((character) => !old.has(character));
      const missing = missingFrom(file, face, added);
      return missing.length > 0 ? [[face, missing.join('')]] : [];
    }),
  );
}

/** The characters of words that text shows in some fonts. */
class ShownCharacters {
  /** By `fontKey`, and then by `styleIndex`. */
  private readonly fonts: Map<string, Set<string>[]>;
  private readonly stylesOf = memoized((font: string) => this.fonts.get(fontKey(font)));

  constructor(faces: readonly EmbeddedFace[]) {
    this.fonts = new Map(faces.map(({ name }) => [fontKey(name), []]));
  }

  readonly add: Show = (font, look, characters) => {
    const styles = this.stylesOf(font);
    if (!styles) return;
    const known = (styles[styleIndex(look)] ??= new Set());
    for (const character of characters) known.add(character);
  };

  /** A style that has no face of its own is made up from the regular one. */
  of(face: EmbeddedFace, faces: readonly EmbeddedFace[]): string[] {
    const family = faces.filter(({ name }) => fontKey(name) === fontKey(face.name));
    const withStyle = (wanted: number): EmbeddedFace | undefined =>
      family.find(({ style }) => style === wanted);
    const characters = (this.stylesOf(face.name) ?? []).flatMap((known, style) =>
      (withStyle(style) ?? withStyle(REGULAR) ?? family[0]) === face ? [...known] : [],
    );
    return [...new Set(characters)].filter((character) => OF_WORDS.test(character));
  }
}
