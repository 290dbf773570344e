// Pictures on slides, layouts, masters and notes.
import { each } from '../../../lib/authoring/handlers.js';
import type { Element, Groups, Part, Visitor } from '../../../lib/index.js';
import { identityOf } from '../../../lib/office/drawing/about-shape.js';
import { rectangleOn, type Bounds } from '../../../lib/office/drawing/geometry.js';
import { shownSize } from '../../../lib/office/drawing/groups.js';
import type { Shape } from '../../../lib/office/slide/shape.js';
import { canHold, Slide, SLIDE_ROOTS } from '../../../lib/office/slide/slide.js';
import { CENTRED } from '../swap.js';
import { checkResult } from '../visibility.js';
import { alignmentOf } from './alignment.js';
import { partOf, PictureShape, type Swaps } from './pictures.js';

export function slidePictures(part: Part, swaps: Swaps, groups: Groups): Visitor {
  let slide: Slide | undefined;
  let guides: Bounds[] = [];

  /** A picture is lined up with the shapes in front of it too, so the slide is held. */
  function hold(root: Element): void {
    slide = Slide.of(root, part);
    guides = [...slide.backdrop.shapes, ...slide.shapes].flatMap(guidesOf);
  }

  function replace(element: Element): void {
    const picture = PictureShape.of(element, swaps, part);
    const frame = picture && part.inherited.shape(element).box.frame;
    if (!picture || !frame) return;
    const ink = rectangleOn(groups.onSlide(element, partOf(frame, picture.ink)));
    const onSlide = groups.onSlide(element, frame);
    const { slideSize } = part.inherited;
    const isPlain = onSlide.rotation === 0 && !onSlide.flipH && !onSlide.flipV && !picture.showsFrame;
    const alignment =
      isPlain && slideSize && part.kind !== 'notes' ? alignmentOf(ink, guides, slideSize) : CENTRED;
    const size = shownSize(frame, groups.scaleOf(element));
    const place = picture.placeIn(size, alignment);
    if (picture.showsFrame) picture.pad(place);
    else picture.resize(frame, place);
    const own = slide?.shapeOf(element);
    const ground = own && slide?.groundOf(own, ink);
    checkResult(part, picture.swap, { size, place, ink: picture.ink, ground }, identityOf(element));
  }

  return { ...(canHold(part) && each(SLIDE_ROOTS, hold)), 'p:pic': replace };
}

/** A shape's own edges, and those of its text. */
function guidesOf({ frame, style, place }: Shape): Bounds[] {
  const hasInsets = style.placeholder !== undefined || /\S/.test(style.textBody?.text ?? '');
  if (place.hidden || !(hasInsets || style.box.filled)) return [];
  const { left, top, right, bottom } = style.box.insets;
  const ofText = rectangleOn(frame, left, top, frame.width - right, frame.height - bottom);
  return [rectangleOn(frame), ...(hasInsets ? [ofText] : [])];
}
