// The audit has no rules of its own: what a run with the brand would change is off brand.
import { DeckpipeError } from '../../../lib/errors.js';
import { defineTransform, type TransformDefinition, type XmlTransform } from '../../../lib/index.js';
import { internalOrigin } from '../../origin.js';
import { transformsFor, type Brand } from '../../rebrand/index.js';
import { placeChanges, type Scope } from './place-changes.js';
import { AUDIT } from './score.js';
import { changesIn } from './trial.js';

/** The others tidy and fit, which is no matter of brand. */
const BRANDING = ['replaceText', 'applyTemplate', 'rewriteFonts', 'rewriteColors', 'replacePictures'];

/** False for a config that only tidies, fits or says where results go. */
export function hasBrand({ options, rules }: Brand): boolean {
  const { template, headingFont, bodyFont, themeFont = [], themeColor = [], snapColors = false } = options;
  const lists = [rules.text, rules.fonts, rules.colors, rules.pictures, themeFont, themeColor];
  return (
    lists.some(({ length }) => length > 0) ||
    snapColors ||
    (template ?? headingFont ?? bodyFont) !== undefined
  );
}

/** Changes nothing. It warns of all that is off brand, and tallies the slides, sheets or document for the score. */
export async function auditBrand(brand: Brand, scope: Scope): Promise<XmlTransform> {
  // An inspection runs no code of the user's.
  const run = await transformsFor({ ...brand.options, plugin: [] }, brand.rules, { talliesWords: true });
  const tried = await withoutMove(run, brand);
  const replacing = run.find(({ name }) => name === 'replaceText');
  const oldWordSearch = replacing?.oldWordSearch?.bind(replacing);
  const origin = internalOrigin('auditBrand', brand, scope);
  return defineTransform({
    name: AUDIT,
    isObserver: true,
    keepsLook: true,
    parts: [],
    // Each thread on one big deck would audit all of it.
    origin: origin && { ...origin, partsAreIndependent: false },
    ruleFiles: () => run.flatMap((transform) => transform.ruleFiles?.() ?? []),
    async checkOptions(limits) {
      for (const transform of tried) await transform.checkOptions?.(limits);
    },
    // With it, the checker finds the old words in another letter case.
    oldWordSearch,
    async prepare(file) {
      if (file.isEmbedded) return;
      if (!file.main) {
        throw new DeckpipeError('UNSUPPORTED', 'only a whole deck, document or workbook can be audited.');
      }
      const search = oldWordSearch?.();
      const oldWordsIn = (text: string): string[] => search?.(text).map((words) => words.text) ?? [];
      await placeChanges(file, await changesIn(file, tried), scope, oldWordsIn);
    },
    visit: () => undefined,
  });
}

/** A move takes most of a run's time, and would hide what the old masters hold. */
async function withoutMove(
  run: readonly TransformDefinition[],
  { options, rules }: Brand,
): Promise<TransformDefinition[]> {
  const { template, fontDir: fontDirs, minFontSize } = options;
  const branding = run.filter(({ name }) => BRANDING.includes(name));
  if (template === undefined) return branding;
  const { compareWithTemplate } = await import('../../apply-template/index.js');
  const standIn = compareWithTemplate(template, { layoutMap: rules.layouts, fontDirs, minFontSize }, run);
  return branding.map((transform) => (transform.name === standIn.name ? standIn : transform));
}
