import { setFlagsFromString } from 'node:v8';

/** The V8 of Node 20 to 24, which are known to have these flags. Any other would print an error for one that it lacks. */
const KNOWN_VERSIONS = /^1[1-3]\./;

/**
 * A run is short, and V8's optimising compiler would take a third of its processor time, away from the
 * worker threads. Less inlining halves that. The library leaves its host's engine alone.
 */
export function tuneEngine(): void {
  if (!KNOWN_VERSIONS.test(process.versions.v8)) return;
  setFlagsFromString('--max-inlined-bytecode-size-cumulative=100');
  // On a large machine V8 lets garbage grow to several times what is alive.
  setFlagsFromString('--heap-growing-percent=40');
  // A layout's tables live long, and V8 would conclude that every slide's do, and keep them from dying young.
  setFlagsFromString('--no-allocation-site-pretenuring');
}
