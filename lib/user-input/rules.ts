/** Rules are given as a list, or as an object from old to new. */
export function rulesOf<Rule>(
  rules: Readonly<Record<string, string>> | readonly Rule[],
): readonly (Rule | { from: string; to: string })[] {
  return Array.isArray(rules)
    ? (rules as readonly Rule[])
    : Object.entries(rules as Record<string, string>).map(([from, to]) => ({ from, to }));
}
