// Pictures in VML: in older documents, in Word's watermarks and bullets, and in Excel's page headers.
import type { Element, Part, Visitor } from '../../../lib/index.js';
import { PLAIN_ID_ATTRIBUTES, VML_OFFICE, vmlCropAttributes } from '../../../lib/office/pictures/holders.js';
import { setAttributes } from '../../../lib/office/schema-order.js';
import { lengthOf } from '../../../lib/office/values.js';
import { sizeOf, type Size } from '../../../lib/pictures/raster.js';
import { CENTRED, fitted, inkInFrame, naturalFrameOf, paddedCrop, type Swap } from '../swap.js';
import { checkResult } from '../visibility.js';
import { dropStaleWords } from './blip.js';
import { swapFor, type Swaps } from './pictures.js';
import type { LineSide } from './word.js';

const RECOLORING = ['chromakey', 'grayscale', 'bilevel', 'embosscolor', 'recolortarget', 'gamma'];
const POINTS_PER_PIXEL = 0.75;

/** The `style` of a shape, whose lengths keep their units. */
class Style {
  private readonly values: Map<string, string>;

  constructor(private readonly shape: Element) {
    const pairs = [...(shape.get('style') ?? '').matchAll(/([\w-]+)\s*:\s*([^;]*)/g)];
    this.values = new Map(pairs.map(([, name = '', value = '']) => [name, value.trim()]));
  }

  get(name: string): string | undefined {
    return this.values.get(name);
  }

  /** In points, or for a member of a group in the group's units. */
  length(name: string): number {
    const value = this.get(name) ?? '0';
    return (value.endsWith('px') ? parseFloat(value) * POINTS_PER_PIXEL : lengthOf(value, 1)) ?? 0;
  }

  setLength(name: string, length: number): void {
    const isMember = this.shape.parent?.name === 'v:group';
    this.values.set(name, isMember ? String(Math.round(length)) : `${Number(length.toFixed(2))}pt`);
    this.shape.set('style', [...this.values].map((pair) => pair.join(':')).join(';'));
  }

  /** In points, through its groups. */
  get shownSize(): Size {
    const [width, height] = [this.length('width'), this.length('height')];
    const group = this.shape.parent;
    if (group?.name !== 'v:group') return { width, height };
    const [across = 1000, down = 1000] = group.get('coordsize')?.split(',').map(Number) ?? [];
    const outer = new Style(group).shownSize;
    return { width: (width * outer.width) / across, height: (height * outer.height) / down };
  }
}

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
    const style = new Style(shape);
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

function move(style: Style, shape: Element, across: number, down: number): void {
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
