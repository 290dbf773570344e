// The faults that inspect prints, worst first.
import { groupBy } from '../lib/group-by.js';
import { numeral } from '../lib/wording/lists.js';
import { labelOf } from '../review/explain.js';
import { describeGroup, groupWarnings, weightOf, worstFirst } from '../review/triage.js';
import { plural } from '../review/words.js';
import type { Inspection } from '../transforms/inspect/index.js';
import { table, wrapped } from './table.js';

/** They come most severe first. */
type Faults = Inspection['faults'];

/** What the count, the path and the gaps take of a row. */
const BESIDE_KINDS = 42;

export const faultsInFile = (faults: Faults, width: number): string[] =>
  worstFirst(groupWarnings(faults)).flatMap((finding) => wrapped(describeGroup(finding), width, '  '));

export function faultsByFile(faults: Faults, width: number): string[] {
  if (faults.length === 0) return [];
  const files = [...groupBy(faults, ({ file = '' }) => file)]
    .map(([file, own]) => ({ file, own, weight: weightOf(groupWarnings(own)) }))
    .sort((one, other) => other.weight - one.weight);
  const rows = files.map(({ file, own }) => [own.length, fitted(kindsOf(own), width - BESIDE_KINDS), file]);
  const total = `${plural(faults.length, 'fault')} in ${plural(files.length, 'file')}`;
  return [
    table([['Faults', 'Worst first', 'File'], ...rows], width, 'middle'),
    ...wrapped(
      `${total}: ${kindsOf(faults).join(', ')}. Inspect one file, or add --report, to see each.`,
      width,
    ),
  ];
}

const kindsOf = (faults: Faults): string[] =>
  [...groupBy(faults, ({ code }) => code)].map(
    ([code, { length }]) => `${labelOf(code).toLowerCase()} ${numeral(length)}`,
  );

/** As many as there is room for, and at least one. */
function fitted(kinds: readonly string[], room: number): string {
  const firstOf = (count: number): string =>
    kinds.slice(0, count).join(', ') + (count < kinds.length ? ', …' : '');
  let count = kinds.length;
  while (count > 1 && firstOf(count).length > room) count--;
  return firstOf(count);
}
