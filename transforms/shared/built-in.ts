import { DeckpipeError, type TransformOrigin } from '../../lib/index.js';

/** Lets worker threads call the same factory with the same arguments. */
export function builtIn(factory: string, ...args: unknown[]): TransformOrigin {
  return { module: 'deckpipe/transforms', factory, args, partsAreIndependent: true };
}

export function usageError(message: string): DeckpipeError {
  return new DeckpipeError('USAGE', message);
}
