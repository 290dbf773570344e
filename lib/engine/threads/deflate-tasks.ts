import { deflateSeries } from '../zip/deflate.js';
import type { Packed } from '../zip/entry.js';

export type DeflateTasks = typeof deflateTasks;

export const deflateTasks = {
  deflate: (parts: readonly (Uint8Array | undefined)[], level: number): Promise<(Packed | undefined)[]> =>
    Promise.resolve(deflateSeries(parts, level)),
};
