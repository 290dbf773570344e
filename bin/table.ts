// Lays text out in a terminal's columns.
import { library } from '../lib/libraries.js';
import { sum } from '../lib/sum.js';
import { printable } from '../review/words.js';

export type Row = readonly (string | number)[];

/** Latin letters and punctuation take one column each, which spares most runs the 40 ms that string-width takes to load. */
const NARROW = /^[ -\u00ac\u00ae-\u024f\u2010-\u2027]*$/;
const GAP = '  ';
/** No column is cut to the next of these while another is still wider than the one before. */
const LEAST_WIDTHS = [28, 16, 10, 4];

const widthOf = (text: string): number =>
  NARROW.test(text) ? text.length : library('string-width').default(text);

/** Where a text loses what does not fit. Both ends of a path tell something. */
type Cut = 'middle' | 'end';

/** Aligned columns, indented; numbers go to the right. To fit `width`, columns of text are cut, the last ones first. */
export function table(rows: readonly Row[], width = Infinity, cut: Cut = 'end'): string {
  const texts = rows.map((row) => row.map((cell) => printable(String(cell))));
  const isNumber = (column: number): boolean => typeof rows.at(-1)?.[column] === 'number';
  const widths = (texts[0] ?? []).map((_, column) =>
    texts.reduce((most, row) => Math.max(most, widthOf(row[column] ?? '')), 0),
  );
  let excess = sum(widths) + GAP.length * widths.length - width;
  for (const least of LEAST_WIDTHS) {
    for (let column = widths.length - 1; column >= 0; column--) {
      const own = widths[column] ?? 0;
      const loss = isNumber(column) ? 0 : Math.max(0, Math.min(excess, own - least));
      widths[column] = own - loss;
      excess -= loss;
    }
  }
  const lines = texts.map((row) =>
    row.map((whole, column) => {
      const text = shortened(whole, widths[column] ?? 0, cut);
      const padding = ' '.repeat((widths[column] ?? 0) - widthOf(text));
      return isNumber(column) ? padding + text : text + padding;
    }),
  );
  return lines.map((cells) => (GAP + cells.join(GAP)).trimEnd()).join('\n');
}

function shortened(text: string, width: number, cut: Cut): string {
  if (widthOf(text) <= width) return text;
  const characters = Array.from(text);
  const end = cut === 'middle' ? characters.splice(-Math.floor(width / 5) - 1).join('') : '';
  const start = characters.slice(0, width);
  while (start.length > 0 && widthOf(start.join('') + end) >= width) start.pop();
  return `${start.join('')}…${end}`;
}

/** Indented lines, broken at spaces. `hang` is added to the indent of all but the first. */
export function wrapped(text: string, width: number, hang = ''): string[] {
  const lines: string[] = [];
  for (const word of printable(text).split(' ').filter(Boolean)) {
    const last = lines.at(-1);
    if (last !== undefined && widthOf(`${last} ${word}`) <= width) {
      lines[lines.length - 1] = `${last} ${word}`;
    } else lines.push(shortened(GAP + (last === undefined ? '' : hang) + word, width, 'end'));
  }
  return lines;
}
