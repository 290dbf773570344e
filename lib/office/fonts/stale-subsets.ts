// An embedded subset has only some of a font's letters. Office draws any other in a second font, in the middle of a word.
import { asEdited } from '../../authoring/as-edited.js';
import type { OfficeFile, PackageReader } from '../../engine/transform/definition.js';
import { finding } from '../../findings/finding.js';
import { memoized } from '../../memoize.js';
import { comesWithOffice } from '../../typography/fonts/classes.js';
import { fontKey } from '../../typography/fonts/names.js';
import { styleIndex } from '../../typography/metrics/face.js';
import { firstWords } from '../../wording/first-words.js';
import { fontListOf, missingFrom, readEmbeddedFaces, type EmbeddedFace } from './embedded-faces.js';
import { listedFont } from './font-tables.js';
import { readShownText } from './shown-text.js';

const FONT_PART = /font(data)?$|\bfont\//i;
/** Arrows, emoji and the like are seldom in the whole font either, and look right in another. */
const OF_WORDS = /[!-~\p{L}\p{N}\p{Sc}\p{Pd}\p{Pi}\p{Pf}]/u;
const REGULAR = 0;

/** Removes a font's subsets if the transforms so far give it a character that they lack. */
export async function dropStaleSubsets(file: OfficeFile): Promise<void> {
  const list = file.parts.some(({ contentType }) => FONT_PART.test(contentType))
    ? fontListOf(file)
    : undefined;
  if (!list) return;
  const faces = await readEmbeddedFaces(asEdited(file));
  const stale = await staleFaces(file, faces);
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
): Promise<Map<EmbeddedFace, string>> {
  const stale = new Map<EmbeddedFace, string>();
  if (!faces.some(({ isSubset }) => isSubset)) return stale;
  const before = await charactersByFace(file.asRead, faces);
  for (const [face, characters] of await charactersByFace(asEdited(file), faces)) {
    const added = [...characters].filter(
      (character) => !before.get(face)?.has(character) && OF_WORDS.test(character),
    );
    const missing = missingFrom(file, face, added);
    if (missing.length > 0) stale.set(face, missing.join(''));
  }
  return stale;
}

/** For the subsets. A style that has no face of its own is made up from the regular one. */
async function charactersByFace(
  file: PackageReader,
  faces: readonly EmbeddedFace[],
): Promise<Map<EmbeddedFace, Set<string>>> {
  const shown = new Map(faces.filter(({ isSubset }) => isSubset).map((face) => [face, new Set<string>()]));
  const familyOf = memoized((font) => faces.filter(({ name }) => fontKey(name) === fontKey(font)));
  await readShownText(file, file.parts, (font, look, characters) => {
    const withStyle = (wanted: number): EmbeddedFace | undefined =>
      familyOf(font).find(({ style }) => style === wanted);
    const face = withStyle(styleIndex(look)) ?? withStyle(REGULAR) ?? familyOf(font)[0];
    const known = face && shown.get(face);
    if (known) for (const character of characters) known.add(character);
  });
  return shown;
}
