import { asMoved } from '../../lib/authoring/as-edited.js';
import { combined } from '../../lib/authoring/handlers.js';
import { visitedPart } from '../../lib/authoring/surveys.js';
import { finding, type Finding } from '../../lib/findings/finding.js';
import type { FontChangeRecords } from '../../lib/findings/records.js';
import {
  defineTransform,
  type Details,
  type OfficeFile,
  type Part,
  type Visitor,
  type XmlTransform,
} from '../../lib/index.js';
import { objectSurvey } from '../../lib/office/embedded/textless-objects.js';
import { readFontTables } from '../../lib/office/fonts/font-tables.js';
import { isThemeLink } from '../../lib/office/fonts/font-use.js';
import { fontPlaces } from '../../lib/office/fonts/places/index.js';
import { cascadeOf } from '../../lib/office/word/cascade.js';
import { fontKey } from '../../lib/typography/fonts/names.js';
import { mapsOf, rulesOf } from '../../lib/user-input/rules.js';
import { nearest } from '../../lib/wording/nearest.js';
import { cheapBuiltIn } from '../origin.js';
import { bulletHandlers, statesBullet } from './bullet-looks.js';
import { emphasisHandlers } from './emphasis.js';
import { readFontList } from './font-list.js';
import { checkForeignParts } from './foreign-parts.js';
import { keepListsTrue } from './lists.js';
import { addMissingStyles } from './missing-styles.js';
import { checkOtherScripts } from './other-scripts.js';
import { parseThemeFonts, Renamer } from './renamer.js';
import { prepareRoles } from './roles/index.js';
import { canLink, checkedRoleFonts, Roles, rulesWithRoles, themeFontsWithRoles } from './roles/roles.js';
import { IMPLIED, type FontRule, type FontRules } from './rules.js';
import { fontSurveyFor, surveyFile, type FontSurvey } from './survey.js';
import { Variants } from './variants.js';
import { readListFont, wordBulletHandlers } from './word-bullets.js';

export interface FontOptions {
  /** Fonts that rules with a `*` leave alone. These may hold `*` too. */
  keep?: readonly string[];
  /** Sets the theme's own fonts: `{ body: 'Inter', 'heading.ea': 'Meiryo' }`. */
  themeFonts?: Readonly<Record<string, string>>;
  /** Sets the theme's heading font, and links titles and headings to it. The rules win over this. */
  headingFont?: string;
  /** Sets the theme's body font, and links all other text to it. */
  bodyFont?: string;
}

type HandlersFor = (part: Part) => Visitor;

/** What all the files of a run have in common. */
interface Setup {
  readonly rules: FontRules;
  readonly themeFonts: ReadonlyMap<string, string>;
  readonly roles: Roles | undefined;
  readonly variants: Variants;
  /** For files that tell nothing of their own about their fonts. With these, a tag is decided once for all of them. */
  readonly plainPlaces: HandlersFor;
}

const DEEPEST_TRIAL = 3;

/** Replaces fonts wherever they are named: `rewriteFonts({ Calibri: 'Arial', 'ea:*': 'Meiryo' })`. */
export function rewriteFonts(
  rules: Readonly<Record<string, string>> | readonly FontRule[],
  options: FontOptions = {},
): XmlTransform {
  return fontTransform(rulesOf(rules), options, 0);
}

/** `depth` is how many files deep it is being tried, to see whether an embedded file keeps an old font. */
function fontTransform(list: readonly FontRule[], options: FontOptions, depth: number): XmlTransform {
  const setups = setupsOf(list, options);
  const setupFor = (file: OfficeFile): Setup => (canLink(file) ? setups.linking : setups.naming);
  const survey = fontSurveyFor((file) => setupFor(file).rules);
  let trial: XmlTransform | undefined;
  const again = (): XmlTransform => (trial ??= fontTransform(list, options, depth + 1));
  return defineTransform({
    name: 'rewriteFonts',
    follows: ['applyTemplate'],
    givesOnlyFonts: namedTargetsOf(setups.linking),
    origin: cheapBuiltIn('rewriteFonts', list, options),
    ruleFiles: () => mapsOf(list),
    surveys: [objectSurvey, ...(setups.linking.rules.all.some(({ isPattern }) => isPattern) ? [survey] : [])],
    async prepare(file) {
      const setup = setupFor(file);
      const renamer = new Renamer(setup.rules, setup.themeFonts);
      await warnOfThemes(file, renamer, setup.roles !== undefined);
      await checkForeignParts(file, setup.rules, depth < DEEPEST_TRIAL ? again : undefined);
      return plan(asMoved(file), renamer, setup, survey);
    },
    visit: (part, handlersFor) => handlersFor(part),
    review: (details, _, records = {}) => unmatchedRules(setups.linking.rules, details, records),
  });
}

/** Undefined if text may be linked to the theme, whose fonts differ from file to file. */
function namedTargetsOf({ rules, themeFonts, roles }: Setup): string[] | undefined {
  const targets = [...rules.all.map(({ to }) => to), ...themeFonts.values()];
  return roles || targets.some(isThemeLink) ? undefined : targets;
}

/** They differ only where fonts go by role: `naming` is for a file whose theme cannot be set. */
function setupsOf(list: readonly FontRule[], options: FontOptions): { linking: Setup; naming: Setup } {
  const { keep = [], headingFont: heading, bodyFont: body } = options;
  const stated = parseThemeFonts(options.themeFonts ?? {});
  const fonts = checkedRoleFonts({ heading, body }, stated);
  const themeFonts = themeFontsWithRoles(stated, fonts);
  const hasRoles = (heading ?? body) !== undefined;

  function setupOf(links: boolean): Setup {
    const rules = rulesWithRoles(list, keep, fonts, links);
    const plainRenamer = new Renamer(rules, themeFonts);
    const variants = new Variants(plainRenamer);
    const roles = hasRoles ? new Roles(fonts, list, keep, links) : undefined;
    return { rules, themeFonts, roles, variants, plainPlaces: renamingPlaces(plainRenamer, variants) };
  }
  const linking = setupOf(true);
  return { linking, naming: hasRoles ? setupOf(false) : linking };
}

