import { spawn } from 'node:child_process';
import { Socket } from 'node:net';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { onTemporaryPath } from '../lib/engine/io/temporary-files.js';

/** Starts the process of janitor.ts, and tells it of each temporary file. A run goes on without one that fails. */
export function startJanitor(): void {
  const script = fileURLToPath(new URL('deckpipe-janitor.js', import.meta.url));
  const janitor = spawn(process.execPath, [script], {
    // Out of Ctrl-C's reach. It shares stderr, so that whoever reads that to its end also waits for the tidying up.
    detached: true,
    stdio: ['pipe', 'ignore', 'inherit'],
    env: { ...process.env, NODE_OPTIONS: '' },
    windowsHide: true,
  });
  const list = janitor.stdin;
  janitor.on('error', () => undefined).unref();
  list.on('error', () => undefined);
  if (list instanceof Socket) list.unref();
  onTemporaryPath((path, target) =>
    list.write(`${JSON.stringify([resolve(path), target && resolve(target)])}\n`),
  );
}
