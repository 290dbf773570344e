// `run.size` in a workbook: the fonts of its cells, and of the runs of rich text and comments.
import { counting, each } from '../../lib/authoring/handlers.js';
import { clamp } from '../../lib/clamp.js';
import type { Part, Visitor } from '../../lib/index.js';
import { BARE_LOOK } from '../../lib/office/excel/layout/fonts.js';
import { ensureChild } from '../../lib/office/schema-order.js';
import { numberOf } from '../../lib/office/values.js';
import type { Requests } from './requests.js';

/** Excel's own range, and its finest step. */
const [SMALLEST, LARGEST] = [1, 409];
const PARTS_OF_POINT = 20;

export function cellSizeHandlers(part: Part, { set, sizeFactor }: Requests): Visitor {
  const fixed = [...set].find(([{ name }]) => name === 'size')?.[1] as number | undefined;
  if (part.format !== 'excel' || (fixed ?? sizeFactor) === undefined) return {};
  return each(
    ['x:font', 'x:rPr'],
    counting(part, (font) => {
      const stated = numberOf(font.child('x:sz')?.get('val'));
      // A conditional format's font has only what it changes, and a run without a size follows its cell.
      if (stated === undefined && font.parent?.name !== 'x:fonts') return false;
      const size = fixed ?? (stated ?? BARE_LOOK.size) * (sizeFactor ?? 1);
      const allowed = clamp(Math.round(size * PARTS_OF_POINT) / PARTS_OF_POINT, SMALLEST, LARGEST);
      return allowed !== stated && ensureChild(font, 'x:sz').set('val', allowed);
    }),
  );
}
