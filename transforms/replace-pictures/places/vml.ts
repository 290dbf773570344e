// Pictures in VML: in older documents, in Word's watermarks and bullets, and in Excel's page headers.
import type { Element, Part, Point, Visitor } from '../../../lib/index.js';
import { PLAIN_ID_ATTRIBUTES, VML_OFFICE, vmlCropAttributes } from '../../../lib/office/pictures/holders.js';
import { setAttributes } from '../../../lib/office/schema-order.js';
import { VmlStyle } from '../../../lib/office/vml.js';
import { orientedPart } from '../../../lib/pictures/orientation.js';
import { sizeOf } from '../../../lib/pictures/raster.js';
import {
  CENTRED,
  fitted,
  inkInFrame,
  naturalFrameOf,
  paddedCrop,
  uprightFrameOf,
  type Swap,
} from '../swap.js';
import { checkResult } from '../visibility.js';
import { dropStaleWords } from './blip.js';
import { swapFor, type Swaps } from './pictures.js';
import type { LineSide } from './word.js';

const RECOLORING = ['chromakey', 'grayscale', 'bilevel', 'embosscolor', 'recolortarget', 'gamma'];
/** An angle is in degrees, or with `fd` after it, in this many parts of one. */
const DEGREE_FRACTIONS = 65_536;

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
    const floats = style.get('position') === 'absolute' || shape.parent?.name === 'v:group';
    const shift = turnUpright(style, swap);
    if (shift && floats) move(style, shape, shift.x, shift.y);
    const size = style.shownSize;
    const hasSize = size.width > 0 && size.height > 0;
    const ink = shift ? orientedPart(inkInFrame(swap), swap.orientation) : inkInFrame(swap);
    const alignment = floats ? CENTRED : { x: line.value, y: 0.5 };
    const place = fitted(replacement, ink, hasSize ? size : naturalFrameOf(swap), alignment);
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

/** Returns how far its corner must move, if it was turned. */
function turnUpright(style: VmlStyle, swap: Swap): Point | undefined {
  const [angle = '0', flip = ''] = [style.get('rotation'), style.get('flip')];
  const [flipH, flipV] = [flip.includes('x'), flip.includes('y')];
  // VML turns a shape before it flips it, and DrawingML after.
  const degrees =
    (parseFloat(angle) / (angle.endsWith('fd') ? DEGREE_FRACTIONS : 1)) * (flipH === flipV ? 1 : -1);
  const size = { width: style.length('width'), height: style.length('height') };
  const upright = uprightFrameOf({ x: 0, y: 0, ...size, rotation: degrees, flipH, flipV }, swap);
  if (!upright) return undefined;
  const rotation = upright.flipH ? -upright.rotation : upright.rotation;
  style.set('rotation', rotation ? String(rotation) : undefined);
  style.set('flip', upright.flipH ? 'x' : undefined);
  for (const side of ['width', 'height'] as const) style.setLength(side, upright[side]);
  return upright;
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
