import { finding } from '../../lib/findings/finding.js';
import { defineTransform, type PartKind, type XmlTransform } from '../../lib/index.js';
import { objectSurvey } from '../../lib/office/embedded/textless-objects.js';
import { mapsOf, rulesOf } from '../../lib/user-input/rules.js';
import { cheapBuiltIn } from '../origin.js';
import { prepareLabels } from './chart-labels.js';
import { drawingText } from './drawing-text.js';
import { CellText } from './excel/cell-text.js';
import { contentSurvey } from './excel/dependants.js';
import { labelHandlers } from './excel/labels.js';
import { warnOfForeignText } from './foreign-text.js';
import { checkedPlaces, HiddenText, warningsOfHiddenText } from './hidden-places.js';
import { followLinks, linkSurvey } from './links.js';
import { Matcher, type MatchOptions } from './matcher.js';
import type { HiddenPlace } from './place-names.js';
import { Replacer } from './replacer.js';
import { checkedRules, textRuleId, type TextRule } from './rules.js';
import { prepareStyleNames } from './style-names.js';
import { Watchdog } from './watchdog.js';
import { sourceSurvey } from './word/sources.js';
import { WordText } from './word/word-text.js';

export interface TextOptions extends MatchOptions {
  /** Lists each match in the report's `notes`, with a few words around it. */
  showMatches?: boolean;
  /** Tallies the words of each match, as `oldWords`. */
  talliesWords?: boolean;
  /** Also replace where no page shows the text: in the targets of links, in properties, and in names. */
  replaceIn?: readonly HiddenPlace[];
}

const PARTS: PartKind[] = [
  ...(['slides', 'layouts', 'masters', 'notes', 'notes-masters', 'handouts'] as const),
  ...(['charts', 'diagrams', 'drawings', 'comments'] as const),
  ...(['document', 'headers', 'footers', 'footnotes', 'numbering'] as const),
  ...(['workbook', 'sheets', 'strings', 'styles', 'vml'] as const),
  ...(['themes', 'presentation', 'table-styles'] as const),
];

/** Finds and replaces text, however it is cut into runs: `replaceText({ 'Old Harbour Ltd': 'Quay & Co' })`. */
export function replaceText(
  rules: Readonly<Record<string, string>> | readonly TextRule[],
  options: TextOptions = {},
): XmlTransform {
  const list = checkedRules(rulesOf(rules));
  return textTransform(new Matcher(list, options), options, false);
}

/** A trial tells whether an embedded file holds a match, and looks no deeper itself. */
function textTransform(matcher: Matcher, options: TextOptions, isTrial: boolean): XmlTransform {
  const list = matcher.rules;
  const reached = checkedPlaces(options.replaceIn ?? []);
  const transform: XmlTransform = defineTransform({
    name: 'replaceText',
    origin: cheapBuiltIn('replaceText', list, options),
    ruleFiles: () => mapsOf(list),
    parts: PARTS,
    // Such as the layouts of a new template, which a second run would change otherwise.
    visitsLaterParts: true,
    surveys: [linkSurvey, contentSurvey, objectSurvey, sourceSurvey],
    async prepare(file) {
      const replacer = new Replacer(matcher, options);
      const replacing = { replacer, hidden: new HiddenText(replacer, reached) };
      if (!isTrial) await warnOfForeignText(file, replacer, () => textTransform(matcher, {}, true));
      const cells =
        file.format === 'excel'
          ? await CellText.prepare(file, replacer, file.transforms[0] === transform)
          : undefined;
      const word = file.format === 'word' ? await WordText.prepare(file, replacing) : undefined;
      await followLinks(file, replacing, cells);
      replacing.hidden.editProperties(file);
      const styleNames = await prepareStyleNames(file, replacing);
      return { replacing, cells, word, styleNames, labels: await prepareLabels(file, replacer, cells) };
    },
    visit(part, { replacing, cells, word, styleNames, labels }) {
      // Only a workbook shows labels from these.
      if (part.kind === 'styles' || part.kind === 'vml') {
        return {
          ...(cells && labelHandlers(part, replacing.replacer)),
          ...(part.kind === 'styles' && styleNames(part)),
        };
      }
      const names = replacing.hidden.nameHandlers(part);
      if (part.kind === 'themes' || part.kind === 'presentation' || part.kind === 'table-styles') {
        return names;
      }
      return Object.assign(
        drawingText(part, replacing),
        names,
        word?.handlers(part),
        part.kind === 'charts' ? labels(part) : cells?.handlers(part),
      );
    },
    oldWordSearch() {
      const watchdog = new Watchdog();
      return (text) => matcher.oldWordsIn(text, watchdog);
    },
    reviewFile: warningsOfHiddenText,
    review: ({ matchedRules = {}, otherCase = {} }) =>
      list
        .map((rule) => ({ from: textRuleId(rule), to: rule.to, source: rule.source }))
        .filter(({ from }) => !Object.hasOwn(matchedRules, from))
        .map((rule) =>
          finding('unmatched-rule/text', { ...rule, isInOtherCase: Object.hasOwn(otherCase, rule.from) }),
        ),
  });
  return transform;
}

export { textRuleId, type TextRule } from './rules.js';
