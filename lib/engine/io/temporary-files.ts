// Names the files that a run keeps only for a while.
import { dirname, join } from 'node:path';
import { followLink } from './file-status.js';

/** `target` is the file that it is to replace, if any. */
type TemporaryListener = (path: string, target?: string) => void;

let listener: TemporaryListener | undefined;

/** For a caller that may die without tidying up, and has someone else do it. */
export function onTemporaryPath(listen: TemporaryListener): void {
  listener = listen;
}

export function announceTemporaryPath(path: string, target?: string): string {
  listener?.(path, target);
  return path;
}

export const temporaryName = (unique: string): string => `.deckpipe-${unique}.tmp`;

export const isTemporaryName = (name: string): boolean => /^\.deckpipe-[\w-]+\.tmp$/.test(name);

/** Beside the target, since a rename is atomic only within one file system. */
export function temporaryPathFor(path: string): string {
  const target = followLink(path);
  // It is opened only if it is new, so its name need not be secret, and node:crypto is slow to load.
  const unique = `${process.pid}-${Math.random().toString(36).slice(2)}`;
  return announceTemporaryPath(join(dirname(target), temporaryName(unique)), target);
}
