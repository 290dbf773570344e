import type { TransformOrigin } from '../lib/index.js';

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
