// One shape, picture, connector or graphic frame, and where on its slide it lies.
import type { PartInfo } from '../../engine/package/part.js';
import type { Element } from '../../engine/xml/element.js';
import { NO_FRAME, type Bounds } from '../drawing/geometry.js';
import { frameOf, type Frame } from '../drawing/styles/box-style.js';
import type { Inheritance } from '../drawing/styles/inheritance.js';
import type { ShapeStyle } from '../drawing/styles/shape-style.js';
import { extentOf } from './outline.js';
import type { Place } from './shape-tree.js';
import type { SlideBox } from './slide-box.js';

const KINDS = new Map<string, SlideBox['kind']>([
  ['p:sp', 'shape'],
  ['dsp:sp', 'shape'],
  ['p:pic', 'picture'],
  ['p:cxnSp', 'connector'],
]);

/** In points. */
const SPECK = 2;

/** The `a:xfrm` of a shape or a group, or its like in a graphic frame or in ink. */
export function transformOf(shape: Element): Element | undefined {
  const holder = shape.children().find(({ name }) => /:(sp|grpSp)Pr$/.test(name));
  return holder ? holder.child('a:xfrm') : shape.children().find(({ name }) => name.endsWith('xfrm'));
}

export const tableIn = (frame: Element): Element | undefined =>
  frame.child('a:graphic', 'a:graphicData', 'a:tbl');

/** Its place and its box are those that its element had when it was made. */
export class Shape {
  readonly kind: SlideBox['kind'];
  readonly style: ShapeStyle;
  /** In the coordinates of its group, and of the slide. */
  readonly ownFrame: Frame;
  readonly frame: Frame;
  readonly isShown: boolean;

  constructor(
    readonly element: Element,
    readonly place: Place,
    inherited: Inheritance,
    /** The slide, layout or master that has it. */
    readonly owner: PartInfo = inherited.part,
  ) {
    this.kind = KINDS.get(element.name) ?? (tableIn(element) ? 'table' : 'graphic');
    this.style = inherited.shape(element);
    this.ownFrame = this.style.box.frame ?? frameOf(transformOf(element)) ?? NO_FRAME;
    this.frame = place.onSlide(this.ownFrame);
    this.isShown = !place.hidden && !place.isFallback;
  }

  get isShape(): boolean {
    return this.kind === 'shape';
  }

  /** Add-ins keep their data in objects that nobody sees. */
  get isSpeck(): boolean {
    const { kind, frame } = this;
    return kind === 'graphic' || kind === 'picture'
      ? Math.max(frame.width, frame.height) < SPECK
      : frame.width + frame.height === 0;
  }

  /** The upright rectangle around all that it may paint. */
  get extent(): Bounds {
    return extentOf(this.frame, this.style.box);
  }
}
