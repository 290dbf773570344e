import { isCheckedLater } from '../../lib/authoring/checked-later.js';
import { finding } from '../../lib/findings/finding.js';
import { defineTransform, type OfficeFile, type XmlTransform } from '../../lib/index.js';
import { cascadeOf } from '../../lib/office/word/cascade.js';
import { wordPaletteOf } from '../../lib/office/word/colors.js';
import { numberingOf } from '../../lib/office/word/numbering.js';
import { builtIn } from '../origin.js';
import { formatHandlers } from './handlers.js';
import { TARGETS, type FileContext, type Target } from './property.js';
import { readRequests, type FormatOptions, type Requests } from './requests.js';
import { scalingOf } from './scale-sizes.js';
import { WordOverrides } from './word-overrides.js';

/** Writes formatting properties, or removes local ones so that the template shows through. */
export function applyFormat(options: FormatOptions): XmlTransform {
  const requests = readRequests(options);
  return defineTransform({
    name: 'applyFormat',
    origin: builtIn('applyFormat', options),
    async prepare(file): Promise<Omit<FileContext, 'wordPalette'>> {
      if (!file.isEmbedded) warnOfMisses(file, requests);
      const { format, strict, percent } = file;
      const cascade = await cascadeOf(file);
      const { sizeFactor } = requests.run;
      const scaling = sizeFactor === undefined ? undefined : scalingOf(sizeFactor, file);
      const wordOverrides = new WordOverrides(cascade, await numberingOf(file));
      return { format, strict, percent, cascade, wordOverrides, scaling, isChecked: isCheckedLater(file) };
    },
    visit: (part, file) => formatHandlers(part, { ...file, wordPalette: wordPaletteOf(part) }, requests),
  });
}

function warnOfMisses(file: OfficeFile, requests: Record<Target, Requests>): void {
  const missesCells = ({ set, clear }: Requests): boolean =>
    clear.size > 0 || [...set.keys()].some(({ name }) => name !== 'size');
  if (file.format === 'excel' && Object.values(requests).some(missesCells)) {
    file.warn(finding('not-applicable/cells'));
  }
  const language = file.format === 'word' ? 'word' : 'drawing';
  // Word's text boxes take the body properties of DrawingML.
  for (const target of TARGETS.filter((name) => name !== 'body')) {
    for (const property of requests[target].set.keys()) {
      if (!property[language]) {
        file.warn(finding('not-applicable/property', { property: `${target}.${property.name}` }));
      }
    }
  }
}
