// A number that the old master drew in a plain box would go with that master, so the slide gets one of its own.
import type { Element, Frame } from '../../../lib/index.js';
import { holdsSlideNumber } from '../../../lib/office/drawing/layout/measure-text.js';
import { showsTemplate } from '../../../lib/office/slide/shape-tree.js';
import { addShape } from './add-shape.js';

/** Any GUID will do for a field. */
const FIELD_ID = '{5B1D7C3E-8A42-4F6B-9C0D-2E7A41F08D36}';

export const needsOwnNumber = (slide: Element): boolean => showsTemplate(slide) && !holdsSlideNumber(slide);

/** `frame` is where the old master drew it. */
export function addNumber(slide: Element, frame: Frame, number: number | undefined): void {
  addShape(
    slide,
    frame,
    (id) =>
      `<p:sp><p:nvSpPr><p:cNvPr id="${id}" name="Slide Number"/><p:cNvSpPr><a:spLocks noGrp="1"/></p:cNvSpPr><p:nvPr><p:ph type="sldNum" sz="quarter" idx="4294967295"/></p:nvPr></p:nvSpPr><p:spPr/><p:txBody><a:bodyPr/><a:lstStyle/><a:p><a:fld id="${FIELD_ID}" type="slidenum"><a:rPr sz="1000"/><a:t>${number ?? ''}</a:t></a:fld></a:p></p:txBody></p:sp>`,
  );
}
