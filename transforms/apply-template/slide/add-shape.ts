import type { Element, Frame } from '../../../lib/index.js';
import { writeFrame } from '../../../lib/office/drawing/write-frame.js';
import { freeShapeId } from './items.js';

/** Puts a `p:sp` in front of all that a slide shows. `markupFor` gets an id that is free. */
export function addShape(
  slide: Element,
  frame: Frame,
  markupFor: (id: ReturnType<typeof freeShapeId>) => string,
): Element | undefined {
  const tree = slide.child('p:cSld', 'p:spTree');
  tree?.append({ markup: markupFor(freeShapeId(slide)) }, ...tree.children('p:extLst'));
  const shape = tree?.children('p:sp').at(-1);
  const properties = shape?.child('p:spPr');
  if (properties) writeFrame(properties, frame);
  return shape;
}
