// Old words that stay or come back, and lists that could not be tidied.
import { firstWords } from '../../wording/first-words.js';
import { fewOf, numeral } from '../../wording/lists.js';
import { technical, type Entries } from '../entry.js';
import { formulaWords } from './formulas.js';

const MOST_NAMED = 3;

const HIDDEN = {
  links: { what: 'the targets of links', byCommand: 'Add --replace-in links' },
  properties: { what: "the file's properties", byCommand: 'Add --replace-in properties' },
  names: {
    what: 'the names of layouts, themes, styles, sections or shapes',
    byCommand: 'Add --replace-in names',
  },
  'linked-files': {
    what: 'the paths of linked files, which would break',
    advice: 'Change those links in Office',
  },
  'machine-properties': {
    what: 'properties that a program keeps, such as a sensitivity label',
    advice: 'Change them with that program',
  },
  'deleted-text': { what: 'deleted tracked text', advice: 'Accept or reject the changes, and run again' },
  equations: { what: 'equations', advice: 'Change them in Office' },
};
export type UnshownPlace = keyof typeof HIDDEN;

const COLUMN_OBSTACLES = {
  'pivot-table': 'a pivot table uses that name',
  formulas: 'formulas use that name',
  header: 'its header cell is no string, or out of scope',
  'not-allowed': 'the new name is empty or too long',
  taken: 'another column has the new name',
};
export type ColumnObstacle = keyof typeof COLUMN_OBSTACLES;

const STYLE_OBSTACLES = {
  taken: 'another style has the new name',
  'not-allowed': 'Office does not allow the new name',
  field: 'a field finds its text by that name',
};
export type StyleObstacle = keyof typeof STYLE_OBSTACLES;

/** `text` is the first words of what a rule matched. */
export interface Matched {
  text: string;
}

export const TEXT = {
  'text-left': {
    meaning: 'a match [stays, will come back or upsets a formula](text.md#text-that-has-a-copy)',
    severity: 3,
    action: 'Search the file for the old words, and change them by hand.',
    summary: 'The old words are still in the file.',
    variants: {
      shown: ({ text }: Matched) => `"${text}" is still to be read`,
      'other-case': ({ text }: Matched) => ({
        problem: `"${text}" is still to be read, as its capitals differ from the rule's`,
        byCommand: 'Give that spelling a rule, or add --ignore-case',
        onPage: { problem: `the old words "${text}" are still there` },
      }),
      'two-paragraphs': ({ text }: Matched) => `"${text}" stays: it runs over two paragraphs`,
      'line-break': ({ text }: Matched) =>
        technical(`"${text}" stays: a line break parts it, which only a literal rule crosses`),
      'tracked-change': ({ text }: Matched) => ({
        problem: `"${text}" stays: a tracked change cuts through it`,
        advice: 'Accept or reject the change, and run again',
      }),
      'too-few-words': ({ text }: Matched) =>
        `"${text}" stays: the new text has too few words for the links and bookmarks in it`,
      'too-long': ({ text, most }: Matched & { most: number }) =>
        `"${text}" stays: the new text would pass the ${most} characters that Office allows there`,
      link: ({ target, replaced }: { target: string; replaced: string }) =>
        `a link still leads to ${firstWords(target)}, as "${firstWords(replaced)}" is no address`,
      unshown({ place }: { place: UnshownPlace }) {
        const { what, ...remedy } = HIDDEN[place];
        return { problem: `old text stays in ${what}`, ...remedy };
      },
      'embedded-files': ({ parts }: { parts: string[] }) =>
        technical(`old text stays in ${fewOf(parts, MOST_NAMED)}`, { byCommand: 'Add --embedded' }),
      'foreign-parts': ({ parts }: { parts: string[] }) =>
        technical(`old text stays in ${fewOf(parts, MOST_NAMED)}, whose format is not Office's XML`),
      'chart-label': ({ text }: Matched) =>
        `a chart keeps its label "${text}", as the cell that it is copied from could not be changed`,
      'style-name': ({ text, obstacle }: Matched & { obstacle: StyleObstacle }) =>
        `the style "${text}" keeps its name, as ${STYLE_OBSTACLES[obstacle]}`,

      'bound-control': ({ text }: Matched) => ({
        problem: `Word will fill "${text}" in again from the data that it is bound to`,
        advice: 'Type the new text there in Word',
      }),
      'field-code': ({ text }: Matched) =>
        `a field keeps "${text}": its code cannot take the new text's quotes or backslashes`,
      field: ({ text, field }: Matched & { field: string }) =>
        `Word may show "${text}" again when it updates that ${field} field`,

      'long-cell': ({ text }: Matched) => `"${text}" stays: the new text would be longer than a cell may be`,
      'sheet-name': ({ text }: Matched) => `the sheet "${text}" keeps its name, as formulas may use it`,
      'column-name': ({ text, obstacle }: Matched & { obstacle: ColumnObstacle }) =>
        `"${text}" stays where it is a cell's whole text: it names a column, and ${COLUMN_OBSTACLES[obstacle]}`,
      'page-header': ({ text, most }: Matched & { most: number }) =>
        `a page header or footer keeps "${text}": the new text would take it past Excel's ${most} characters`,
      mention: () => 'a comment that mentions someone keeps its text',
      filter: ({ text, changed }: Matched & { changed: string }) =>
        `the filter on "${text}" may show other rows, as "${changed}" changes`,
      'list-comma': ({ text }: Matched) => `the drop-down list "${text}" stays: an entry holds a comma`,
      'list-not-allowed': ({ text }: Matched) =>
        `the drop-down list "${text}" stays: it would be empty or too long, or an entry would hold a comma or a line break`,
      'list-entry': ({ text, changed }: Matched & { changed: string }) =>
        `the drop-down list "${text}" may no longer allow what was "${changed}"`,
      'pivot-item': ({ text, hasOwnSource }: Matched & { hasOwnSource: boolean }) => ({
        problem: `a pivot table's item "${text}" cannot follow all its cells`,
        advice: `At the next refresh, ${hasOwnSource ? 'its totals may change' : 'the old text will come back from its source'}`,
      }),
      'pivot-caption': ({ text }: Matched) => `a pivot table will show "${text}" again at its next refresh`,
      'pivot-filter': ({ text }: Matched) =>
        `a pivot table's filter "${text}" will find other items at its next refresh`,
      formula: formulaWords,
      'more-formulas': ({ count }: { count: number }) =>
        `${numeral(count)} more formulas need the same check`,
    },
  },
  'address-changed': {
    meaning: 'a rule changed a part of a [web or mail address](text.md#rules)',
    severity: 3,
    variants: {
      partly: ({ from, to }: { from: string; to: string }) => ({
        problem: `the address "${firstWords(from)}" became "${firstWords(to)}"`,
        advice: 'Check that it exists, or add a rule for the whole address',
        onPage: { action: 'Check that the new address works.' },
      }),
    },
  },
  'line-hidden': {
    meaning: "a cell's [new line](text.md#rules) may not show",
    label: 'Line may be hidden',
    variants: {
      cells: ({ cells }: { cells: string[] }) => ({
        problem: `a new line may not show in ${fewOf(cells, MOST_NAMED)}`,
        advice: 'Fit the height of the row to its text',
      }),
    },
  },
  'list-left': {
    meaning: 'changing a list would have changed its numbers',
    label: 'List left as it is',
    action: 'Format the list by hand, and check its numbers.',
    variants: {
      numbers: () => 'a list is left as it is, as changing it would change its numbers',
    },
  },
} satisfies Entries;
