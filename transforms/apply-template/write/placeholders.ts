// Ties a shape to a placeholder of the new layout, or sets it free of its old one.
import type { Element, Frame } from '../../../lib/index.js';
import { contentOf } from '../../../lib/office/drawing/layout/paragraph-content.js';
import type { Placeholder } from '../../../lib/office/drawing/styles/placeholders.js';
import { writeFrame } from '../../../lib/office/drawing/write-frame.js';
import type { MeasuredShape } from '../../../lib/office/slide/measured-shape.js';
import { placeholderMarkOf } from '../slide/items.js';

/** These are about the text's direction and columns, which are the author's. */
const KEPT_OF_BODY = ['numCol', 'spcCol', 'rtlCol'];

export function bind(shape: Element, { type, index, size }: Placeholder): void {
  placeholderMarkOf(shape)?.remove();
  const attributes = {
    type: type === 'obj' ? undefined : type,
    sz: size,
    idx: index === '0' ? undefined : index,
  };
  shape.child('p:nvSpPr', 'p:nvPr')?.prepend({ name: 'p:ph', attributes });
  shape.child('p:nvSpPr', 'p:cNvSpPr')?.set('txBox', undefined);
  for (const level of shape.child('p:txBody', 'a:lstStyle')?.children() ?? []) level.remove();
}

/** Drops the shape's own place, look and text box, so that it inherits them. A picture that fills it stays. */
export function inheritBox(shape: Element): void {
  for (const child of shape.child('p:spPr')?.children() ?? []) {
    if (child.name !== 'a:blipFill') child.remove();
  }
  shape.child('p:style')?.remove();
  shape.set('useBgFill', undefined);
  const body = shape.child('p:txBody', 'a:bodyPr');
  const hasColumns = Number(body?.get('numCol')) > 1;
  body?.replaceWith({
    name: 'a:bodyPr',
    attributes: hasColumns ? Object.fromEntries(KEPT_OF_BODY.map((name) => [name, body.get(name)])) : {},
  });
}

/** `frame` is in the coordinates of its group. */
export function unbind({ element, style }: MeasuredShape, frame: Frame): void {
  const mark = placeholderMarkOf(element);
  const properties = element.child('p:spPr');
  mark?.remove();
  if (!mark || !properties) return;
  writeFrame(properties, frame);
  if (properties.child('a:prstGeom') ?? properties.child('a:custGeom')) return;
  const prst = style.box.geometry === 'custom' ? 'rect' : style.box.geometry;
  properties
    .child('a:xfrm')
    ?.insertAfter({ name: 'a:prstGeom', attributes: { prst }, children: [{ name: 'a:avLst' }] });
  element.child('p:nvSpPr', 'p:cNvSpPr')?.set('txBox', 1);
}

/** The look and the links of the old words go with them. */
export function retype(shape: Element, words: string): void {
  const [first, ...others] = shape.descendants('a:p').flatMap((paragraph) => contentOf(paragraph));
  for (const run of others) run.remove();
  first?.replaceWith({ markup: '<a:r><a:rPr/><a:t/></a:r>' });
  shape.descendants('a:t')[0]?.append(words);
}
