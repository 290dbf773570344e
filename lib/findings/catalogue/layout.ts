// Text that does not fit, or could not be measured.
import { numeral } from '../../wording/lists.js';
import { technical, type Entries } from '../entry.js';
import { inCells, type InCells } from './pages.js';

const FIT = '--autofit fit resizes text until it fits.';

const OBSTACLES = {
  'word-art': 'it is WordArt',
  stacked: 'its letters are stacked',
  equation: 'it holds an equation',
  'no-size': 'it has no size, of its own or from a layout',
};
export type Obstacle = keyof typeof OBSTACLES;

const SHAPES = {
  shape: 'a shape',
  picture: 'a picture',
  connector: 'a line',
  table: 'a table',
  graphic: 'a chart or object',
};

const WHOLES = { powerpoint: 'presentation', word: 'document', excel: 'workbook' };

/** `on` is set if the slide inherits it. */
export interface Other {
  kind: keyof typeof SHAPES;
  name: string;
  text?: string;
  on?: 'layout' | 'master';
}

export interface Overlap {
  what: 'text' | 'table';
  other: Other;
}

const cutInTwo = (word: string): string => `"${word}" is wider than its box, and is cut in two`;

export const described = ({ kind, text, on }: Other): string =>
  `${text && kind === 'shape' ? `"${text}"` : SHAPES[kind]}${on ? ` on the ${on}` : ''}`;

