import { DeckpipeError, type TransformOrigin } from '../../lib/index.js';

/** Lets worker threads call the same factory with the same arguments. */
export function builtIn(factory: string, ...args: unknown[]): TransformOrigin {
  return { module: 'deckpipe/transforms', factory, args, partsAreIndependent: true };
}

/** For a transform whose edits take less time than deflating their result. */
export function cheapBuiltIn(factory: string, ...args: unknown[]): TransformOrigin {
  return { ...builtIn(factory, ...args), isCheap: true };
}

/** For a transform of internal.ts. A CommonJS bundle has no import.meta.url, and runs on one thread. */
export function internalOrigin(factory: string, ...args: unknown[]): TransformOrigin | undefined {
  if (!URL.canParse(import.meta.url)) return undefined;
  return { ...builtIn(factory, ...args), module: new URL('./internal.js', import.meta.url).href };
}

export function usageError(message: string): DeckpipeError {
  return new DeckpipeError('USAGE', message);
}

/** Rules are given as a list, or as an object from old to new. */
export function rulesOf<Rule>(
  rules: Readonly<Record<string, string>> | readonly Rule[],
): readonly (Rule | { from: string; to: string })[] {
  return Array.isArray(rules)
    ? (rules as readonly Rule[])
    : Object.entries(rules as Record<string, string>).map(([from, to]) => ({ from, to }));
}
