// What an audit prints: as a linter does, each file with what is off brand in it, and last the score.
import { groupBy } from '../lib/group-by.js';
import { fewOf, numeral } from '../lib/wording/lists.js';
import { itemsOf, shareOnBrand, type OffBrandItem } from '../review/off-brand.js';
import type { Inspection } from '../transforms/inspect/index.js';
import { table, wrapped } from './table.js';

/** Of each kind, in each of many files. */
const MOST_OF_KIND = 5;
const MOST_THEME_COLORS = 12;

export function auditLines(inspection: Inspection, width: number): [title: string, lines: string[]][] {
  const { score = 0, scores = [], offBrand = [] } = inspection;
  const byFile = groupBy(offBrand, ({ file }) => file);
  const lowestFirst = scores.toSorted((one, other) => one.score - other.score);
  const total = wrapped(`${score} of 100: ${shareOnBrand(scores)}`, width);
  if (scores.length === 1) {
    return [
      ['Off brand', itemsOf(offBrand).flatMap((item) => wrapped(lineOf(item), width, '  '))],
      ['Score', total],
    ];
  }
  const findings = lowestFirst.flatMap(({ file = '' }) => {
    const kinds = groupBy(itemsOf(byFile.get(file) ?? []), ({ label }) => label);
    const lines = [...kinds.values()].flatMap(someOf).flatMap((line) => wrapped(line, width - 2, '  '));
    return lines.length === 0 ? [] : [table([[file]], width, 'middle'), ...lines.map((line) => `  ${line}`)];
  });
  const rows = lowestFirst.map(({ score, onBrand, pages, file = '' }) => [
    score,
    `${onBrand} of ${pages}`,
    file,
  ]);
  return [
    ['Off brand', findings],
    ['Score', [table([['Score', 'On brand', 'File'], ...rows], width, 'middle'), ...total]],
  ];
}

function someOf(items: readonly OffBrandItem[]): string[] {
  const rest = items.length - MOST_OF_KIND;
  const lines = items.slice(0, MOST_OF_KIND).map(lineOf);
  return rest > 0 ? [...lines, `and ${numeral(rest)} more, which --json gives`] : lines;
}

/** `font Georgia: slides 1-3; layout "Title"`. */
const lineOf = ({ label, found, where }: OffBrandItem): string =>
  `${[label.toLowerCase(), fewOf(found, MOST_THEME_COLORS)].filter(Boolean).join(' ')}: ${where}`;
