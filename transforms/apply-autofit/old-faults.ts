// Tells a fault that the input had from one that this run made, or made worse.

const GROWTH = 1.1;
const UNSEEN_POINTS = 4;

/** Both are how far something reaches past its bounds, in points. */
export const isNoWorse = (now: number, old: number): boolean => now <= old * GROWTH + UNSEEN_POINTS;

/** The word to warn of: one that is newly cut, if there is one. */
export function worstCutWord(
  words: readonly string[],
  cutBefore: () => readonly string[],
): { word: string; preexisting: boolean } | undefined {
  const ordinary = words.filter(isOrdinaryWord);
  if (ordinary[0] === undefined) return undefined;
  const old = cutBefore();
  const fresh = ordinary.find((word) => !old.includes(word));
  return { word: fresh ?? ordinary[0], preexisting: fresh === undefined };
}

/** Anything longer is an address or a hash, which nobody expects to stay whole in a box that is too narrow for it. */
const LONGEST_WORD = 40;

export const isOrdinaryWord = (word: string): boolean => word.length <= LONGEST_WORD;
