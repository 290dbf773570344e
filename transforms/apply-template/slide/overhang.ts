// What the slide's edge cut off a picture was never meant to be seen, and a move would bring it onto the slide.
import type { Element, Part } from '../../../lib/index.js';
import {
  areaOf,
  clipped,
  contains,
  grown,
  rectangleOn,
  type Bounds,
} from '../../../lib/office/drawing/geometry.js';
import { insetAttributes, insetBy } from '../../../lib/office/pictures/holders.js';
import type { MeasuredShape } from '../../../lib/office/slide/measured-shape.js';
import { mapped } from '../../../lib/pictures/raster.js';
import type { Item } from './items.js';
import { timelinesOf } from './references.js';

/** In points. So little shows nothing. */
const LEAST_OVERHANG = 3;

/** Crops such pictures at the edge, which their author can undo. Returns whether there were any. */
export function cropOverhang(root: Element, items: readonly Item[], slide: Bounds, part: Part): boolean {
  const overhangs = ({ frame }: MeasuredShape): boolean =>
    !contains(grown(slide, LEAST_OVERHANG), rectangleOn(frame)) &&
    areaOf(clipped(rectangleOn(frame), slide)) > 0;
  const pictures = items.flatMap((item) => {
    const found = item.shown.filter((leaf) => isUprightPicture(leaf) && overhangs(leaf));
    return found.length > 0 && !travels(item, root) ? found : [];
  });
  for (const picture of pictures) crop(picture, slide, part);
  return pictures.length > 0;
}

const isUprightPicture = ({ element, frame, ownFrame, style }: MeasuredShape): boolean =>
  element.name === 'p:pic' &&
  element.child('p:blipFill', 'a:stretch') !== undefined &&
  style.box.geometry === 'rect' &&
  frame.rotation === 0 &&
  frame.flipH === ownFrame.flipH &&
  frame.flipV === ownFrame.flipV;

/** A motion path may bring the rest into view. */
const travels = ({ ids }: Item, root: Element): boolean =>
  timelinesOf(root)
    .flatMap((timeline) => timeline.descendants('p:animMotion'))
    .some((motion) => motion.descendants('p:spTgt').some((target) => ids.includes(target.get('spid') ?? '')));

function crop(picture: MeasuredShape, slide: Bounds, part: Part): void {
  const { element, frame } = picture;
  const [whole, fill] = [rectangleOn(frame), element.child('p:blipFill')];
  const shown = clipped(whole, slide);
  const [left, right] = frame.flipH ? [whole.right, whole.left] : [whole.left, whole.right];
  const [top, bottom] = frame.flipV ? [whole.bottom, whole.top] : [whole.top, whole.bottom];
  const cut = mapped(shown, { left, top, right, bottom }, insetBy(fill?.child('a:srcRect')));
  const kept = {
    left: Math.min(cut.left, cut.right),
    top: Math.min(cut.top, cut.bottom),
    right: Math.max(cut.left, cut.right),
    bottom: Math.max(cut.top, cut.bottom),
  };
  fill?.child('a:srcRect')?.remove();
  fill?.child('a:stretch')?.insertBefore({ name: 'a:srcRect', attributes: insetAttributes(kept, part) });
  picture.placeAt(shown);
}
