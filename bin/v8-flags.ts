import { setFlagsFromString } from 'node:v8';

/** The V8 of Node 20 to 24, which are known to have these flags. Any other would print an error for one that it lacks. */
const KNOWN_VERSIONS = /^1[1-3]\./;

/**
 * V8's defaults suit a server that runs for days. The library leaves its host's engine alone.
 * Call it after the imports and the first use of stdout: once a flag is set, V8 compiles Node's own modules from source.
 */
export function setV8Flags(): void {
  if (!KNOWN_VERSIONS.test(process.versions.v8)) return;
  const isNode20 = process.versions.v8.startsWith('11.');
  // The optimising compiler would take a third of a short run's processor time, away from the worker threads.
  setFlagsFromString('--max-inlined-bytecode-size-cumulative=100');
  if (isNode20) setFlagsFromString('--interrupt-budget=400000');
  // On a large machine V8 lets garbage grow to several times what is alive.
  setFlagsFromString('--heap-growing-percent=60');
  // It also starts a full collection once the room to grow is less than the young generation, which here is at once.
  if (isNode20) setFlagsFromString('--incremental-marking-soft-trigger=80');
  // A dead buffer takes little of the heap and much outside it, so young objects are collected early.
  setFlagsFromString('--minor-gc-task-trigger=20');
  // A layout's tables live long, and V8 would conclude that every slide's do, and keep them from dying young.
  setFlagsFromString('--no-allocation-site-pretenuring');
}
