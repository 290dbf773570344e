// Writes the kept sizes into fonts, rich text and form controls.
import { asRead } from '../../../lib/authoring/handlers.js';
import type { Element, Part } from '../../../lib/index.js';
import { lookOfFont } from '../../../lib/office/excel/layout/fonts.js';
import { ensureChild } from '../../../lib/office/schema-order.js';
import { numberOf, twips, TWIPS_PER_POINT } from '../../../lib/office/values.js';
import type { Sizer } from './sizer.js';
import type { Workbook } from './workbook.js';

export const writeSize = (font: Element, size: number): boolean => ensureChild(font, 'x:sz').set('val', size);

export class SizeWriter {
  constructor(
    private readonly part: Part,
    private readonly workbook: Workbook,
    private readonly sizer: Sizer,
  ) {}

  /** For an `x:font` or an `x:rPr`. `factor` is that of a mend. */
  font(font: Element, factor = 1): void {
    const { normal, inherited } = this.workbook;
    // A conditional format's font has only what it changes.
    if (font.parent?.name === 'x:dxf' && !font.child('x:sz')) return;
    const now = lookOfFont(font, inherited.now, normal.now);
    const kept = this.sizer.kept({ old: lookOfFont(asRead(font), inherited.old, normal.old), now });
    const { size } = this.sizer.scaled(kept, factor);
    if (size !== now.size && writeSize(font, size)) this.part.count();
  }

  /** The label of a button or a check box. */
  vmlFont(font: Element): void {
    const size = numberOf(font.get('size'), TWIPS_PER_POINT);
    const [old, now] = [asRead(font).get('face'), font.get('face')];
    if (size === undefined || old === undefined || now === undefined) return;
    if (font.set('size', twips(this.sizer.keptSize({ old, now }, size)))) this.part.count();
  }
}
