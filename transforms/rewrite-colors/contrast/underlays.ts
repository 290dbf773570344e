import type { Frame, Part, SlideBox } from '../../../lib/index.js';

const describeNothing = (): undefined => undefined;
/** The slide is cut into a grid of squares this wide, in points, so that a shape need not look at all the others. */
const SQUARE = 32;
/** What lies further out shares the last row or column. */
const LAST_SQUARE = 63;

const squareOf = (points: number): number => Math.min(LAST_SQUARE, Math.max(0, Math.floor(points / SQUARE)));

const holds = ({ x, y, width, height }: Frame, across: number, down: number): boolean =>
  x < across && across < x + width && y < down && down < y + height;

/** Over a picture or a filled shape, the background is not what a text is read against. */
export class Underlays {
  /** By element and index, the part's own boxes whose middle lies on such a thing. */
  private readonly onSomething = new Set<string>();
  /** By square, the frames that reach into it. */
  private readonly frames = new Map<number, Frame[]>();

  constructor(part: Part) {
    for (const box of part.readBoxes(describeNothing)) {
      if (box.part.name === part.name && this.isOnSomething(box)) {
        this.onSomething.add(`${box.element} ${box.index}`);
      }
      if (!box.hidden && (box.filled || box.kind === 'picture')) this.add(box.frame);
    }
  }

  areUnder(element: string, index: number): boolean {
    return this.onSomething.has(`${element} ${index}`);
  }

  private isOnSomething({ frame: { x, y, width, height } }: SlideBox): boolean {
    const [across, down] = [x + width / 2, y + height / 2];
    return this.framesAt(squareOf(across), squareOf(down)).some((frame) => holds(frame, across, down));
  }

  private add(frame: Frame): void {
    for (let column = squareOf(frame.x); column <= squareOf(frame.x + frame.width); column++) {
      for (let row = squareOf(frame.y); row <= squareOf(frame.y + frame.height); row++) {
        const frames = this.framesAt(column, row);
        const last = frames.at(-1);
        // Once a frame covers the square, no other can tell more.
        const isCovered =
          last && [0, 1].every((end) => holds(last, (column + end) * SQUARE, (row + end) * SQUARE));
        if (!isCovered || Math.min(column, row) === 0 || Math.max(column, row) === LAST_SQUARE) {
          frames.push(frame);
        }
      }
    }
  }

  private framesAt(column: number, row: number): Frame[] {
    const key = row * (LAST_SQUARE + 1) + column;
    const frames = this.frames.get(key) ?? [];
    this.frames.set(key, frames);
    return frames;
  }
}
