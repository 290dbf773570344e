// The entry point of a thread that helps with one big file.
import { parentPort, workerData } from 'node:worker_threads';
import { descriptorSource } from '../io/byte-source.js';
import { readDirectory } from '../zip/directory.js';
import {
  attempt,
  CLAIMED,
  KEEP_OUTPUT,
  MOST_AHEAD,
  WRITTEN,
  type HelperData,
  type HelperMessage,
} from './crew.js';
import { fromPortable } from './origin.js';
import { PackageRun } from './package-run.js';

const { descriptor, counters, settings: portable } = workerData as HelperData;
const settings = await fromPortable(portable);
const source = descriptorSource(descriptor);
const run = await PackageRun.open(source, await readDirectory(source, settings.limits), settings);

for (let index; (index = Atomics.add(counters, CLAIMED, 1)) < run.stretches.length;) {
  for (let written; index - (written = Atomics.load(counters, WRITTEN)) > MOST_AHEAD;) {
    Atomics.wait(counters, WRITTEN, written);
  }
  const result = attempt(run, index, counters[KEEP_OUTPUT] === 1);
  // A view would take its whole buffer along.
  const packed = result?.packed.map((part) => part && { ...part, data: new Uint8Array(part.data) }) ?? [];
  parentPort?.postMessage([index, result && { ...result, packed }] satisfies HelperMessage);
}
