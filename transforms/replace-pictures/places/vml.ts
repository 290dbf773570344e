// Pictures in VML: in older documents, in Word's watermarks and bullets, and in Excel's page headers.
import type { Element, Part, Visitor } from '../../../lib/index.js';
import { PLAIN_ID_ATTRIBUTES, VML_OFFICE, vmlCropAttributes } from '../../../lib/office/pictures/holders.js';
import { setAttributes } from '../../../lib/office/schema-order.js';
import { VmlStyle } from '../../../lib/office/vml.js';
import { sizeOf } from '../../../lib/pictures/raster.js';
import { CENTRED, fitted, inkInFrame, naturalFrameOf, paddedCrop, type Swap } from '../swap.js';
import { checkResult } from '../visibility.js';
import { dropStaleWords } from './blip.js';
import { swapFor, type Swaps } from './pictures.js';
import type { LineSide } from './word.js';

const RECOLORING = ['chromakey', 'grayscale', 'bilevel', 'embosscolor', 'recolortarget', 'gamma'];

export function vmlPictures(part: Part, swaps: Swaps, line: LineSide): Visitor {
  function replace(shape: Element): void {
    const image = shape.child('v:imagedata');
    const swap = swapFor(image, swaps);
    if (!image || !swap) return;
    const { replacement } = swap.rule;
    // A bullet's definition needs its shape, even an empty one.
    if (!replacement && shape.parent?.parent?.name !== 'w:numPicBullet') {
      shape.remove();
      part.count();
    }
    if (!replacement) return;
    const style = new VmlStyle(shape);
    const size = style.shownSize;
    const hasSize = size.width > 0 && size.height > 0;
    const floats = style.get('position') === 'absolute' || shape.parent?.name === 'v:group';
    const ink = inkInFrame(swap);
    const place = fitted(
      replacement,
      ink,
      hasSize ? size : naturalFrameOf(swap),
      floats ? CENTRED : { x: line.value, y: 0.5 },
    );
    pointToNew(image, swap, part);
    dropStaleWords(shape, ['alt', 'title']);
    setAttributes(image, vmlCropAttributes(hasSize ? replacement.shown : paddedCrop(replacement, place)));
    if (!hasSize) return;
    const [width, height] = [style.length('width'), style.length('height')];
    style.setLength('width', width * sizeOf(place).width);
    style.setLength('height', height * sizeOf(place).height);
    // Excel places a header's picture by the header's own codes.
    if (floats && part.format === 'word') move(style, shape, width * place.left, height * place.top);
    checkResult(part, swap, { size, place, ink });
  }
  return { 'v:shape': replace, 'v:rect': replace, 'v:image': replace };
}

function move(style: VmlStyle, shape: Element, across: number, down: number): void {
  const prefix = shape.parent?.name === 'v:group' ? '' : 'margin-';
  style.setLength(`${prefix}left`, style.length(`${prefix}left`) + across);
  style.setLength(`${prefix}top`, style.length(`${prefix}top`) + down);
  shape.set('wrapcoords', undefined);
}

/** For a holder that names the picture itself. Its brightness stays, as that is what makes a watermark. */
export function pointToNew(holder: Element, { id }: Swap, part: Part): void {
  const [first = 'r:id', ...others] = PLAIN_ID_ATTRIBUTES.filter((name) => holder.get(name) !== undefined);
  holder.set(first, id);
  for (const name of [...others, ...RECOLORING]) holder.set(name, undefined);
  if (holder.get(`${VML_OFFICE}title`)) holder.set(`${VML_OFFICE}title`, '');
  part.count();
}