export const LAYOUT = {
  'cut-word': {
    meaning: 'a word is wider than its box or cell',
    label: 'Word cut in two',
    severity: 5,
    action: 'Widen the box or column, or make the text smaller.',
    remedy: FIT,
    variants: {
      box: ({ word }: { word: string }) => cutInTwo(word),
      cell: (data: InCells & { word: string }) => `${inCells(data)}, ${cutInTwo(data.word)}`,
    },
  },
  'off-slide': {
    meaning: "text or a table passes the slide's edge",
    label: 'Off the slide',
    severity: 5,
    action: 'Move it back onto the slide, or make it smaller.',
    remedy: FIT,
    variants: {
      content: ({ what }: { what: 'text' | 'table' }) => `the ${what} passes the edge of the slide`,
      'wide-table': ({ points }: { points: number }) =>
        `the table reaches ${points} pt past the side of the slide`,
    },
  },
  overlap: {
    meaning:
      'text or a table runs into a neighbour, or no longer lines up with a mark on it, such as an arrow',
    severity: 4,
    action: 'Move the two apart, or shorten the text.',
    variants: {
      collision({ what, other }: Overlap) {
        const problem = `the ${what} runs into ${described(other)}`;
        return {
          problem,
          onPage: other.text || !other.name ? {} : { problem: `${problem} ("${other.name}")` },
        };
      },
      hidden: ({ other }: Pick<Overlap, 'other'>) => `some of the text is hidden behind ${described(other)}`,
      'left-panel': ({ what }: Pick<Overlap, 'what'>) =>
        `the ${what} no longer stays inside the shape behind it`,
      slip: ({ what, other }: Overlap) => ({
        problem: `the ${what} no longer lines up with ${described(other)}`,
        onPage: { action: 'Move one of the two, so that they line up again.' },
      }),
    },
  },
  overflow: {
    meaning: 'text does not fit its box, cell, row or chart',
    severity: 3,
    action: 'Shorten the text, or give it more room.',
    summary: 'The text does not fit its box.',
    remedy: FIT,
    variants: {
      box: ({ what }: { what: 'text' }) => `the ${what} does not fit its box`,
      'tall-table': ({ points }: { points: number }) =>
        `the table reaches ${points} pt past the bottom of the slide`,
      chart: () => 'the text of a chart takes more room than it did, and may be cut, slanted or dropped',
      row: () => 'the text does not fit its row',
      'tabbed-line': () => 'a line that is held by tabs no longer fits on one line',
      'cell-text': (cells: InCells) => `${inCells(cells)}, the text is clipped`,
      'cell-lines': (cells: InCells) => `${inCells(cells)}, the row is too low for the text`,
      'cell-exponent': (cells: InCells) => `${inCells(cells)}, the number is shortened, as to 1E+10`,
      'cell-number': (cells: InCells) => `${inCells(cells)}, the number shows as ###`,
    },
  },
  'pages-may-move': {
    meaning: 'the pages of a document or a printed sheet may break elsewhere',
    severity: 2,
    action: 'Look through the page breaks, and update the table of contents.',
    variants: {
      drift: ({ isEstimated, hasContents }: { isEstimated: boolean; hasContents: boolean }) =>
        `pages may move${isEstimated ? ', as the widths of a font are only estimated' : ''}${hasContents ? '; update the table of contents' : ''}`,
      columns: ({ percent, hasDrawing }: { percent: number; hasDrawing: boolean }) => ({
        problem: `the columns are ${Math.abs(percent)}% ${percent > 0 ? 'wider' : 'narrower'}, so printed pages may break elsewhere${hasDrawing ? ', and charts and pictures may stretch' : ''}`,
        onPage: { action: 'Look at the sheet in Print Preview.' },
      }),
      'long-document': () => 'pages may move by a line in so long a document; update the table of contents',
    },
  },
  'small-text': {
    meaning: 'text on a slide [became much smaller](checks.md#slides), or a title smaller than its text',
    label: 'Smaller text',
    severity: 2,
    action: 'If it is too small to read, shorten it or split the slide.',
    variants: {
      shrunk: ({ before, after }: { before: number; after: number }) =>
        `the text went from ${before} pt to ${after} pt`,
      title: ({ title, body }: { title: number; body: number }) => ({
        problem: `the title is no longer larger than its text: ${title} pt against ${body} pt`,
        advice: 'Shorten the title, or make the text smaller',
      }),
    },
  },
  'small-figure': {
    meaning: 'a large picture or chart lost nearly half its width',
    label: 'Smaller figure',
    severity: 2,
    action: 'If its details are too small, give it a slide of its own.',
    variants: {
      shrunk: ({ percent }: { percent: number }) => `the figure has shrunk to ${percent}% of its size`,
    },
  },
  'empty-slide': {
    meaning: 'a slide that had text or pictures now shows none',
    severity: 4,
    action: 'See whether the slide is still needed.',
    variants: { emptied: () => 'the slide has become empty' },
  },
  unmeasured: {
    meaning: 'the text could not be laid out, and stays',
    label: 'Not measured',
    action: 'Check by eye that the text still fits.',
    summary: 'This text could not be measured.',
    variants: {
      shape: ({ obstacle }: { obstacle: Obstacle }) => `left as it is, because ${OBSTACLES[obstacle]}`,
      'many-shapes': ({ texts, shapes }: { texts: number; shapes: number }) =>
        `its layout is neither checked nor fitted, because it has ${numeral(texts)} texts among ${numeral(shapes)} shapes`,
      'many-overlaps': ({ most }: { most: number }) =>
        `its layout is neither checked nor fitted, because its texts lie on other shapes in over ${numeral(most)} places`,
      'large-slide': () => 'the slide is too large to check',
      'large-chart': () => 'the chart is too large to read ahead, so its text keeps its size',
      'large-workbook': () => 'the workbook has too much text to check every cell',
      'unchecked-chart': () => 'the chart is too large to check',
      'unchecked-part': ({ format }: { format: keyof typeof WHOLES }) =>
        technical(`a bare part is not checked, as that needs the whole ${WHOLES[format]}`),
      'many-faults': () => 'there are more faults here than can be listed',
      'sheets-out-of-scope': () =>
        technical('rows may change their height, as the sheets are outside --parts'),
      'bare-part': ({ mode, format }: { mode: string; format: keyof typeof WHOLES }) =>
        technical(`autofit ${mode} needs the whole ${WHOLES[format]}, and leaves a bare part as it is`),
    },
  },
  'nothing-to-keep': {
    meaning: 'no transform came before `--autofit keep`',
    variants: {
      alone: () =>
        technical('autofit keep guards against what other transforms change, and none comes before it', {
          byCommand: 'To make all text fit, use fit',
        }),
    },
  },
} satisfies Entries;
