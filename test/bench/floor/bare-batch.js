// No peer, but a floor: the two edits with nothing around them. It knows no content type, namespace or transform,
// reports nothing, and holds files whole. run.js bundles its two forms. Usage: node BUNDLE OUT_DIR INPUT...
import { closeSync, fsync, openSync, readSync, writevSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { basename, join } from 'node:path';
import { isMainThread, Worker, workerData } from 'node:worker_threads';
import { setV8Flags } from '../../../bin/v8-flags.js';

/** Holds each input in turn. */
const memory = Buffer.allocUnsafeSlow(2 ** 28);

function read(path) {
  const file = openSync(path);
  const length = readSync(file, memory);
  closeSync(file);
  return memory.subarray(0, length);
}

/** `rewriteZip` gets a zip's bytes, and a function that writes pieces of the new one. */
export async function runBatch(rewriteZip) {
  const [folder, ...inputs] = workerData?.args ?? process.argv.slice(2);
  const turns = workerData?.turns ?? new Int32Array(new SharedArrayBuffer(4));
  for (let thread = 1; isMainThread && thread < availableParallelism(); thread++) {
    new Worker(new URL(import.meta.url), { workerData: { args: [folder, ...inputs], turns } });
  }
  if (isMainThread) setV8Flags();
  for (let input; (input = inputs[Atomics.add(turns, 0, 1)]);) {
    const file = openSync(join(folder, basename(input)), 'w');
    await rewriteZip(read(input), (pieces) => writevSync(file, pieces));
    // The disk works while the thread goes on.
    fsync(file, () => closeSync(file));
  }
}
