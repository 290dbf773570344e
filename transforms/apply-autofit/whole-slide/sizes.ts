// The sizes that a person would type.
import { best } from '../../../lib/best.js';

export interface Rung {
  readonly scale: number;
  readonly resize: (size: number) => number;
}

/** Below this, sizes go by half points. */
const SMALL_TEXT = 12;

const typed = (size: number): number => (size < SMALL_TEXT ? Math.round(size * 2) / 2 : Math.round(size));
const nextBelow = (size: number): number =>
  size > SMALL_TEXT ? Math.ceil(size) - 1 : Math.ceil(size * 2) / 2 - 0.5;

/** The size that most characters have. */
export const mainSizeOf = (counts: Iterable<[size: number, count: number]>): number =>
  best([...counts], ([, count]) => count)?.[0] ?? 0;

export function rungOf(scale: number, minFontSize: number): Rung {
  return { scale, resize: (size) => Math.min(size, Math.max(minFontSize, 1, typed(size * scale))) };
}

/** Ever smaller sizes for some texts, in steps of their main size. No text goes below `minFontSize`, or grows. */
export function ladderOf(
  shown: readonly [size: number, count: number][],
  leastScale: number,
  minFontSize: number,
): Rung[] {
  const main = mainSizeOf(shown);
  const rungs: Rung[] = [];
  let above = (size: number): number => size;
  for (let size = nextBelow(main); size > 0 && size / main >= leastScale; size = nextBelow(size)) {
    const rung = rungOf(size / main, minFontSize);
    if (shown.some(([each]) => rung.resize(each) !== above(each))) rungs.push(rung);
    above = rung.resize;
  }
  return rungs;
}
