// The faulty cells of one version of a sheet. Like cells below each other are held as one run, to save memory.
import type { Contrast } from '../../../lib/findings/catalogue/colors.js';
import type { Finding } from '../../../lib/findings/finding.js';
import { plainTextOf } from '../../../lib/office/excel/layout/rich-text.js';
import { firstWords } from '../../../lib/wording/first-words.js';
import type { Cell } from './cells.js';

/**
 * How bad a fault is. A near miss is not told, and a fault is new only if it is two grades worse than it was, so that
 * a cell which was as good as full does not count as newly clipped.
 */
export const Grade = { none: 0, nearMiss: 1, slight: 2, plain: 3, severe: 4 } as const;
const NEW_GRADES = 2;

interface Grades {
  readonly grade: number;
  /** Where programs differ: in the one that shows the fault least. A fault that is new in either is new. */
  readonly leastGrade?: number;
}

export type CellFault = Grades & { readonly isOnlyIfNew?: boolean } & (
    | { readonly kind: 'hashes' | 'exponent' | 'clipped' | 'low-row' }
    | { readonly kind: 'cut-word'; readonly word: string }
    | { readonly kind: 'contrast'; readonly contrast: Contrast }
    | { readonly kind: 'old-words'; readonly found: Finding }
  );

export interface Run {
  readonly column: number;
  readonly top: number;
  bottom: number;
  readonly fault: CellFault;
  /** The first words of its first cell. */
  readonly text: string | undefined;
}

/** Bounds the memory, at about 30 MB. */
const MOST_RUNS = 200_000;

/** Faults with the same key share a warning. */
export function groupKeyOf(fault: CellFault): string {
  if (fault.kind === 'contrast') return `contrast ${fault.contrast.text} ${fault.contrast.ground}`;
  return fault.kind === 'old-words' ? fault.found.message : fault.kind;
}

const isAlike = (one: CellFault, other: CellFault): boolean =>
  one.grade === other.grade &&
  one.leastGrade === other.leastGrade &&
  one.isOnlyIfNew === other.isOnlyIfNew &&
  groupKeyOf(one) === groupKeyOf(other);

export class CellFaults {
  /** By kind and column, from top to bottom. */
  private readonly runs = new Map<string, Run[]>();
  private count = 0;

  get isFull(): boolean {
    return this.count >= MOST_RUNS;
  }

  add({ row, column, content }: Cell, fault: CellFault | undefined): void {
    if (!fault || fault.grade === Grade.none) return;
    const key = `${fault.kind} ${column}`;
    const runs = this.runs.get(key) ?? [];
    const last = runs.at(-1);
    if (last?.bottom === row - 1 && isAlike(last.fault, fault)) last.bottom = row;
    else if (!this.isFull) {
      const text = typeof content === 'number' ? undefined : firstWords(plainTextOf(content));
      runs.push({ column, top: row, bottom: row, fault, text });
      this.runs.set(key, runs);
      this.count++;
    }
  }

  /** Whether any fault needs the earlier version to tell if it is new. */
  get needsComparison(): boolean {
    const needsIt = ({ fault }: Run): boolean => fault.grade >= Grade.slight && fault.kind !== 'old-words';
    return [...this.runs.values()].some((runs) => runs.some(needsIt));
  }

  /** The runs that are worth a warning. Without `old`, nothing has changed the file, and all its faults are old ones. */
  *toTell(old: CellFaults | undefined): Generator<{ run: Run; preexisting: boolean }> {
    for (const [key, runs] of this.runs) {
      const faultBefore = faultFinder(old?.runs.get(key) ?? []);
      for (const run of runs) {
        const { grade, kind, isOnlyIfNew } = run.fault;
        if (grade < Grade.slight) continue;
        const isOld = (row: number): boolean =>
          kind !== 'old-words' && (!old || !isWorse(run.fault, faultBefore(row)));
        for (const [piece, preexisting] of split(run, isOld)) {
          if (!(preexisting && isOnlyIfNew)) yield { run: piece, preexisting };
        }
      }
    }
  }
}

function isWorse({ grade, leastGrade = Grade.none }: Grades, old: Grades = { grade: Grade.none }): boolean {
  return Math.max(grade - old.grade, leastGrade - (old.leastGrade ?? Grade.none)) >= NEW_GRADES;
}

/** Ask it for the rows in order. */
function faultFinder(runs: readonly Run[]): (row: number) => CellFault | undefined {
  let index = 0;
  return (row) => {
    while ((runs[index]?.bottom ?? Infinity) < row) index++;
    const run = runs[index];
    return run && run.top <= row ? run.fault : undefined;
  };
}

/** Into the longest pieces in which each row has the same answer. */
function split(run: Run, answerFor: (row: number) => boolean): [Run, boolean][] {
  const pieces: [Run, boolean][] = [];
  for (let row = run.top; row <= run.bottom; row++) {
    const [answer, last] = [answerFor(row), pieces.at(-1)];
    if (last?.[1] === answer) last[0].bottom = row;
    else pieces.push([{ ...run, top: row, bottom: row, text: last ? undefined : run.text }, answer]);
  }
  return pieces;
}
