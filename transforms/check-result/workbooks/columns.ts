// Excel counts columns in digits of the Normal font. With another font, the whole sheet gets wider or narrower.
import { finding, type Finding } from '../../../lib/findings/finding.js';

/** Of the columns from the first to the last that holds anything, in points. */
interface Widths {
  readonly old: number;
  readonly now: number;
}

/** A smaller change in width is lost in the rounding of columns to pixels. */
const LEAST_CHANGE = 0.05;
/** In points: what a portrait page has between Excel's usual margins. */
const PAGE_WIDTH = 500;

/** It shows in what is anchored to the cells, and in where the printed pages break. */
export function widthChangeOf({ old, now }: Widths, hasDrawing: boolean): Finding | undefined {
  const change = now / old - 1;
  if (old === 0 || Math.abs(change) < LEAST_CHANGE) return undefined;
  if (!hasDrawing && Math.max(old, now) <= PAGE_WIDTH) return undefined;
  return finding('pages-may-move/columns', { percent: Math.round(change * 100), hasDrawing });
}
