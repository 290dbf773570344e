// Gathers the rules for text, layouts, fonts, colours and pictures, from flags, the config file and their maps.
import { layoutRuleId, readLayoutMap, type LayoutRule } from '../apply-template/layout-map.js';
import { pictureRuleId, readPictureMap, type PictureRule } from '../replace-pictures/rules.js';
import { patternOf, readReplaceMap, textRuleId, type TextRule } from '../replace-text/rules.js';
import { colorRuleId, readColorMap } from '../rewrite-colors/color-map.js';
import type { ColorRule } from '../rewrite-colors/rules.js';
import { readFontMap } from '../rewrite-fonts/font-map.js';
import { ruleId, type FontRule } from '../rewrite-fonts/rules.js';
import type { RebrandOptions } from './options.js';

export interface Rules {
  readonly text: TextRule[];
  readonly layouts: LayoutRule[];
  readonly fonts: FontRule[];
  readonly colors: ColorRule[];
  readonly pictures: PictureRule[];
}

/** A rule on the command line wins over the config file's rule for the same thing. */
export async function rulesFor(config: RebrandOptions, flags: RebrandOptions = {}): Promise<Rules> {
  const [winners, others] = [await rulesOf(flags), await rulesOf(config)];
  return {
    text: merged(others.text, winners.text, textRuleId),
    layouts: merged(others.layouts, winners.layouts, layoutRuleId),
    fonts: merged(others.fonts, winners.fonts, ruleId),
    colors: merged(others.colors, winners.colors, colorRuleId),
    pictures: merged(others.pictures, winners.pictures, pictureRuleId),
  };
}

async function rulesOf(options: RebrandOptions): Promise<Rules> {
  const patterns = (options.replaceRegex ?? []).map(([from, to]) => ({ from: patternOf(from), to }));
  return {
    text: [...(await gathered(options.replaceMap, readReplaceMap, options.replace)), ...patterns],
    layouts: await gathered(options.layoutMap, readLayoutMap),
    fonts: await gathered(options.fontMap, readFontMap, options.font),
    colors: await gathered(options.colorMap, readColorMap, options.color),
    pictures: await gathered(
      options.pictureMap,
      readPictureMap,
      options.picture?.map(([from, to]) => [from.trim(), to.trim()]),
    ),
  };
}

async function gathered<Rule>(
  maps: readonly string[] = [],
  read: (path: string) => Promise<Rule[]>,
  pairs: readonly [string, string][] = [],
): Promise<(Rule | { from: string; to: string })[]> {
  const mapped = await Promise.all(maps.map(read));
  return [...mapped.flat(), ...pairs.map(([from, to]) => ({ from, to }))];
}

function merged<Rule>(others: Rule[], winners: Rule[], idOf: (rule: Rule) => string): Rule[] {
  const taken = new Set(winners.map(idOf));
  return [...others.filter((rule) => !taken.has(idOf(rule))), ...winners];
}
