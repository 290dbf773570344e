// Tells of the faulty cells of one sheet: once for each kind of fault, with all its cells.
import type { InCells } from '../../../lib/findings/catalogue/pages.js';
import { finding, type Finding } from '../../../lib/findings/finding.js';
import { groupBy } from '../../../lib/group-by.js';
import type { About } from '../../../lib/index.js';
import { addressOf, type Area } from '../../../lib/office/excel/areas.js';
import { sum } from '../../../lib/sum.js';
import type { Warn } from '../fault-list.js';
import { groupKeyOf, type CellFault, type CellFaults, type Run } from './cell-faults.js';

const MOST_RANGES_NAMED = 3;

export function warnOfCells(faults: CellFaults, old: CellFaults | undefined, warn: Warn): void {
  const groups = groupBy(
    [...faults.toTell(old)],
    ({ run, preexisting }) => `${preexisting} ${groupKeyOf(run.fault)}`,
  );
  for (const group of groups.values()) {
    const runs = group.map(({ run }) => run);
    const first = runs.reduce((best, run) =>
      (run.top - best.top || run.column - best.column) < 0 ? run : best,
    );
    const cell = { row: first.top, column: first.column };
    const cells = areasOf(runs).map(rangeOf);
    const where: InCells = {
      address: addressOf(cell),
      more: sum(runs.map(({ top, bottom }) => bottom - top + 1)) - 1,
      ranges: cells.slice(0, MOST_RANGES_NAMED).join(', ') + (cells.length > MOST_RANGES_NAMED ? ', …' : ''),
    };
    const [found, about] = describe(first.fault, where);
    warn(found, { cell, cells, text: first.text, preexisting: group[0].preexisting, ...about });
  }
  if (faults.isFull) warn(finding('unmeasured/many-faults'), {});
}

function describe(fault: CellFault, where: InCells): [Finding, About?] {
  switch (fault.kind) {
    case 'hashes':
      return [finding('overflow/cell-number', where), { severity: 5 }];
    case 'exponent':
      return [finding('overflow/cell-exponent', where)];
    case 'clipped':
      return [finding('overflow/cell-text', where)];
    case 'low-row':
      return [finding('overflow/cell-lines', where)];
    case 'cut-word':
      return [finding('cut-word/cell', { ...where, word: fault.word }), { severity: 4 }];
    case 'contrast': {
      const { text, ground } = fault.contrast;
      return [finding('low-contrast/cells', { ...fault.contrast, ...where }), { colors: { text, ground } }];
    }
    case 'old-words':
      return [fault.found];
  }
}

/** Joins the runs that touch: first down each column, and then side by side. They come in reading order. */
function areasOf(runs: readonly Run[]): Area[] {
  const strips: Run[] = [];
  for (const run of runs.toSorted((one, other) => one.column - other.column || one.top - other.top)) {
    const last = strips.at(-1);
    if (last?.column === run.column && last.bottom >= run.top - 1) last.bottom = run.bottom;
    else strips.push({ ...run });
  }
  const areas: Area[] = [];
  for (const { top, bottom, column } of strips.sort((one, other) => one.top - other.top)) {
    const last = areas.at(-1);
    if (last?.top === top && last.bottom === bottom && last.right === column - 1) {
      areas[areas.length - 1] = { ...last, right: column };
    } else areas.push({ top, bottom, left: column, right: column });
  }
  return areas;
}

function rangeOf({ top, left, bottom, right }: Area): string {
  const [first, last] = [addressOf({ row: top, column: left }), addressOf({ row: bottom, column: right })];
  return first === last ? first : `${first}:${last}`;
}