function renamingPlaces(renamer: Renamer, variants: Variants): HandlersFor {
  return fontPlaces((use, part) => {
    const target = renamer.rename(use, part);
    if (target === undefined) variants.checkRun(use, part);
    return target;
  }, renamer.rules.replacesSymbols);
}

/** Reads ahead only what these rules need in this file, and gives the handlers for its parts. */
async function plan(
  file: OfficeFile,
  renamer: Renamer,
  { variants, plainPlaces, roles }: Setup,
  fontSurvey: FontSurvey,
): Promise<HandlersFor> {
  const { rules } = renamer;
  const { replacesSymbols } = rules;
  const tables = await readFontTables(file);
  const list = await readFontList(file);
  const listed = tables.flatMap(({ fonts }) => fonts);
  for (const { name, hint } of listed) if (hint) renamer.hints.set(fontKey(name), hint);

  if (file.format === 'word' && file.main && rules.all.some(({ to }) => isThemeLink(to))) {
    renamer.hasTheme = (await visitedPart(file, file.main))?.inherited.theme !== undefined;
  }

  const hasPatterns = rules.all.some(({ isPattern }) => isPattern);
  const fileRoles = roles && (await prepareRoles(file, roles));
  const listFont = hasPatterns && file.format === 'word' ? await readListFont(file) : undefined;
  const survey = hasPatterns ? await surveyFile(file, fontSurvey) : undefined;
  if (survey && rules.all.some(({ key, slot }) => key === '*' && !slot)) {
    await checkOtherScripts(file, renamer, survey, fileRoles);
  }
  await keepListsTrue(file, renamer, tables, list, hasPatterns, fontSurvey);

  const told = await variants.checkInherited(file, [
    ...(list?.names ?? []),
    ...listed.map(({ name }) => name),
  ]);
  // Bare XML cannot be read ahead.
  const carriesEmphasis =
    hasPatterns &&
    (!file.main ||
      survey?.mentions.some(({ use }) => Object.values(renamer.emphasisOf(use.name)).includes(true)));
  const cascade = carriesEmphasis && file.format === 'word' ? await cascadeOf(file) : undefined;

  const embedded = listed.flatMap(({ name, faces }) => (faces.length > 0 ? fontKey(name) : []));
  const placesIn =
    renamer.hints.size + renamer.idle.size === 0 && !renamer.hasTheme
      ? plainPlaces
      : renamingPlaces(renamer, variants);
  function bulletChecks(part: Part): Visitor[] {
    if (replacesSymbols || survey?.partsWithBullets.has(part.name)) {
      return [bulletHandlers(part, renamer, embedded)];
    }
    // The survey has not seen the bullets that a move writes into a shape.
    return survey && file.movedParts.has(part.name)
      ? [bulletHandlers(part, renamer, embedded, statesBullet)]
      : [];
  }
  function handlersFor(part: Part): Visitor {
    variants.startVisit(part, told);
    const places = placesIn(part);
    const before = [
      ...(carriesEmphasis ? emphasisHandlers(part, renamer, cascade) : []),
      ...bulletChecks(part),
      ...(listFont !== undefined && part.kind === 'numbering'
        ? [wordBulletHandlers(part, renamer, listFont)]
        : []),
    ];
    const renaming = before.length === 0 ? places : combined(part, [...before, places]);
    return fileRoles?.around(part, renaming) ?? renaming;
  }
  addMissingStyles(file, rules, handlersFor);
  return handlersFor;
}

/** The two ways in which a theme keeps the run from doing what was asked. */
async function warnOfThemes(file: OfficeFile, renamer: Renamer, hasRoles: boolean): Promise<void> {
  const themes = file.parts.filter(({ kind }) => kind === 'themes');
  const needsTheme = renamer.themeFonts.size > 0 || renamer.rules.all.some(({ to }) => isThemeLink(to));
  if (file.main && themes.length === 0 && needsTheme && !hasRoles) file.warn(finding('no-theme/fonts'));

  const staying = new Set<string>();
  for (const theme of themes.filter((part) => !file.isSelected(part))) {
    await file.read(
      theme,
      fontPlaces((use, part) => {
        const target = use.themeRole?.endsWith('.latin') ? renamer.decide(use, part).target : undefined;
        if ((target ?? use.name) !== use.name) staying.add(use.name);
        return undefined;
      }),
    );
  }
  for (const font of staying) file.warn(finding('theme-font-left/out-of-scope', { font }));
}

function unmatchedRules(
  rules: FontRules,
  { matchedRules = {}, left = {} }: Details,
  { replacedWith = [], sparedAs = [] }: FontChangeRecords,
): Finding[] {
  const found = [
    ...replacedWith.map(({ from }) => from),
    ...sparedAs.map(({ font }) => font),
    ...Object.keys(left),
  ];
  return rules.all
    .filter(({ from, source }) => !Object.hasOwn(matchedRules, from) && source !== IMPLIED)
    .map(({ from, to, key, source }) => {
      const name = key === '*' ? undefined : nearest(key.replaceAll('*', ''), found);
      return finding('unmatched-rule/font', { from, to, source, nearest: name });
    });
}
