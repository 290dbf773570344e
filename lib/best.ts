/** The first of those with the highest score. */
export function best<Candidate>(
  candidates: readonly Candidate[],
  scoreOf: (candidate: Candidate) => number,
): Candidate | undefined {
  const scores = candidates.map((candidate) => scoreOf(candidate));
  return candidates[scores.indexOf(scores.reduce((most, score) => Math.max(most, score), -Infinity))];
}
