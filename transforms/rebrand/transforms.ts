// Makes the transforms that the options ask for. This is the one place that knows their whole order.
import { resolve } from 'node:path';
import { usageError } from '../../lib/errors.js';
import { loadPlugin, type TransformDefinition } from '../../lib/index.js';
import { mergeRuns } from '../merge-runs.js';
import type { TextOptions } from '../replace-text/index.js';
import { rewriteFonts } from '../rewrite-fonts/index.js';
import { setLanguage } from '../set-language.js';
import { setSpellcheck } from '../set-spellcheck.js';
import { stripProofing } from '../strip-proofing.js';
import type { RebrandOptions } from './options.js';
import type { Rules } from './rules.js';

type MatchReporting = Pick<TextOptions, 'showMatches' | 'talliesWords'>;

/** These are half of the code, with their font metrics, so only a run that uses one loads them. */
const loadHeavyTransforms = () => import('../built-in.js');

/** Autofit measures the final text, and then its fonts are embedded. A run that writes nothing lists each match. */
export async function transformsFor(
  options: RebrandOptions,
  rules: Rules,
  reporting: MatchReporting = {},
): Promise<TransformDefinition[]> {
  checkCompanions(options, rules);
  return [
    ...(await brandTransforms(options, rules, reporting)),
    ...(await tidyingTransforms(options)),
    ...(await plugins(options)),
    ...(await finishingTransforms(options)),
  ];
}

/** An option that would do nothing without another is a mistake. */
function checkCompanions(options: RebrandOptions, { text, layouts, fonts, colors }: Rules): void {
  const { ignoreCase, wholeWord, replaceIn, keepFont, headingFont, bodyFont, template } = options;
  if ((ignoreCase || wholeWord) && text.length === 0) {
    throw usageError('--ignore-case and --whole-word go with --replace, --replace-regex or --replace-map.');
  }
  if (replaceIn && text.length === 0) {
    throw usageError('--replace-in goes with --replace, --replace-regex or --replace-map.');
  }
  if (keepFont && fonts.length === 0 && (headingFont ?? bodyFont) === undefined) {
    throw usageError('--keep-font goes with --font or --font-map.');
  }
  if (layouts.length > 0 && template === undefined) throw usageError('--layout-map goes with --template.');
  if (options.keepColor && !options.snapColors) throw usageError('--keep-color goes with --snap-colors.');
  if (options.colorTolerance !== undefined && colors.length === 0) {
    throw usageError('--color-tolerance goes with --color or --color-map.');
  }
  if (options.minFontSize !== undefined && (options.autofit ?? template) === undefined) {
    throw usageError('--min-font-size goes with --autofit.');
  }
}

async function brandTransforms(
  options: RebrandOptions,
  { text, layouts, fonts, colors, pictures }: Rules,
  reporting: MatchReporting,
): Promise<TransformDefinition[]> {
  const {
    template,
    themeFont = [],
    headingFont,
    bodyFont,
    themeColor = [],
    snapColors,
    fixContrast,
  } = options;
  const transforms: TransformDefinition[] = [];
  if (text.length > 0) {
    const { replaceText } = await loadHeavyTransforms();
    const { ignoreCase, wholeWord, replaceIn } = options;
    transforms.push(replaceText(text, { ignoreCase, wholeWord, replaceIn, ...reporting }));
  }
  // After the text, which it measures, and before all that should reach the new masters too.
  if (template !== undefined) {
    const { applyTemplate } = await loadHeavyTransforms();
    const { fontDir: fontDirs, minFontSize } = options;
    transforms.push(applyTemplate(template, { layoutMap: layouts, fontDirs, minFontSize }));
  }
  if (fonts.length + themeFont.length > 0 || (headingFont ?? bodyFont) !== undefined) {
    const themeFonts = Object.fromEntries(themeFont);
    transforms.push(rewriteFonts(fonts, { keep: options.keepFont, themeFonts, headingFont, bodyFont }));
  }
  if (colors.length + themeColor.length > 0 || snapColors || fixContrast) {
    const { rewriteColors } = await loadHeavyTransforms();
    const { colorTolerance: tolerance, keepColor: keepColors } = options;
    const themeColors = Object.fromEntries(themeColor);
    transforms.push(rewriteColors(colors, { themeColors, tolerance, snapColors, keepColors, fixContrast }));
  }
  // After the colours, which decide the ground that a new logo must be seen on.
  if (pictures.length > 0) transforms.push((await loadHeavyTransforms()).replacePictures(pictures));
  return transforms;
}

async function tidyingTransforms(options: RebrandOptions): Promise<TransformDefinition[]> {
  const { lang, spellcheck, set = [], clear = [] } = options;
  const house = {
    add: options.addBullets || undefined,
    chars: options.bulletChars,
    font: options.bulletFont,
    size: options.bulletSize,
    color: options.bulletColor,
    indent: options.bulletIndent,
    numbering: options.numbering,
  };
  const transforms: TransformDefinition[] = [];
  if (options.stripProofing) transforms.push(stripProofing());
  if (lang !== undefined) transforms.push(setLanguage(lang));
  if (spellcheck) transforms.push(setSpellcheck(spellcheck === 'on'));
  if (set.length + clear.length > 0) {
    transforms.push((await loadHeavyTransforms()).applyFormat({ set: Object.fromEntries(set), clear }));
  }
  if (options.normalizeBullets ?? Object.values(house).some((value) => value !== undefined)) {
    transforms.push((await loadHeavyTransforms()).normalizeBullets(house));
  }
  if (options.mergeRuns) transforms.push(mergeRuns());
  return transforms;
}

/** A plugin that both the config file and a flag name runs once, with the options that the file gives it. */
async function plugins({ plugin = [] }: RebrandOptions): Promise<TransformDefinition[]> {
  const byPath = new Map<string, unknown>();
  for (const { path, options } of plugin) byPath.set(resolve(path), options ?? byPath.get(resolve(path)));
  const transforms: TransformDefinition[] = [];
  for (const [path, options] of byPath) transforms.push(await loadPlugin(path, options));
  return transforms;
}

async function finishingTransforms(options: RebrandOptions): Promise<TransformDefinition[]> {
  const { minFontSize, fontDir: fontDirs } = options;
  // A template changes the fonts of documents and workbooks, whose text it does not fit itself.
  const mode = options.autofit ?? (options.template === undefined ? undefined : 'keep');
  const transforms: TransformDefinition[] = [];
  if (mode) transforms.push((await loadHeavyTransforms()).applyAutofit({ mode, minFontSize, fontDirs }));
  // These write sizes into the text, which can make neighbouring runs alike.
  if (options.mergeRuns && ['keep', 'fit', 'bake'].includes(mode ?? '')) transforms.push(mergeRuns());
  if (options.embedFonts) transforms.push((await loadHeavyTransforms()).embedFonts({ fontDirs }));
  return transforms;
}
