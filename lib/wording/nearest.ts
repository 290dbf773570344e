import { library } from '../libraries.js';

export const editDistance = (one: string, other: string): number =>
  library('fastest-levenshtein').distance(one, other);

/** The candidate that `typed` is most likely a slip for, if any is close. */
export function nearest(typed: string, candidates: Iterable<string>): string | undefined {
  const wanted = typed.toLowerCase();
  let best: { candidate: string; cost: number } | undefined;
  for (const candidate of candidates) {
    const known = candidate.toLowerCase();
    const edits = editDistance(wanted, known);
    const cost = known.includes(wanted) || wanted.includes(known) ? Math.min(edits, 2) : edits;
    if (cost <= Math.max(2, wanted.length / 2) && cost < (best?.cost ?? Infinity)) best = { candidate, cost };
  }
  return best?.candidate;
}

export function didYouMean(typed: string, candidates: Iterable<string>): string {
  const found = nearest(typed, candidates);
  return found === undefined ? '' : ` Did you mean "${found}"?`;
}
