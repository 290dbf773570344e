// What a run did, in words, from the counts and details of its transforms.
import type { Sums } from '../lib/engine/transform/report.js';
import { mostFirst, totalCount, type SparedAs, type StayedAs } from '../lib/findings/records.js';
import { groupBy } from '../lib/group-by.js';
import { sum } from '../lib/sum.js';
import type { RemovedKind } from '../transforms/removed-content.js';
import { otherFiles } from './unchecked.js';
import { plural } from './words.js';

const COUNTED = new Map<string, [one: string, many: string]>([
  ['replaceText', ['text replaced', 'texts replaced']],
  ['applyTemplate', ['change for the new template', 'changes for the new template']],
  ['rewriteColors', ['colour replaced', 'colours replaced']],
  ['replacePictures', ['picture replaced', 'pictures replaced']],
  ['rewriteFonts', ['font name replaced', 'font names replaced']],
  ['stripProofing', ['proofing mark removed', 'proofing marks removed']],
  ['setLanguage', ['language tag set', 'language tags set']],
  ['setSpellcheck', ['spelling check switched', 'spelling checks switched']],
  ['applyFormat', ['property set or cleared', 'properties set or cleared']],
  ['normalizeBullets', ['bullet tidied', 'bullets tidied']],
  ['mergeRuns', ['run merged', 'runs merged']],
  ['applyAutofit', ['text refitted', 'texts refitted']],
  ['embedFonts', ['font style embedded', 'font styles embedded']],
]);

const SPARED_AS: Record<SparedAs, string> = {
  symbol: 'as symbol fonts',
  encoded: 'as barcodes, or fonts with an encoding of their own',
  monospace: 'as code fonts',
  bullet: 'for bullets, which would look different in the new font',
  'no-twin': 'for symbols that no ordinary font has',
  kept: 'by --keep-font',
  'other-script': 'for East Asian and complex scripts only (Latin text got the new font)',
};

const STAYED_AS: Record<StayedAs, string> = {
  status: 'as red, amber or green that may mark a status',
  distinct: 'to stay apart from the colours beside them',
  kept: 'by --keep-color, or as the new colour of a rule',
  'no-theme': 'as the theme has nothing like them',
};

const REMOVED: Record<'slides' | 'layouts', Partial<Record<RemovedKind, [one: string, many?: string]>>> = {
  slides: {
    'master-picture': ["copy of the old master's pictures", "copies of the old master's pictures"],
    bar: ['bar or frame along the edge', 'bars or frames along the edge'],
    background: ['background'],
    'empty-placeholder': ['empty placeholder'],
  },
  layouts: { layout: ['layout'], 'layout-picture': ['picture'], 'layout-shape': ['shape'] },
};

export const THEME_FONTS = new Map([
  ['+heading', "the theme's heading font"],
  ['+body', "the theme's body font"],
]);

/** Fonts or colours that fared alike, the most named first. */
export interface NameGroup {
  /** The new one, or why they were spared. */
  readonly outcome: string;
  readonly names: string[];
}

export function changesOf({ counts, details }: Sums): string[] {
  const slides = details.applyTemplate?.moved?.slides;
  return Object.entries(counts)
    .filter(([, count]) => count > 0)
    .map(([name, count]) =>
      name === 'applyTemplate' && slides
        ? `${plural(slides, 'slide')} moved to the template`
        : plural(count, ...(COUNTED.get(name) ?? [`change by ${name}`, `changes by ${name}`])),
    );
}

export const replacedFonts = ({ records }: Sums): NameGroup[] =>
  grouped(mostFirst(records.rewriteFonts?.replacedWith), ({ from, to }) => [from, THEME_FONTS.get(to) ?? to]);

