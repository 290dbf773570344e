import { resolve } from 'node:path';
import { usageError } from '../lib/errors.js';
import { loadPlugin, type TransformDefinition } from '../lib/index.js';
import { mergeRuns } from '../transforms/merge-runs.js';
import { rewriteFonts } from '../transforms/rewrite-fonts/index.js';
import { setLanguage } from '../transforms/set-language.js';
import { setSpellcheck } from '../transforms/set-spellcheck.js';
import { stripProofing } from '../transforms/strip-proofing.js';
import type { Options } from './options.js';
import type { Rules } from './rules-for.js';

/** These are half of the code, with their font metrics, so only a run that uses one loads them. */
const larger = () => import('../transforms/index.js');

async function rebrandingFor(
  options: Options,
  { text, layouts, fonts, colors, pictures }: Rules,
): Promise<TransformDefinition[]> {
  const { ignoreCase, wholeWord, replaceIn, keepFont: keep, themeFont = [], headingFont, bodyFont } = options;
  const { themeColor = [], colorTolerance, snapColors, keepColor, fixContrast } = options;
  const hasRoles = (headingFont ?? bodyFont) !== undefined;
  if ((ignoreCase || wholeWord) && text.length === 0) {
    throw usageError('--ignore-case and --whole-word go with --replace, --replace-regex or --replace-map.');
  }
  if (replaceIn && text.length === 0) {
    throw usageError('--replace-in goes with --replace, --replace-regex or --replace-map.');
  }
  if (keep && fonts.length === 0 && !hasRoles) {
    throw usageError('--keep-font goes with --font or --font-map.');
  }
  if (layouts.length > 0 && options.template === undefined) {
    throw usageError('--layout-map goes with --template.');
  }
  if (keepColor && !snapColors) throw usageError('--keep-color goes with --snap-colors.');
  if (colorTolerance !== undefined && colors.length === 0) {
    throw usageError('--color-tolerance goes with --color or --color-map.');
  }

  const transforms: TransformDefinition[] = [];
  if (text.length > 0) {
    const showMatches = options.dryRun === true || options.check === true;
    transforms.push((await larger()).replaceText(text, { ignoreCase, wholeWord, replaceIn, showMatches }));
  }
  // After the text, which it measures, and before all that should reach the new masters too.
  if (options.template !== undefined) {
    transforms.push(
      (await larger()).applyTemplate(options.template, {
        layoutMap: layouts,
        fontDirs: options.fontDir,
        minFontSize: options.minFontSize,
      }),
    );
  }
  if (fonts.length + themeFont.length > 0 || hasRoles) {
    transforms.push(
      rewriteFonts(fonts, { keep, themeFonts: Object.fromEntries(themeFont), headingFont, bodyFont }),
    );
  }
  if (colors.length + themeColor.length > 0 || snapColors || fixContrast) {
    const themeColors = Object.fromEntries(themeColor);
    transforms.push(
      (await larger()).rewriteColors(colors, {
        themeColors,
        tolerance: colorTolerance,
        snapColors,
        keepColors: keepColor,
        fixContrast,
      }),
    );
  }
  // After the colours, which decide the ground that a new logo must be seen on.
  if (pictures.length > 0) transforms.push((await larger()).replacePictures(pictures));
  return transforms;
}

/** In the order of the contract. Autofit measures the final text, and then its fonts are embedded. */
export async function transformsFor(options: Options, rules: Rules): Promise<TransformDefinition[]> {
  const { lang, spellcheck, set = [], clear = [], minFontSize, fontDir } = options;
  // A template changes the fonts of documents and workbooks, whose text it does not fit itself.
  const autofit = options.autofit ?? (options.template === undefined ? undefined : 'keep');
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

  const transforms = await rebrandingFor(options, rules);
  if (options.stripProofing) transforms.push(stripProofing());
  if (lang !== undefined) transforms.push(setLanguage(lang));
  if (spellcheck) transforms.push(setSpellcheck(spellcheck === 'on'));
  if (set.length + clear.length > 0) {
    transforms.push((await larger()).applyFormat({ set: Object.fromEntries(set), clear }));
  }
  if (options.normalizeBullets ?? Object.values(house).some((value) => value !== undefined)) {
    transforms.push((await larger()).normalizeBullets(house));
  }
  if (options.mergeRuns) transforms.push(mergeRuns());

  // A plugin that both the config file and a flag name runs once, with the options that the file gives it.
  const plugins = new Map<string, unknown>();
  for (const { path, options: own } of options.plugin ?? []) {
    plugins.set(resolve(path), own ?? plugins.get(resolve(path)));
  }
  for (const [path, own] of plugins) transforms.push(await loadPlugin(path, own));

  if (autofit) {
    transforms.push((await larger()).applyAutofit({ mode: autofit, minFontSize, fontDirs: fontDir }));
  }
  // These write sizes into the text, which can make neighbouring runs alike.
  if (options.mergeRuns && ['keep', 'fit', 'bake'].includes(autofit ?? '')) {
    transforms.push(mergeRuns());
  }
  if (options.embedFonts) transforms.push((await larger()).embedFonts({ fontDirs: fontDir }));
  return transforms;
}
