// Over a picture or a filled shape, the background is not what a text is read against.
import { asRead } from '../../../lib/authoring/handlers.js';
import type { DescribeBox, DescribedBox, Frame, Paint, Part } from '../../../lib/index.js';
import { shownColor } from '../../../lib/office/color/values.js';
import type { Recoloring } from '../recoloring.js';
import { shownAfter } from './drawing-colors.js';

interface Fill {
  readonly old: string | undefined;
  readonly paint: Paint;
  readonly part: Part;
}

type Box = DescribedBox<Fill | undefined>;

/** What lies under a text, before and after the run. Either is undefined where that is no one plain colour. */
export type Ground = readonly [old: string | undefined, now: string | undefined];

/** The slide is cut into a grid of squares this wide, in points, so that a shape need not look at all the others. */
const SQUARE = 32;
/** What lies further out shares the last row or column. */
const LAST_SQUARE = 63;
/** A shape is a text's ground if it lies under this share of the text's box. */
const MOST_OF_IT = 0.6;
/** These leave little of their frame empty. */
const SOLID_SHAPES = /rect|ellipse|homePlate|chevron|flowChart(Process|Terminator|AlternateProcess)|can$/i;

const describeFill: DescribeBox<Fill | undefined> = (element, box, part) => {
  if (
    box.kind !== 'shape' ||
    !box.filled ||
    !SOLID_SHAPES.test(box.geometry) ||
    box.frame.rotation % 180 !== 0
  ) {
    return undefined;
  }
  const { colors } = part.inheritedAsRead;
  const old = shownColor(colors.shape(asRead(element)).fill, colors);
  return { old, paint: part.inherited.colors.shape(element).fill, part };
};

const squareOf = (points: number): number => Math.min(LAST_SQUARE, Math.max(0, Math.floor(points / SQUARE)));

const holds = ({ x, y, width, height }: Frame, across: number, down: number): boolean =>
  x < across && across < x + width && y < down && down < y + height;

function coveredShare(text: Frame, under: Frame): number {
  const along = (start: 'x' | 'y', size: 'width' | 'height'): number =>
    (Math.min(text[start] + text[size], under[start] + under[size]) - Math.max(text[start], under[start])) /
      text[size] || 1;
  return along('x', 'width') * along('y', 'height');
}

export class Underlays {
  /** By element and index, what lies under the middle of each of the part's own boxes. */
  private readonly found = new Map<string, { text: Frame; under: Box }>();
  /** By square, the boxes that reach into it, from back to front. */
  private readonly boxes = new Map<number, Box[]>();

  constructor(
    part: Part,
    private readonly recoloring: Recoloring,
  ) {
    for (const box of part.readBoxes(describeFill)) {
      const under = box.part.name === part.name ? this.topmostUnder(box.frame) : undefined;
      if (under) this.found.set(`${box.element} ${box.index}`, { text: box.frame, under });
      if (!box.hidden && (box.filled || box.kind === 'picture')) this.add(box);
    }
  }

  /** Undefined if the box lies on the background. */
  groundOf(element: string, index: number): Ground | undefined {
    const { text, under } = this.found.get(`${element} ${index}`) ?? {};
    return text && under && this.groundIn(under, text);
  }

  /** For a placeholder of a layout, which lies in front of all that the layout shows. */
  groundAt(frame: Frame): Ground | undefined {
    const under = this.topmostUnder(frame);
    return under && this.groundIn(under, frame);
  }

  private groundIn({ data, frame }: Box, text: Frame): Ground {
    if (!data || coveredShare(text, frame) < MOST_OF_IT) return [undefined, undefined];
    return [data.old, shownAfter(data.paint, data.part, this.recoloring)];
  }

  private topmostUnder({ x, y, width, height }: Frame): Box | undefined {
    const [across, down] = [x + width / 2, y + height / 2];
    return this.boxesAt(squareOf(across), squareOf(down)).findLast(({ frame }) => holds(frame, across, down));
  }

  private add(box: Box): void {
    const { frame } = box;
    for (let column = squareOf(frame.x); column <= squareOf(frame.x + frame.width); column++) {
      for (let row = squareOf(frame.y); row <= squareOf(frame.y + frame.height); row++) {
        const boxes = this.boxesAt(column, row);
        const isInside = Math.min(column, row) > 0 && Math.max(column, row) < LAST_SQUARE;
        // Once a frame covers the square, those behind it can tell no more.
        if (isInside && [0, 1].every((end) => holds(frame, (column + end) * SQUARE, (row + end) * SQUARE))) {
          boxes.length = 0;
        }
        boxes.push(box);
      }
    }
  }

  private boxesAt(column: number, row: number): Box[] {
    const key = row * (LAST_SQUARE + 1) + column;
    const boxes = this.boxes.get(key) ?? [];
    this.boxes.set(key, boxes);
    return boxes;
  }
}
