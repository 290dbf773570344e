// What a picture element needs in any of the formats: `p:pic`, `pic:pic`, `xdr:pic` and `cdr:pic`.
import { pointOn, type Element, type Frame, type Part } from '../../../lib/index.js';
import type { Bounds } from '../../../lib/office/drawing/geometry.js';
import { DEFAULT_BOX, frameOf, overrideBox } from '../../../lib/office/drawing/styles/box-style.js';
import { writeFrame } from '../../../lib/office/drawing/write-frame.js';
import { insetBy, referenceOf } from '../../../lib/office/pictures/holders.js';
import { orientedPart } from '../../../lib/pictures/orientation.js';
import { sizeOf, type Size } from '../../../lib/pictures/raster.js';
import type { NewPicture } from '../load-rules.js';
import { fitted, inkInFrame, paddedCrop, uprightFrameOf, type Alignment, type Swap } from '../swap.js';
import { dropStaleWords, pointToNew, stretch } from './blip.js';

export type Swaps = ReadonlyMap<string, Swap>;

export const swapFor = (holder: Element | undefined, swaps: Swaps): Swap | undefined =>
  holder && swaps.get(referenceOf(holder)?.key ?? '');

/** A picture element that gets a new picture. */
export class PictureShape {
  /** Where the old ink lay, in fractions of the frame. */
  readonly ink: Bounds;
  /** True if its frame was turned back by a quarter, so that its width and height have changed places. */
  readonly hasSwappedSides: boolean;

  private constructor(
    readonly element: Element,
    private readonly holder: Element,
    readonly swap: Swap,
    readonly replacement: NewPicture,
    private readonly part: Part,
  ) {
    const ink = inkInFrame(swap, insetBy(holder.child('a:stretch', 'a:fillRect')));
    const wasTurned = this.turnUpright();
    this.ink = wasTurned ? orientedPart(ink, swap.orientation) : ink;
    this.hasSwappedSides = wasTurned && swap.orientation.quarterTurns % 2 === 1;
  }

  /** Undefined unless the element shows a picture that has a replacement. */
  static of(element: Element | undefined, swaps: Swaps, part: Part): PictureShape | undefined {
    if (!element) return undefined;
    const name = `${prefixOf(element)}:blipFill`;
    const choice = element.child('mc:AlternateContent');
    const fallback = choice?.child('mc:Fallback', name);
    if (fallback && swapFor(fallback, swaps)) choice?.replaceWith(fallback);
    const holder = element.child(name);
    const swap = swapFor(holder, swaps);
    const replacement = swap?.rule.replacement;
    return holder && replacement && new PictureShape(element, holder, swap, replacement, part);
  }

  get ownFrame(): Frame | undefined {
    return frameOf(this.properties?.child('a:xfrm'));
  }

  /** A fill or an outline shows the frame, so its size is part of the design. */
  get showsFrame(): boolean {
    const { filled, outlined } = overrideBox(DEFAULT_BOX, this.element);
    const fill = this.properties?.child('a:solidFill')?.firstElement?.get('val');
    return outlined || (filled && fill?.toUpperCase() !== 'FFFFFF');
  }

  private get properties(): Element | undefined {
    return this.element.child(`${prefixOf(this.element)}:spPr`);
  }

  /** Where the new picture goes, in fractions of a frame that shows in that size. */
  placeIn(size: Size, alignment: Alignment): Bounds {
    return fitted(this.replacement, this.ink, size, alignment);
  }

  /** The frame becomes that place. Returns the new frame. */
  resize(frame: Frame, place: Bounds, crop = this.replacement.shown): Frame {
    const { properties } = this;
    const now = partOf(frame, place);
    this.show(crop);
    if (properties) writeFrame(properties, now);
    const transform = properties?.child('a:xfrm');
    // A round or cut frame was a crop too.
    const geometry = properties?.child('a:prstGeom') ?? properties?.child('a:custGeom');
    const rectangle = { name: 'a:prstGeom', attributes: { prst: 'rect' }, children: [{ name: 'a:avLst' }] };
    if (!geometry) transform?.insertAfter(rectangle);
    else if (geometry.get('prst') !== 'rect') geometry.replaceWith(rectangle);
    return now;
  }

  /** The frame stays, and the new picture gets margins. */
  pad(place: Bounds): void {
    this.show(paddedCrop(this.replacement, place));
  }

  private turnUpright(): boolean {
    const { ownFrame, properties } = this;
    const upright = ownFrame && uprightFrameOf(ownFrame, this.swap);
    if (!upright || !properties) return false;
    properties.child('a:xfrm')?.remove();
    writeFrame(properties, upright);
    return true;
  }

  private show(crop: Bounds): void {
    pointToNew(this.holder, this.swap, this.part);
    stretch(this.holder, this.part, crop);
    dropStaleWords(this.element.firstElement?.firstElement);
  }
}

const prefixOf = ({ name }: Element): string => name.slice(0, name.indexOf(':'));

/** The frame of a part of a frame, which is turned and flipped with it. */
export function partOf(frame: Frame, place: Bounds): Frame {
  const [width, height] = [sizeOf(place).width * frame.width, sizeOf(place).height * frame.height];
  const centre = pointOn(frame, {
    x: place.left * frame.width + width / 2,
    y: place.top * frame.height + height / 2,
  });
  return { ...frame, x: centre.x - width / 2, y: centre.y - height / 2, width, height };
}
