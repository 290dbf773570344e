// A footer for which the new layout has no placeholder becomes a line of small print.
import type { Frame, Part } from '../../../lib/index.js';
import type { TextMeasurer } from '../../../lib/office/drawing/layout/measure-text.js';
import { layOut, LINE_HEIGHT } from '../../../lib/office/drawing/layout/text-block.js';
import { writeFrame } from '../../../lib/office/drawing/write-frame.js';
import { setAttributes } from '../../../lib/office/schema-order.js';
import type { MeasuredShape } from '../../../lib/office/slide/measured-shape.js';
import { centipoints } from '../../../lib/office/values.js';
import { placeholderMarkOf } from '../slide/items.js';
import { flowHeading, trimHeading } from './flow-heading.js';
import { toHalfPoints } from './hold-text.js';
import { propertiesOf, runsOf, type OldText } from './old-text.js';
import type { IsAnimated } from './paragraph-targets.js';
import { inheritBox } from './placeholders.js';
import { inheritLook } from './runs.js';

/** Of the height of its line. */
const SHARES = [0.55, 0.5, 0.45, 0.4, 0.35, 0.3];

export function writeFootnote(
  { element }: MeasuredShape,
  old: OldText,
  frame: Frame,
  part: Part,
  measurer: TextMeasurer,
  isAnimated: IsAnimated,
): void {
  const paragraphs = trimHeading(old.paragraphs, isAnimated);
  placeholderMarkOf(element)?.remove();
  element.child('p:nvSpPr', 'p:cNvSpPr')?.set('txBox', 1);
  element.child('p:txBody', 'a:lstStyle')?.replaceWith({ name: 'a:lstStyle' });
  inheritBox(element);
  const [properties, body] = [element.child('p:spPr'), element.child('p:txBody', 'a:bodyPr')];
  properties?.prepend({ name: 'a:prstGeom', attributes: { prst: 'rect' }, children: [{ name: 'a:avLst' }] });
  if (properties) writeFrame(properties, frame);
  if (body) setAttributes(body, { wrap: 'square', tIns: 0, rIns: 0, bIns: 0, anchor: 'ctr' });
  const style = part.inherited.shape(element);
  inheritLook(paragraphs, style, true);
  flowHeading(paragraphs, style);

  const measured = measurer.measure(style).paragraphs;
  const sizes = SHARES.map((share) => toHalfPoints(share * frame.height));
  const fits = (size: number): boolean =>
    layOut(measured, style.box, frame.width - style.box.insets.left, { lineReduction: 0, sizeOf: () => size })
      .rows.length *
      size *
      LINE_HEIGHT <=
    frame.height;
  const size = sizes.find(fits) ?? Math.min(...sizes);
  for (const run of runsOf(paragraphs)) propertiesOf(run).set('sz', centipoints(size));
}
