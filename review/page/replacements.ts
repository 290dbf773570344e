// The sections on layouts and on words, old to new.
import { totalCount } from '../../lib/findings/records.js';
import { textRuleId } from '../../transforms/replace-text/index.js';
import { namesIn } from '../changes.js';
import { plural } from '../words.js';
import { listed, replacement, section } from './chips.js';
import { markup, type Markup } from './markup.js';
import type { Run } from './run.js';

const MOST_RULES = 50;

export function layoutsOf(run: Run): Markup | false {
  const choices = run.records.applyTemplate?.layouts ?? [];
  const rows = namesIn(run).layouts.map(({ outcome, names }) => {
    const slides = totalCount(choices.filter(({ to }) => to === outcome));
    return replacement(plural(slides, 'slide'), names, outcome);
  });
  return section('layouts', 'Layouts', rows);
}

export function wordsOf({ textRules = [], details }: Run): Markup | false {
  const matches = new Map(Object.entries(details.replaceText?.matchedRules ?? {}));
  const rows = textRules.flatMap((rule) => {
    const count = matches.get(textRuleId(rule));
    return count ? replacement(plural(count, 'time'), [textRuleId(rule)], rule.to || 'nothing') : [];
  });
  const rest = rows.length - MOST_RULES;
  return section('words', 'Names and words', [
    ...rows.slice(0, MOST_RULES),
    ...(rest > 0 ? [listed(`and ${plural(rest, 'other')}`, markup``)] : []),
  ]);
}
