import { lengthOf, type Element, type Frame, type Visitor } from '../../lib/index.js';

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

/** Flips, then turns, a point about a frame's centre. */
export function orient({ x, y }: Point, frame: Frame): Point {
  const angle = (frame.rotation * Math.PI) / 180;
  const [across, down] = [frame.flipH ? -x : x, frame.flipV ? -y : y];
  return {
    x: across * Math.cos(angle) - down * Math.sin(angle),
    y: across * Math.sin(angle) + down * Math.cos(angle),
  };
}

/** Notes each group's transform as it streams past, so that no group is ever held whole. */
export class Groups {
  private readonly groups = new WeakMap<Element, Group>();

  readonly handlers: Visitor = {
    'p:grpSpPr': (properties) => {
      const transform = properties.child('a:xfrm');
      if (!transform || properties.parent?.name !== 'p:grpSp') return;
      const read = (child: string, attribute: string): number =>
        lengthOf(transform.child(child)?.get(attribute)) ?? 0;
      const isSet = (attribute: string): boolean => ['1', 'true'].includes(transform.get(attribute) ?? '');
      const ratio = (side: string): number =>
        (read('a:chExt', side) > 0 && read('a:ext', side) / read('a:chExt', side)) || 1;
      this.groups.set(properties.parent, {
        frame: {
          x: read('a:off', 'x'),
          y: read('a:off', 'y'),
          width: read('a:ext', 'cx'),
          height: read('a:ext', 'cy'),
          rotation: Number(transform.get('rot') ?? 0) / 60_000,
          flipH: isSet('flipH'),
          flipV: isSet('flipV'),
        },
        origin: { x: read('a:chOff', 'x'), y: read('a:chOff', 'y') },
        scale: { x: ratio('cx'), y: ratio('cy') },
      });
    },
  };

  /** How its groups stretch a shape. They never stretch its text. */
  scaleOf(shape: Element): Point {
    return this.around(shape).reduce(({ x, y }, { scale }) => ({ x: x * scale.x, y: y * scale.y }), {
      x: 1,
      y: 1,
    });
  }

  toSlide(shape: Element, point: Point): Point {
    return this.around(shape).reduce((inner, { frame, origin, scale }) => {
      const fromCentre = {
        x: (inner.x - origin.x) * scale.x - frame.width / 2,
        y: (inner.y - origin.y) * scale.y - frame.height / 2,
      };
      const { x, y } = orient(fromCentre, frame);
      return { x: frame.x + frame.width / 2 + x, y: frame.y + frame.height / 2 + y };
    }, point);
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

/** A member that lies on its side has its width stretched as the group's height is. */
export function alongFrame({ x, y }: Point, { rotation }: Frame): Point {
  return Math.round(rotation / 90) % 2 === 0 ? { x, y } : { x: y, y: x };
}
