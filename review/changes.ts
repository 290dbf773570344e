// What a run did, in words, from the counts and details of its transforms.
import type { Sums } from '../lib/engine/transform/report.js';
import { mostFirst, type SparedAs, type StayedAs } from '../lib/findings/records.js';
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

/** By the new layout. */
export function replacedLayouts({ records }: Sums): NameGroup[] {
  return grouped(mostFirst(records.applyTemplate?.layouts), ({ from, to }) => [from, to]);
}

/** What a move to a template took away, as counts in words. */
export function removedContent({ details }: Sums): NameGroup[] {
  const counted = (kinds: (typeof REMOVED)['slides']): string[] =>
    Object.entries(kinds).flatMap(([kind, words]) => {
      const count = details.applyTemplate?.removed?.[kind];
      return count ? plural(count, ...words) : [];
    });
  return [
    { outcome: 'removed from slides', names: counted(REMOVED.slides) },
    { outcome: 'removed with the old masters', names: counted(REMOVED.layouts) },
    { outcome: 'words removed with them', names: namesByCount(details.applyTemplate?.removedWords) },
  ].filter(({ names }) => names.length > 0);
}

export function replacedFonts({ records }: Sums): NameGroup[] {
  return grouped(mostFirst(records.rewriteFonts?.replacedWith), ({ from, to }) => [
    from,
    to.replace(/^\+(body|heading)$/, "the theme's $1 font"),
  ]);
}

export function replacedColors({ records }: Sums): NameGroup[] {
  return grouped(mostFirst(records.rewriteColors?.replacedWith), ({ from, to }) => [from, to]);
}

export function sparedFonts({ records }: Sums): NameGroup[] {
  const spared = mostFirst(records.rewriteFonts?.sparedAs);
  const forAllText = spared.filter(({ reason }) => reason !== 'other-script');
  const keptAnyway = new Set(forAllText.flatMap(({ font, reason }) => (reason === 'bullet' ? [] : font)));
  const forScripts = spared.filter(({ font, reason }) => reason === 'other-script' && !keptAnyway.has(font));
  return grouped([...forAllText, ...forScripts], ({ font, reason }) => [font, SPARED_AS[reason]]);
}

export function lostWeights({ details }: Sums): NameGroup[] {
  const fonts = namesByCount(details.rewriteFonts?.weightsLost);
  return fonts.length > 0 ? [{ outcome: 'weights that became regular', names: fonts }] : [];
}

/** Further lists that a reader should know of. */
export function otherFonts({ details }: Sums): NameGroup[] {
  return [
    { outcome: 'bullets that the house style left', names: namesByCount(details.normalizeBullets?.left) },
    { outcome: 'fonts embedded', names: namesByCount(details.embedFonts?.embedded) },
    {
      outcome: 'embedded fonts removed',
      names: namesByCount({
        ...details.applyTemplate?.removedEmbedded,
        ...details.rewriteFonts?.removedEmbedded,
        ...details.upkeep?.removedEmbedded,
      }),
    },
    {
      outcome: 'widths estimated (give the fonts with --font-dir)',
      names: namesByCount({
        ...details.applyTemplate?.estimatedFonts,
        ...(details.applyAutofit ?? details.checkLayout)?.estimatedFonts,
      }),
    },
  ].filter(({ names }) => names.length > 0);
}

/** The typed colours that `--snap-colors` left, by reason. */
export function keptColors({ records }: Sums): NameGroup[] {
  return grouped(mostFirst(records.rewriteColors?.stayedAs), ({ color, reason }) => [
    color,
    STAYED_AS[reason],
  ]);
}

export function themeOnlyNote({ details }: Sums): string | undefined {
  const files = otherFiles(details.applyTemplate?.themeOnly);
  return files.length > 0
    ? `${files.join(' and ')} took only the theme fonts and colours of the template`
    : undefined;
}

/** For the whole run. They are no warnings, as they point at nothing to look at. */
export function notesOnChanges({ details, records }: Sums): string[] {
  const total = (tallies: Record<string, number> = {}): number =>
    Object.values(tallies).reduce((sum, count) => sum + count, 0);
  const otherCase = total(details.replaceText?.otherCase);
  const mended = (records.rewriteColors?.madeReadable ?? []).reduce((sum, { count }) => sum + count, 0);
  const unlinked = total(details.upkeep?.turnedOff);
  return [
    ...(otherCase > 0
      ? [
          `text rules match ${plural(otherCase, 'time')} in another letter case only. Add --ignore-case to replace those too`,
        ]
      : []),
    ...(mended > 0 ? [`${plural(mended, 'text')} got another colour, to stay readable`] : []),
    ...(unlinked > 0
      ? [
          `Word no longer reloads the old styles from an attached template, in ${plural(unlinked, 'document')}`,
        ]
      : []),
  ];
}

function namesByCount(tallies: Record<string, number> = {}): string[] {
  return Object.entries(tallies)
    .sort(([, one], [, other]) => other - one)
    .map(([key]) => key);
}

function grouped<Item>(
  records: readonly Item[],
  inWords: (record: Item) => [name: string, outcome: string],
): NameGroup[] {
  const groups = new Map<string, Set<string>>();
  for (const [name, outcome] of records.map(inWords)) {
    groups.set(outcome, (groups.get(outcome) ?? new Set<string>()).add(name));
  }
  return [...groups].map(([outcome, names]) => ({ outcome, names: [...names] }));
}
