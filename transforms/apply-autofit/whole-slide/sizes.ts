// The sizes that a person would type.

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
export function mainSizeOf(counts: Iterable<[size: number, count: number]>): number {
  let main: [number, number] = [0, -1];
  for (const entry of counts) if (entry[1] > main[1]) main = entry;
  return main[0];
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
    const scale = size / main;
    const resize = (each: number): number => Math.min(each, Math.max(minFontSize, 1, typed(each * scale)));
    if (shown.some(([each]) => resize(each) !== above(each))) rungs.push({ scale, resize });
    above = resize;
  }
  return rungs;
}
