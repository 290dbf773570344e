import { finding } from '../../lib/findings/finding.js';
import { defineTransform, type OfficeFile, type XmlTransform } from '../../lib/index.js';
import { fontLibraryFor, type FontSources } from '../../lib/user-input/font-folders.js';
import { builtIn } from '../origin.js';
import { FontList, type Face } from './font-list.js';
import { FontShelf } from './font-shelf.js';
import { withShownFamilies, type ShownFamily } from './shown-faces.js';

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
        const list = await FontList.read(file, main);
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
