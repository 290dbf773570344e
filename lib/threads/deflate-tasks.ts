import { deflateSeries } from '../zip/deflate.js';
import type { Packed } from '../zip/entry.js';

export type DeflateTasks = typeof deflateTasks;

export const deflateTasks = {
  deflate: (parts: readonly Uint8Array[], level: number | undefined): Promise<Packed[]> =>
    Promise.resolve(deflateSeries(parts, level).map(sendable)),
};

/** A view would take its whole buffer along to the other thread. */
export function sendable(packed: Packed): Packed {
  return { ...packed, data: new Uint8Array(packed.data) };
}
