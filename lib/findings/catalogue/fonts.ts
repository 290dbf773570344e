// Fonts that stayed, lack letters, or could not be found or embedded.
import { fewOf } from '../../wording/lists.js';
import { technical, type Entries, type Words } from '../entry.js';

const MOST_PARTS_NAMED = 3;

const SCRIPTS = { ea: 'East Asian text', cs: 'text in complex scripts, such as Arabic, Hebrew or Thai,' };

const FOREIGN = {
  picture: { noun: 'picture', advice: 'Change the font in the SVG itself' },
  chunk: { noun: 'imported text', advice: 'Save the document in Word, which takes it in, and run again' },
  object: { noun: 'embedded object', advice: 'Change the font in its own program' },
  'office-file': { noun: 'embedded file', byCommand: 'Add --embedded' },
};

const EMBEDDING_OBSTACLES = {
  restricted: ['its licence forbids it', 'Give a copy that allows embedding, or choose another font'],
  locking: ['its licence would make the file read-only', 'Give a copy that allows editable embedding'],
  cff: ['it has PostScript (CFF) outlines', 'Give its TrueType version (.ttf) with --font-dir'],
  variable: ['it is a variable font', 'Give its static .ttf files with --font-dir'],
  wrapped: ['it is in a collection or a web font', 'Give single .ttf files with --font-dir'],
  damaged: ['its file cannot be read', 'Give a sound .ttf file with --font-dir'],
  'not-found': ['no file of it was found', 'Give its .ttf file with --font-dir'],
} as const;

const quoted = (names: readonly string[]): string => `"${names.join('", "')}"`;

function inForeignParts({ kind, parts }: { kind: keyof typeof FOREIGN; parts: string[] }): Words {
  const { noun, ...remedy } = FOREIGN[kind];
  const problem = `old fonts ${kind === 'object' ? 'may ' : ''}stay in the ${noun}${parts.length === 1 ? '' : 's'}`;
  return {
    problem: `${problem} ${fewOf(parts, MOST_PARTS_NAMED)}`,
    isTechnical: true,
    onPage: { problem },
    ...remedy,
  };
}

export const FONTS = {
  'missing-glyphs': {
    meaning: 'the font lacks letters that the text uses',
    label: 'Missing letters',
    severity: 2,
    action: 'Give these words a font that has their letters.',
    variants: {
      letters: ({ font, letters }: { font: string; letters: string[] }) =>
        `${font} lacks ${letters.join(' ')}, so another font will show them`,
      'complex-cells': ({ from, to }: { from: string; to: string }) => ({
        problem: `cells in complex scripts, such as Arabic, Hebrew or Thai, go from "${from}" to "${to}", which may lack their letters`,
        byCommand: `To spare them, add --keep-font "${from}"`,
      }),
    },
  },
  'font-left': {
    meaning: 'visible text [keeps an old font](fonts.md#what-stays)',
    action: 'Change the font by hand.',
    summary: 'Some text keeps an old font.',
    variants: {
      /** `family` is the rule's `from` without its style. */
      style: ({ font, from, to, family }: Record<'font' | 'from' | 'to' | 'family', string>) =>
        technical(`text keeps "${font}", which the rule for ${from} does not reach`, {
          byCommand: `Use ${family}*=${to}, or --keep-font`,
        }),
      'other-script': ({ slot, fonts }: { slot: keyof typeof SCRIPTS; fonts: string[] }) =>
        technical(`${SCRIPTS[slot]} keeps ${quoted(fonts)}, as * is for Latin text`, {
          byCommand: `Add the rule ${slot}:*=NAME with a font that has its letters, or --keep-font`,
        }),
      symbol: ({ font }: { font: string }) => ({
        problem: `a bullet or symbol keeps "${font}", as no ordinary character is known to look like it`,
        advice: 'Choose another symbol there',
      }),
      'foreign-parts': inForeignParts,
      'page-header-name': ({ fonts }: { fonts: string[] }) =>
        `a page header or footer keeps ${quoted(fonts)}: Excel cannot hold a comma or a quote in a font name there`,
      'page-header-length': ({ fonts, most }: { fonts: string[]; most: number }) => ({
        problem: `a page header or footer keeps ${quoted(fonts)}: the new name would take it past Excel's ${most} characters`,
        advice: 'Shorten its text',
      }),
      'hidden-words': () => ({
        problem: 'a box hides some of these words, so the text keeps its old font',
        advice: 'If you change the font, move the box too',
      }),
    },
  },
  'theme-font-left': {
    meaning: 'text keeps a font of the theme, which is out of scope',
    action: "Change the theme's fonts on the Design tab.",
    summary: 'Text that takes its font from the theme keeps the old one.',
    variants: {
      'out-of-scope': ({ font }: { font: string }) =>
        technical(
          `text that takes "${font}" from the theme keeps it, as the theme is outside --slides or --parts`,
        ),
    },
  },
  'emphasis-lost': {
    meaning: 'bold words lie in text that [became bold](fonts.md#weight)',
    action: 'Set the words apart in another way, or take bold off the rest.',
    variants: {
      bold: ({ font }: { font: string }) => ({
        problem: `bold words no longer stand out, as all text in ${font} is bold now`,
        byCommand: 'A rule for that exact name leaves it regular',
      }),
    },
  },
  'font-not-embedded': {
    meaning: 'a font [cannot go in](embedding-fonts.md#what-cannot-go-in), or its subset went',
    action: 'Make sure that its readers have the font installed.',
    variants: {
      /** `styles` is set if only those are missing. */
      obstacle(data: { font: string; styles?: string[]; obstacle: keyof typeof EMBEDDING_OBSTACLES }) {
        const [cause, byCommand] = EMBEDDING_OBSTACLES[data.obstacle];
        const which = data.styles ? ` in ${data.styles.join(' or ')}` : '';
        return { problem: `"${data.font}" is not embedded${which}, as ${cause}`, byCommand };
      },
      'stale-subset': ({ font, added }: { font: string; added: string }) => ({
        problem: `"${font}" is no longer embedded, as the file's copy lacked the new characters "${added}"`,
        byCommand: 'Add --embed-fonts, and give its .ttf file with --font-dir',
      }),
    },
  },
  'font-not-found': {
    meaning: "a font's widths were estimated, though `--font-dir` has a font with a similar name",
    variants: {
      similar: ({ font, similar }: { font: string; similar: string }) =>
        technical(`"${font}" is not in --font-dir. Did you mean "${similar}"?`),
    },
  },
  'font-unreadable': {
    meaning: 'a font file or folder could not be read',
    variants: {
      file: ({ path, cause }: { path: string; cause: string }) =>
        technical(`cannot measure with ${path}: ${cause}`),
    },
  },
} satisfies Entries;
