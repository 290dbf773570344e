import { resolve } from 'node:path';
import { loadPlugin, type TransformDefinition } from '../lib/index.js';
import * as builtIn from '../transforms/index.js';
import { ruleId } from '../transforms/rewrite-fonts/rules.js';
import { usageError } from '../transforms/shared/built-in.js';
import type { Options } from './options.js';

async function fontRulesOf({ font = [], fontMap = [] }: Options): Promise<builtIn.FontRule[]> {
  const mapped = await Promise.all(fontMap.map(builtIn.readFontMap));
  return [...mapped.flat(), ...font.map(([from, to]) => ({ from, to }))];
}

/** A rule on the command line wins over the config file's rule for the same font. */
export async function fontRulesFor(config: Options, flags: Options): Promise<builtIn.FontRule[]> {
  const winners = await fontRulesOf(flags);
  const taken = new Set(winners.map(ruleId));
  return [...(await fontRulesOf(config)).filter((rule) => !taken.has(ruleId(rule))), ...winners];
}

/** In the order of the contract. Autofit is last, so that it measures the final text. */
export async function transformsFor(
  options: Options,
  fontRules: builtIn.FontRule[],
): Promise<TransformDefinition[]> {
  const {
    keepFont,
    themeFont = [],
    lang,
    spellcheck,
    set = [],
    clear = [],
    autofit,
    minFontSize,
    fontDir,
  } = options;
  const house = {
    add: options.addBullets || undefined,
    chars: options.bulletChars,
    font: options.bulletFont,
    size: options.bulletSize,
    color: options.bulletColor,
    indent: options.bulletIndent,
    numbering: options.numbering,
  };
  if (keepFont && fontRules.length === 0) throw usageError('--keep-font goes with --font or --font-map.');
  if (minFontSize !== undefined && !autofit) throw usageError('--min-font-size goes with --autofit.');

  const transforms: TransformDefinition[] = [];
  if (fontRules.length + themeFont.length > 0) {
    transforms.push(
      builtIn.rewriteFonts(fontRules, { keep: keepFont, themeFonts: Object.fromEntries(themeFont) }),
    );
  }
  if (options.stripProofing) transforms.push(builtIn.stripProofing());
  if (lang !== undefined) transforms.push(builtIn.setLanguage(lang));
  if (spellcheck) transforms.push(builtIn.setSpellcheck(spellcheck === 'on'));
  if (set.length + clear.length > 0) {
    transforms.push(builtIn.applyFormat({ set: Object.fromEntries(set), clear }));
  }
  if (options.normalizeBullets ?? Object.values(house).some((value) => value !== undefined)) {
    transforms.push(builtIn.normalizeBullets(house));
  }
  if (options.mergeRuns) transforms.push(builtIn.mergeRuns());

  // A plugin that both the config file and a flag name runs once, with the options that the file gives it.
  const plugins = new Map<string, unknown>();
  for (const { path, options: own } of options.plugin ?? []) {
    plugins.set(resolve(path), own ?? plugins.get(resolve(path)));
  }
  for (const [path, own] of plugins) transforms.push(await loadPlugin(path, own));

  if (autofit) transforms.push(builtIn.applyAutofit({ mode: autofit, minFontSize, fontDirs: fontDir }));
  // These write sizes into the text, which can make neighbouring runs alike.
  if (options.mergeRuns && ['keep', 'fit', 'bake'].includes(autofit ?? '')) {
    transforms.push(builtIn.mergeRuns());
  }
  return transforms;
}
