// What is wrong with one version of a slide, and whether the other version had it too.
import type { About, Finding, Part, Severity } from '../../../lib/index.js';

export interface Fault {
  /** The same for the same fault of the same things, in the input and in the result. */
  readonly key: string;
  /** From 1 on, a viewer sees it. Less still tells that the input was on its way there. */
  readonly amount: number;
  /** Set it for what an author may well have meant, such as a label on a picture. */
  readonly countsOnlyIfNew?: boolean;
  describe(): Described;
}

export interface Described {
  readonly finding: Finding;
  readonly about: About & { readonly severity?: Severity };
}

/** An old fault has become a new one once it is this many times as large, and larger by what a viewer sees. */
const GROWTH = 1.5;

/** By how many letters are harmed: one or two, a word, or more. */
export const severityOfLetters = (letters: number): Severity => (letters < 3 ? 3 : letters < 10 ? 4 : 5);

export const isSeen = ({ amount }: Fault): boolean => amount >= 1;

/** Without `old`, the slide is as its author left it. */
export function warnOfFaults(part: Part, faults: readonly Fault[], old: readonly Fault[] | undefined): void {
  const amounts = new Map<string, number>();
  for (const { key, amount } of old ?? []) amounts.set(key, Math.max(amount, amounts.get(key) ?? 0));
  const isOld = ({ key, amount }: Fault): boolean => {
    const was = amounts.get(key) ?? 0;
    return !old || (was > 0 && amount < Math.max(GROWTH * was, was + 1));
  };
  const worstFirst = faults.toSorted(
    (one, other) => Number(isOld(one)) - Number(isOld(other)) || other.amount - one.amount,
  );
  // One of each kind is enough to send someone to a shape, or to a table.
  const told = new Set<string>();
  for (const fault of worstFirst.filter((each) => !(each.countsOnlyIfNew && isOld(each)))) {
    const { finding, about } = fault.describe();
    const subject = [finding.code, about.shapeId, about.shape, about.cell ? '' : about.text].join();
    if (!told.has(subject)) part.warn(finding, { ...about, preexisting: isOld(fault) });
    told.add(subject);
  }
}
