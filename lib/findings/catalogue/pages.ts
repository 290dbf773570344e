// What only documents and workbooks can have wrong, and how their cells are named.
import { numeral } from '../../wording/lists.js';
import type { Entries } from '../entry.js';

/** The warning's `cells` has them all. */
export interface InCells {
  /** Of the first. */
  address: string;
  /** How many others there are. */
  more: number;
  /** The first few ranges, with "…" for any more. */
  ranges: string;
}

export const cellsNamed = ({ address, more, ranges }: InCells): string =>
  more === 0 ? `cell ${address}` : `${numeral(more + 1)} cells (${ranges})`;

export const inCells = (cells: InCells): string => `in ${cellsNamed(cells)}`;

export const PAGES = {
  'off-page': {
    meaning: "a document's table or picture passes the edge of the paper",
    label: 'Off the page',
    severity: 4,
    action: 'Make it narrower, or turn the page to landscape.',
    variants: {
      content: ({ what, points }: { what: 'table' | 'picture'; points: number }) =>
        `the ${what} reaches ${points} pt past the edge of the page`,
    },
  },
} satisfies Entries;
