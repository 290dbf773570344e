import type { Element } from '../../engine/xml/element.js';
import type { Handlers } from '../../engine/xml/visitor.js';
import { lengthOf } from '../values.js';
import type { Size } from './layout/text-block.js';
import { frameOf, type Frame } from './styles/box-style.js';

export interface Point {
  readonly x: number;
  readonly y: number;
}

interface Group {
  readonly frame: Frame;
  /** Where the members' coordinates start, and how they are stretched. */
  readonly origin: Point;
  readonly scale: Point;
}

const WORD_GROUPS = '{http://schemas.microsoft.com/office/word/2010/wordprocessingGroup}';
const GROUP = /(grpSp|wgp)$/;

/** Where a point, given from a frame's top left corner, lies once the frame is flipped and turned. */
export function pointOn(frame: Frame, { x, y }: Point): Point {
  const across = (x - frame.width / 2) * (frame.flipH ? -1 : 1);
  const down = (y - frame.height / 2) * (frame.flipV ? -1 : 1);
  const angle = (frame.rotation * Math.PI) / 180;
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  return {
    x: frame.x + frame.width / 2 + across * cos - down * sin,
    y: frame.y + frame.height / 2 + across * sin + down * cos,
  };
}

/** The reverse of `pointOn`. */
export function pointIn(frame: Frame, { x, y }: Point): Point {
  const [across, down] = [x - frame.x - frame.width / 2, y - frame.y - frame.height / 2];
  const angle = (frame.rotation * Math.PI) / 180;
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  return {
    x: frame.width / 2 + (across * cos + down * sin) * (frame.flipH ? -1 : 1),
    y: frame.height / 2 + (down * cos - across * sin) * (frame.flipV ? -1 : 1),
  };
}

/** Notes each group's transform as it streams past, so that no group is ever held whole. */
export class Groups {
  private readonly groups = new WeakMap<Element, Group>();

  /** Add these to the visitor of the part. */
  readonly handlers: Handlers = {
    'p:grpSpPr': (properties) => this.note(properties),
    'dsp:grpSpPr': (properties) => this.note(properties),
  };

  /** The same for the groups of a document or a workbook. */
  get otherHandlers(): Handlers {
    const note = (properties: Element): void => this.note(properties);
    return { 'xdr:grpSpPr': note, 'cdr:grpSpPr': note, [`${WORD_GROUPS}grpSpPr`]: note };
  }

  /** How its groups stretch a shape, along the slide's sides. They never stretch its text. */
  scaleOf(shape: Element): Point {
    const scales = this.around(shape).map(({ scale }) => scale);
    return scales.reduce((all, { x, y }) => ({ x: all.x * x, y: all.y * y }), { x: 1, y: 1 });
  }

  /** A frame in the coordinates of a shape's group, as it lies on the slide. */
  onSlide(shape: Element, frame: Frame): Frame {
    return this.around(shape).reduce(outOfGroup, frame);
  }

  /** For a group that is held whole. `properties` is its `p:grpSpPr`. */
  note(properties: Element): void {
    const transform = properties.child('a:xfrm');
    const frame = frameOf(transform);
    if (!frame || !properties.parent || !GROUP.test(properties.parent.name)) return;
    const read = (child: string, attribute: string): number =>
      lengthOf(transform?.child(child)?.get(attribute)) ?? 0;
    const ratio = (length: number, side: string): number =>
      (read('a:chExt', side) > 0 && length / read('a:chExt', side)) || 1;
    this.groups.set(properties.parent, {
      frame,
      origin: { x: read('a:chOff', 'x'), y: read('a:chOff', 'y') },
      scale: { x: ratio(frame.width, 'cx'), y: ratio(frame.height, 'cy') },
    });
  }

  private around(shape: Element): Group[] {
    const found = [];
    for (let above = shape.parent; above; above = above.parent) {
      const group = this.groups.get(above);
      if (group) found.push(group);
    }
    return found;
  }
}

/** A member that lies on its side has its width stretched as its group's height is. */
export function alongFrame({ x, y }: Point, { rotation }: Frame): Point {
  return Math.round(rotation / 90) % 2 === 0 ? { x, y } : { x: y, y: x };
}

/** The size in which a member shows, in groups of that scale. */
export function shownSize(frame: Frame, scale: Point): Size {
  const { x, y } = alongFrame(scale, frame);
  return { width: frame.width * x, height: frame.height * y };
}

function outOfGroup(inner: Frame, { frame, origin, scale }: Group): Frame {
  const centre = pointOn(frame, {
    x: (inner.x + inner.width / 2 - origin.x) * scale.x,
    y: (inner.y + inner.height / 2 - origin.y) * scale.y,
  });
  const { width, height } = shownSize(inner, scale);
  return {
    x: centre.x - width / 2,
    y: centre.y - height / 2,
    width,
    height,
    rotation: frame.rotation + (frame.flipH === frame.flipV ? inner.rotation : -inner.rotation),
    flipH: inner.flipH !== frame.flipH,
    flipV: inner.flipV !== frame.flipV,
  };
}