/** The lists of names that the terminal and the page both give. None is empty. */
export function namesIn(sums: Sums) {
  const { applyTemplate, rewriteFonts, rewriteColors } = sums.records;
  const { details } = sums;
  return {
    layouts: grouped(mostFirst(applyTemplate?.layouts), ({ from, to }) => [from, to]),
    /** By a move to a template. */
    removed: [
      ...listOf('removed from slides', removedOfKinds(REMOVED.slides, sums)),
      ...listOf('removed with the old masters', removedOfKinds(REMOVED.layouts, sums)),
      ...tallied('words removed with them', details.applyTemplate?.removedWords),
    ],
    fonts: replacedFonts(sums),
    colors: grouped(mostFirst(rewriteColors?.replacedWith), ({ from, to }) => [from, to]),
    keptFonts: sparedFonts(rewriteFonts),
    /** The typed colours that `--snap-colors` left. */
    keptColors: grouped(mostFirst(rewriteColors?.stayedAs), ({ color, reason }) => [
      color,
      STAYED_AS[reason],
    ]),
    lostWeights: tallied('weights that became regular', details.rewriteFonts?.weightsLost),
    others: [
      ...tallied('bullets that the house style left', details.normalizeBullets?.left),
      ...tallied('fonts embedded', details.embedFonts?.embedded),
      ...tallied('embedded fonts removed', {
        ...details.applyTemplate?.removedEmbedded,
        ...details.rewriteFonts?.removedEmbedded,
        ...details.upkeep?.removedEmbedded,
      }),
      ...tallied('widths estimated (give the fonts with --font-dir)', {
        ...details.applyTemplate?.estimatedFonts,
        ...(details.applyAutofit ?? details.checkResult)?.estimatedFonts,
      }),
    ],
  };
}

function removedOfKinds(kinds: (typeof REMOVED)['slides'], { details }: Sums): string[] {
  return Object.entries(kinds).flatMap(([kind, words]) => {
    const count = details.applyTemplate?.removed?.[kind];
    return count ? plural(count, ...words) : [];
  });
}

function sparedFonts(records: Sums['records']['rewriteFonts']): NameGroup[] {
  const spared = mostFirst(records?.sparedAs);
  const forAllText = spared.filter(({ reason }) => reason !== 'other-script');
  const keptAnyway = new Set(forAllText.flatMap(({ font, reason }) => (reason === 'bullet' ? [] : font)));
  const forScripts = spared.filter(({ font, reason }) => reason === 'other-script' && !keptAnyway.has(font));
  return grouped([...forAllText, ...forScripts], ({ font, reason }) => [font, SPARED_AS[reason]]);
}

/** What became of the themes' fonts or colours, in the order of `roles`. The most common old one comes first. */
export function themeChanges({ records }: Sums, group: 'fonts' | 'colors', roles: readonly string[]) {
  const changes = mostFirst(records.noteTheme?.[group]).filter(({ old, now }) => old !== now);
  return [...groupBy(changes, ({ role, now }) => `${role} ${now}`).values()]
    .map((alike) => ({ ...alike[0], old: alike.map(({ old }) => old) }))
    .sort((one, other) => roles.indexOf(one.role) - roles.indexOf(other.role));
}

export function themeOnlyNote({ details }: Sums): string | undefined {
  const files = otherFiles(details.applyTemplate?.themeOnly);
  return files === '' ? undefined : `${files} took only the theme fonts and colours of the template`;
}

/** For the whole run. They are no warnings, as they point at nothing to look at. */
export function notesOnChanges({ details, records }: Sums): string[] {
  const otherCase = sum(Object.values(details.replaceText?.otherCase ?? {}));
  const mended = totalCount(records.rewriteColors?.madeReadable);
  const unlinked = sum(Object.values(details.upkeep?.turnedOff ?? {}));
  return [
    otherCase > 0 &&
      `text rules match ${plural(otherCase, 'time')} in another letter case only. Add --ignore-case to replace those too`,
    mended > 0 && `${plural(mended, 'text')} got another colour, to stay readable`,
    unlinked > 0 &&
      `Word no longer reloads the old styles from an attached template, in ${plural(unlinked, 'document')}`,
  ].filter((note) => note !== false);
}

const listOf = (outcome: string, names: string[]): NameGroup[] =>
  names.length > 0 ? [{ outcome, names }] : [];

function tallied(outcome: string, tallies: Record<string, number> = {}): NameGroup[] {
  const names = Object.entries(tallies)
    .sort(([, one], [, other]) => other - one)
    .map(([name]) => name);
  return listOf(outcome, names);
}

function grouped<Item>(
  records: readonly Item[],
  inWords: (record: Item) => [name: string, outcome: string],
): NameGroup[] {
  const groups = groupBy(records.map(inWords), ([, outcome]) => outcome);
  return [...groups].map(([outcome, own]) => ({ outcome, names: [...new Set(own.map(([name]) => name))] }));
}
