import { resolve } from 'node:path';
import { loadPlugin, type TransformDefinition } from '../lib/index.js';
import * as builtIn from '../transforms/index.js';
import { usageError } from '../transforms/shared/built-in.js';
import type { Options } from './options.js';
import type { Rules } from './rules-for.js';

function rebrandingFor(options: Options, { text, fonts, colors }: Rules): TransformDefinition[] {
  const { ignoreCase, wholeWord, keepFont: keep, themeFont = [], themeColor = [], colorTolerance } = options;
  if ((ignoreCase || wholeWord) && text.length === 0) {
    throw usageError('--ignore-case and --whole-word go with --replace, --replace-regex or --replace-map.');
  }
  if (keep && fonts.length === 0) throw usageError('--keep-font goes with --font or --font-map.');
  if (colorTolerance !== undefined && colors.length === 0) {
    throw usageError('--color-tolerance goes with --color or --color-map.');
  }

  const transforms: TransformDefinition[] = [];
  if (text.length > 0) {
    const showMatches = options.dryRun === true || options.check === true;
    transforms.push(builtIn.replaceText(text, { ignoreCase, wholeWord, showMatches }));
  }
  if (fonts.length + themeFont.length > 0) {
    transforms.push(builtIn.rewriteFonts(fonts, { keep, themeFonts: Object.fromEntries(themeFont) }));
  }
  if (colors.length + themeColor.length > 0) {
    const themeColors = Object.fromEntries(themeColor);
    transforms.push(builtIn.rewriteColors(colors, { themeColors, tolerance: colorTolerance }));
  }
  return transforms;
}

/** In the order of the contract. Autofit is last, so that it measures the final text. */
export async function transformsFor(options: Options, rules: Rules): Promise<TransformDefinition[]> {
  const { lang, spellcheck, set = [], clear = [], autofit, minFontSize, fontDir } = options;
  const house = {
    add: options.addBullets || undefined,
    chars: options.bulletChars,
    font: options.bulletFont,
    size: options.bulletSize,
    color: options.bulletColor,
    indent: options.bulletIndent,
    numbering: options.numbering,
  };
  if (minFontSize !== undefined && !autofit) throw usageError('--min-font-size goes with --autofit.');

  const transforms = rebrandingFor(options, rules);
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
