// Checks the options of a move, and reads its template once, when the first file needs it.
import { fontLibraryFor, type FontSources } from '../../lib/user-input/font-folders.js';
import { checkedMinFontSize } from '../../lib/user-input/min-font-size.js';
import { loadOnce, type Snapshots } from '../../lib/user-input/rule-bytes.js';
import { rulesOf } from '../../lib/user-input/rules.js';
import { FinishedMasters } from './finished-masters.js';
import { LayoutMap, type LayoutRule } from './layout-map.js';
import { moveDeck } from './move-deck.js';
import { themeTransformsOf } from './other-formats.js';
import { deckSurveyWith } from './plan/survey-deck.js';
import { readTemplate } from './template/read-template.js';
import { withStandIns } from './template/stand-ins.js';

export interface TemplateOptions extends FontSources {
  /** From the name of an old layout to that of one of the template's. It wins over deckpipe's own choice. */
  layoutMap?: Readonly<Record<string, string>> | readonly LayoutRule[];
  /** In points. Body text shrinks no further, and other text that falls below it gets a warning. */
  minFontSize?: number;
}

export function templateLoader(source: string | Uint8Array, options: TemplateOptions, snapshots: Snapshots) {
  const rules = rulesOf(options.layoutMap ?? []);
  const minFontSize = checkedMinFontSize(options.minFontSize);
  const fonts = fontLibraryFor(options);
  const survey = deckSurveyWith(fonts);
  const load = loadOnce(snapshots, async (read, limits) => {
    const template = await readTemplate(source, limits, read);
    const map = new LayoutMap(rules, template.layouts);
    const setup = { template, fonts: withStandIns(fonts, template.layouts), minFontSize, map, survey };
    const newFinished = () => new FinishedMasters(template, (file, main) => moveDeck(file, main, setup));
    return {
      setup,
      finished: newFinished(),
      unchanged: newFinished(),
      themeTransforms: themeTransformsOf(template),
    };
  });
  return { rules, fonts, survey, load };
}
