// Tells when a run has made text much smaller than it was shown.
import type { Part } from '../../engine/transform/definition.js';
import type { About } from '../../engine/transform/report.js';
import { finding } from '../../findings/finding.js';

const LEAST_SHARE = 0.75;
const LEAST_SIZE = 9;

interface SizedParagraph {
  readonly text: string;
  readonly runs: readonly { readonly start: number; readonly end: number; readonly size: number }[];
}

export interface ShownText {
  readonly paragraphs: readonly SizedParagraph[];
  /** The size shown for a size that the text states. */
  readonly sizeOf: (size: number) => number;
}

type Sizes = NonNullable<About['sizes']>;

/** Each pair is one text as it was read and as it is now: a shape's, or that of each cell of a table. */
export function warnOfSmallText(
  part: Part,
  pairs: readonly (readonly [before: ShownText, after: ShownText])[],
  about: () => About,
): void {
  let worst: Sizes | undefined;
  for (const [old, now] of pairs) {
    for (const sizes of sizesOfRuns(old, now)) {
      if (isMuchSmaller(sizes) && (!worst || shareOf(sizes) < shareOf(worst))) worst = sizes;
    }
  }
  if (!worst) return;
  part.warn(finding('small-text/shrunk', worst), { ...about(), sizes: worst });
}

const shareOf = ({ before, after }: Sizes): number => after / before;

const isMuchSmaller = (sizes: Sizes): boolean =>
  shareOf(sizes) < LEAST_SHARE || (sizes.after < LEAST_SIZE && sizes.before >= LEAST_SIZE);

/** Paragraphs are lined up at their ends, as a typed bullet may have been cut from the start. */
function sizesOfRuns(old: ShownText, now: ShownText): Sizes[] {
  const found: Sizes[] = [];
  now.paragraphs.forEach(({ text, runs }, index) => {
    const was = old.paragraphs[index];
    if (!was) return;
    let at = 0;
    for (const { start, end, size } of runs) {
      const lastLetter = start + text.slice(start, end).trimEnd().length;
      if (lastLetter === start) continue;
      while ((was.runs[at]?.end ?? Infinity) < lastLetter + was.text.length - text.length) at++;
      const before = was.runs[at]?.size;
      if (before !== undefined) found.push({ before: old.sizeOf(before), after: now.sizeOf(size) });
    }
  });
  return found;
}
