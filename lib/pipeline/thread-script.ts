import { existsSync } from 'node:fs';

/** A worker thread's entry point. Undefined inside someone else's bundle, which leaves these files behind. */
export function threadScript(name: 'deckpipe-worker.js' | 'deckpipe-helper.js'): URL | undefined {
  // A CommonJS bundle has no import.meta.url at all.
  const script = URL.canParse(import.meta.url) ? new URL(name, import.meta.url) : undefined;
  return script && existsSync(script) ? script : undefined;
}
