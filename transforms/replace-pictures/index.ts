import { asMoved } from '../../lib/authoring/as-edited.js';
import { usageError } from '../../lib/errors.js';
import { finding } from '../../lib/findings/finding.js';
import { defineTransform, type XmlTransform } from '../../lib/index.js';
import { pictureSurvey } from '../../lib/office/pictures/uses.js';
import { WHOLE } from '../../lib/pictures/raster.js';
import { loadOnce, type Snapshots } from '../../lib/user-input/rule-bytes.js';
import { mapsOf, rulesOf } from '../../lib/user-input/rules.js';
import { builtIn } from '../origin.js';
import { FilePictures } from './file-pictures.js';
import { labelsOf, loadRules } from './load-rules.js';
import { Matcher } from './matcher.js';
import { replaceIn } from './plan.js';
import type { PictureRule } from './rules.js';

export { labelsOf, type PictureRule };

/** Replaces or removes every copy of each old picture, which it knows by its look. */
export function replacePictures(
  given: Readonly<Record<string, string>> | readonly PictureRule[],
): XmlTransform;
export function replacePictures(
  given: Readonly<Record<string, string>> | readonly PictureRule[],
  // Only a worker thread passes these.
  snapshots: Snapshots = new Map(),
): XmlTransform {
  const rules = checked(rulesOf(given));
  const load = loadOnce(
    snapshots,
    async (read, { picturePixels }) => new Matcher(await loadRules(rules, picturePixels, read)),
  );
  const paths = rules.flatMap(({ from, to }) => [from, to]).filter((picture) => typeof picture === 'string');
  return defineTransform({
    name: 'replacePictures',
    follows: ['applyTemplate'],
    movesText: false,
    origin: builtIn('replacePictures', rules, snapshots),
    ruleFiles: () => [...paths, ...mapsOf(rules)],
    parts: [],
    checkOptions: load,
    surveys: [pictureSurvey],
    async prepare(file) {
      if (!file.main) return file.warn(finding('not-applicable/pictures'));
      await replaceIn(asMoved(file), await load(file.limits));
    },
    async removesPicture(file, picture) {
      if (rules.every(({ to }) => to !== '')) return false;
      const verdict = await new FilePictures(file, await load(file.limits)).judge(picture, WHOLE);
      return verdict.kind === 'copy' && !verdict.rule.replacement;
    },
    visit: () => undefined,
    review: ({ replaced = {}, removed = {} }) =>
      [...new Set(labelsOf(rules))]
        .filter((label) => !Object.hasOwn(replaced, label) && !Object.hasOwn(removed, label))
        .map((rule) => finding('unmatched-rule/picture', { rule })),
  });
}

function checked(rules: readonly PictureRule[]): readonly PictureRule[] {
  const isPicture = (value: unknown): boolean => typeof value === 'string' || value instanceof Uint8Array;
  if (rules.every(({ from, to }) => isPicture(from) && from.length > 0 && isPicture(to))) return rules;
  throw usageError(
    "a picture rule takes an old and a new picture, each a path or bytes. A new one of '' removes.",
  );
}
