import { usageError } from '../../lib/errors.js';
import { finding } from '../../lib/findings/finding.js';
import { defineTransform, type Limits, type XmlTransform } from '../../lib/index.js';
import { reviewFonts } from '../../lib/office/drawing/font-notes.js';
import type { Snapshots } from '../../lib/user-input/rule-bytes.js';
import { mapsOf } from '../../lib/user-input/rules.js';
import { checkWith } from '../check-result/index.js';
import { builtIn } from '../origin.js';
import { unmatchedRules } from './layout-map.js';
import { templateLoader, type TemplateOptions } from './load-template.js';
import { moveDeck } from './move-deck.js';
import { prepareTheme } from './other-formats.js';
import { readTemplate } from './template/read-template.js';

export { compareWithTemplate } from './compare.js';
export type { TemplateOptions };

export const layoutNamesIn = async (source: string, limits: Limits): Promise<string[]> =>
  (await readTemplate(source, limits)).layouts.map(({ name }) => name);

/** Moves decks to a template, given by its path or its bytes. Documents and workbooks take its fonts and colours. */
export function applyTemplate(source: string | Uint8Array, options?: TemplateOptions): XmlTransform;
export function applyTemplate(
  source: string | Uint8Array,
  options: TemplateOptions = {},
  // Only a worker thread passes these.
  snapshots: Snapshots = new Map(),
): XmlTransform {
  if (!(typeof source === 'string' || source instanceof Uint8Array) || source.length === 0) {
    throw usageError('a template is the path or the bytes of a .potx or a presentation.');
  }
  const { rules, fonts, survey, load } = templateLoader(source, options, snapshots);
  return defineTransform({
    name: 'applyTemplate',
    check: checkWith(fonts, options),
    // Each thread on one big deck would plan all its slides again, which costs more memory than it saves time.
    origin: { ...builtIn('applyTemplate', source, options, snapshots), partsAreIndependent: false },
    ruleFiles: () => [...(typeof source === 'string' ? [source] : []), ...mapsOf(rules), ...fonts.givenPaths],
    checkOptions: load,
    surveys: [survey],
    async prepare(file) {
      const { setup, finished, themeTransforms } = await load(file.limits);
      const { main, format, isEmbedded } = file;
      if (main && format !== 'powerpoint') return prepareTheme(file, main, setup.template, themeTransforms);
      if (isEmbedded) return undefined;
      if (main?.kind === 'presentation') await moveDeck(file, main, setup, finished);
      else file.warn(finding('not-applicable/template'));
      return undefined;
    },
    visit: (part, handlersFor) => handlersFor?.(part),
    review: (details, earlier, records = {}) => [
      ...unmatchedRules(rules, records).map(({ from }) => finding('unmatched-rule/layout', { from })),
      ...reviewFonts(details, earlier, records),
    ],
  });
}
