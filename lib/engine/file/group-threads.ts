import type { ZipEntry } from '../zip/entry.js';
import type { GroupResult, PreparedPackage } from './prepared-package.js';

/** Enough that a worker does not run dry while the main thread is busy. */
export const GROUPS_PER_WORKER = 4;
/** How many groups may be done before their turn, which bounds the memory. */
export const MOST_AHEAD = 32;

/** A way to put other threads to work on one big file. It is made before the zip's index is read, and opened after. */
export interface GroupThreads {
  open(entries: readonly ZipEntry[]): void;
  /** Call it for each group in turn. It works ahead rather than wait. Undefined leaves the group to the caller. */
  resultOf(prepared: PreparedPackage, index: number): Promise<GroupResult | undefined>;
  /** Workers may read the input's descriptor, so this comes before that is closed. */
  close(): Promise<void>;
}
