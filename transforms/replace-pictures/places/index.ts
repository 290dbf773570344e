// The handlers that put new pictures into one part. An outer element's runs first, and so has the first say.
import { combined, each } from '../../../lib/authoring/handlers.js';
import { Groups, type Element, type Part, type Visitor } from '../../../lib/index.js';
import { shownSize } from '../../../lib/office/drawing/groups.js';
import { referenceRemovers } from '../../../lib/office/references.js';
import { CENTRED } from '../swap.js';
import { sheetPictures, type MeasureAnchor } from './excel.js';
import { fillPictures, REMOVED_ID } from './fills.js';
import { PictureShape, type Swaps } from './pictures.js';
import { slidePictures } from './slides.js';
import { vmlPictures } from './vml.js';
import { LineSide, pictureControls, wordPictures } from './word.js';

interface ReadAhead {
  readonly measure: MeasureAnchor | undefined;
  /** Only then are content controls held whole, as one may hold a whole chapter. */
  readonly emptiesControl: boolean;
}

export function swapHandlers(part: Part, swaps: Swaps, { measure, emptiesControl }: ReadAhead): Visitor {
  const groups = new Groups();
  const line = new LineSide();
  const isSlide = part.format === 'powerpoint' && !['charts', 'diagrams', 'themes'].includes(part.kind ?? '');

  /** In a group of Word's or Excel's, or on a chart. Its frame stays, as the members are stretched to the anchor. */
  function replaceMember(element: Element): void {
    const picture = PictureShape.of(element, swaps, part);
    const frame = picture?.ownFrame;
    if (!picture || !frame) return;
    picture.pad(picture.placeIn(shownSize(frame, groups.scaleOf(element)), CENTRED));
  }

  return combined(part, [
    { ...groups.handlers, ...groups.otherHandlers },
    isSlide ? slidePictures(part, swaps, groups) : each(['pic:pic', 'xdr:pic', 'cdr:pic'], replaceMember),
    part.format === 'word' ? { ...line.handlers, ...wordPictures(part, swaps, line) } : {},
    emptiesControl ? pictureControls(part, swaps) : {},
    part.kind === 'drawings' ? sheetPictures(part, swaps, measure) : {},
    vmlPictures(part, swaps, line),
    fillPictures(part, swaps, groups),
    [...swaps.values()].some(({ id }) => id === undefined)
      ? referenceRemovers(['a:blip'], new Set([REMOVED_ID]))
      : {},
  ]);
}
