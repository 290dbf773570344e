// What a template decides outside its masters: the size of the slides, and the font of plain text.
import { walk } from '../../../lib/authoring/handlers.js';
import type { Element, OfficeFile, PartInfo, Visitor } from '../../../lib/index.js';
import { frameAt, rectangleOn, type Bounds } from '../../../lib/office/drawing/geometry.js';
import { frameOf } from '../../../lib/office/drawing/styles/box-style.js';
import { placeholderOf } from '../../../lib/office/drawing/styles/placeholders.js';
import { setPlace } from '../../../lib/office/drawing/write-frame.js';
import { putChild } from '../../../lib/office/schema-order.js';
import { moved, moveInto } from '../slide/move.js';
import type { Template } from '../template/read-template.js';

const THEME_LINKS = new Map([
  ['a:latin', '+mn-lt'],
  ['a:ea', '+mn-ea'],
  ['a:cs', '+mn-cs'],
]);

/** `isWhole` is false if some slides stay on their old masters. */
export function editPresentation(
  file: OfficeFile,
  main: PartInfo,
  template: Template,
  isWhole: boolean,
): void {
  file.edit(main, (part) => ({
    'p:presentation'(root) {
      part.count();
      if (!isWhole) return;
      putChild(root, template.slideSize);
      const defaults = root.child('p:defaultTextStyle');
      if (defaults) walk(defaults, linkToTheme);
    },
  }));
}

/** Some programs name the old font and colour in the defaults, where Office links to the theme. */
function linkToTheme(element: Element): void {
  const typeface = THEME_LINKS.get(element.name);
  if (typeface && element.get('typeface') !== typeface) {
    element.replaceWith({ name: element.name, attributes: { typeface } });
  }
  if (element.name === 'a:defRPr' && element.child('a:solidFill')) {
    putChild(element, {
      name: 'a:solidFill',
      children: [{ name: 'a:schemeClr', attributes: { val: 'tx1' } }],
    });
  }
}

/** For a notes page or its master: the picture of the slide takes the slide's new shape, within its old frame. */
export const slideImageHandlers = (slide: Bounds): Visitor => ({
  'p:sp'(shape) {
    const transform = placeholderOf(shape)?.type === 'sldImg' ? shape.child('p:spPr', 'a:xfrm') : undefined;
    const frame = frameOf(transform);
    if (transform && frame) setPlace(transform, frameAt(moved(slide, moveInto(slide, rectangleOn(frame)))));
  },
});
