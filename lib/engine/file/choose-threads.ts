import type { ByteSource } from '../io/byte-source.js';
import type { Settings } from '../transform/settings.js';
import type { GroupThreads } from './group-threads.js';
import { PipelinedGroups } from './pipelined-groups.js';
import { SharedGroups } from './shared-groups.js';

/** Below this, the file is done before a thread is up. */
const LEAST_ENTRIES = 1000;

/** Starts the workers that suit a file, if any do. */
export function chooseThreads(
  { descriptor }: ByteSource,
  entryCount: number,
  settings: Settings,
  keepOutput: boolean,
): GroupThreads | undefined {
  const { transforms, jobs } = settings;
  if (jobs === 1 || entryCount < LEAST_ENTRIES || transforms.length === 0) return undefined;
  const mayShare = descriptor !== undefined && transforms.every(({ origin }) => origin?.partsAreIndependent);
  // Deflating is then half the work, and so all that a lone worker can take.
  const deflatingSuffices = keepOutput && jobs === 2 && transforms.every(({ origin }) => origin?.isCheap);
  if (mayShare && !deflatingSuffices) return new SharedGroups(descriptor, settings, keepOutput);
  return keepOutput ? new PipelinedGroups() : undefined;
}
