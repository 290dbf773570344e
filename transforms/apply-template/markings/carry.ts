// A marking belongs to its deck, so one that lay on the old master goes onto each slide that showed it.
import type { Element, Frame } from '../../../lib/index.js';
import { areaOf, clipped, rectangleOn } from '../../../lib/office/drawing/geometry.js';
import type { Reading } from '../../../lib/office/slide/measured-shape.js';
import { showsTemplate } from '../../../lib/office/slide/shape-tree.js';
import { addShape } from '../slide/add-shape.js';
import { itemsOnSlide } from '../slide/items.js';
import { typedWordsOf, type MarkingWords } from './shapes.js';

export interface Marking extends MarkingWords {
  readonly frame: Frame;
}

/** Of a marking's box. Under a patch that covers less, only the name beside the marking may have been meant to go. */
const HIDDEN = 0.8;

/** Of those on a slide's layout and master. */
export function markingsShownOn(slide: Element, markings: readonly Marking[], reading: Reading): Marking[] {
  if (markings.length === 0 || !showsTemplate(slide)) return [];
  const patches = itemsOnSlide(slide, reading)
    .flatMap(({ shown }) => shown)
    .filter(({ isShape, style }) => isShape && style.box.filled);
  return markings.flatMap((marking) => {
    const box = rectangleOn(marking.frame);
    const covered = Math.max(0, ...patches.map(({ frame }) => areaOf(clipped(box, rectangleOn(frame)))));
    if (covered === 0) return marking;
    return covered > HIDDEN * areaOf(box) ? [] : { ...marking, text: marking.brief };
  });
}

/** Puts each marking on the slide, unless it says that already. Returns the new text boxes. */
export function addMarkings(slide: Element, markings: readonly Marking[]): Element[] {
  const tree = slide.child('p:cSld', 'p:spTree');
  return markings.flatMap(({ text, frame }) => {
    if (!tree || tree.children('p:sp').some((shape) => typedWordsOf(shape) === text)) return [];
    const box = addShape(
      slide,
      frame,
      (id) =>
        `<p:sp><p:nvSpPr><p:cNvPr id="${id}" name="Marking"/><p:cNvSpPr txBox="1"/><p:nvPr/></p:nvSpPr><p:spPr><a:prstGeom prst="rect"/></p:spPr><p:txBody><a:bodyPr wrap="square" anchor="ctr"/><a:lstStyle/><a:p><a:r><a:rPr sz="1000"/><a:t/></a:r></a:p></p:txBody></p:sp>`,
    );
    box?.descendants('a:t')[0]?.append(text);
    return box ?? [];
  });
}
