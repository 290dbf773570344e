import { asEdited } from '../../lib/authoring/as-edited.js';
import { finding } from '../../lib/findings/finding.js';
import { defineTransform, type OfficeFile, type XmlTransform } from '../../lib/index.js';
import { readEmbeddedFaces } from '../../lib/office/fonts/embedded-faces.js';
import { partsWithText, shownTextReader, type Show } from '../../lib/office/fonts/shown-text.js';
import { comesWithOffice } from '../../lib/typography/fonts/classes.js';
import { fontKey } from '../../lib/typography/fonts/names.js';
import { styleIndex } from '../../lib/typography/metrics/face.js';
import { fontLibraryFor, type FontSources } from '../../lib/user-input/font-folders.js';
import { builtIn } from '../origin.js';
import { FontList, type Face } from './font-list.js';
import { FontShelf } from './font-shelf.js';

export type EmbedOptions = FontSources;

const REGULAR = 0;
const STYLE_NAMES = ['regular', 'bold', 'italic', 'bold italic'];

/** Puts the fonts that a deck or a document shows into the file, but not those that come with Office. Run it last. */
export function embedFonts(options: EmbedOptions = {}): XmlTransform {
  const fonts = fontLibraryFor(options);
  const shelf = new FontShelf(fonts);
  return defineTransform({
    name: 'embedFonts',
    keepsLook: true,
    follows: ['replaceText', 'applyTemplate', 'rewriteFonts'],
    origin: builtIn('embedFonts', options),
    ruleFiles: () => fonts.givenPaths,
    parts: [],
    async prepare(file) {
      if (file.isEmbedded) return;
      if (file.format === 'excel') return file.warn(finding('not-applicable/fonts-in-workbook'));
      if (file.main?.kind !== 'presentation' && file.main?.kind !== 'document') {
        return file.warn(finding('not-applicable/fonts-in-part'));
      }
      const { main } = file;
      await withShownFamilies(file, async (families) => {
        const list = new FontList(file, main, await readEmbeddedFaces(asEdited(file)));
        const faces = families.flatMap((family) => facesToAdd(family, list, shelf, file));
        if (faces.length > 0) list.add(faces);
      });
    },
    visit: () => undefined,
  });
}

function facesToAdd(
  { name, styles }: ShownFamily,
  list: FontList,
  shelf: FontShelf,
  file: OfficeFile,
): Face[] {
  const family = shelf.familyOf(name);
  const isAtHand = (style: number): boolean =>
    typeof family.styles[style] === 'object' || list.find(name, style) !== undefined;
  const missing = [...styles].filter((style) => !isAtHand(style)).sort();
  const [first] = missing;
  if (first !== undefined) {
    const found = family.styles[first];
    const obstacle = typeof found === 'string' ? found : (family.obstacle ?? 'not-found');
    const only = isAtHand(REGULAR) ? missing.map((style) => STYLE_NAMES[style] ?? '') : undefined;
    file.warn(finding('font-not-embedded/obstacle', { font: name, styles: only, obstacle }));
  }
  // From the regular style, Office makes up one that is missing.
  const wanted = new Set(first === undefined ? styles : [...styles, REGULAR]);
  return [...wanted].sort().flatMap((style) => {
    const font = family.styles[style];
    return typeof font === 'object' && (list.find(name, style)?.isSubset ?? true)
      ? { name, style, font }
      : [];
  });
}

interface ShownFamily {
  readonly name: string;
  /** Each is a `styleIndex`. */
  readonly styles: Set<number>;
}

/** `use` gets the fonts that text shows, once the parts have been rewritten. Those that come with Office are left out. */
async function withShownFamilies(
  file: OfficeFile,
  use: (families: ShownFamily[]) => Promise<void>,
): Promise<void> {
  const families = new Map<string, ShownFamily>();
  const show: Show = (name, style) => {
    if (name === '' || comesWithOffice(name)) return;
    const family = families.get(fontKey(name)) ?? { name, styles: new Set() };
    families.set(fontKey(name), family);
    family.styles.add(styleIndex(style));
  };
  file.readInPassing(
    partsWithText(file).filter((part) => file.isSelected(part)),
    await shownTextReader(asEdited(file), show),
    () =>
      use([...families.values()].sort((one, other) => (fontKey(one.name) < fontKey(other.name) ? -1 : 1))),
  );
}
