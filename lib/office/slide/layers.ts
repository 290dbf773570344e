// What lies under a point of a slide.
import { clamp } from '../../clamp.js';
import { isOpaque, over, type Fill } from '../color/fill.js';
import { centreOf, holds, type Bounds } from '../drawing/geometry.js';
import type { Shape } from './shape.js';

/** In points. The slide is cut into squares this wide, so that a shape need not look at all the others. */
const SQUARE = 64;
/** What lies further out shares the last row or column. */
const LAST_SQUARE = 31;

const squareOf = (points: number): number => clamp(Math.floor(points / SQUARE), 0, LAST_SQUARE);
const keyOf = (column: number, row: number): number => row * (LAST_SQUARE + 1) + column;

/** A graphic frame may be SmartArt, whose shapes have fills. */
const mayPaint = ({ isShown, kind, style }: Shape): boolean =>
  isShown && (kind === 'picture' || kind === 'graphic' || (kind === 'shape' && style.box.filled));

/** Shapes, from back to front. */
export class Layers<Layer extends Shape = Shape> {
  readonly shapes: Layer[] = [];
  /** The indexes of the shapes that may paint each square. They are filled in when first asked for. */
  private readonly squares = new Map<number, number[]>();
  private readonly indexes = new Map<Shape, number>();

  constructor(shapes: readonly Layer[] = []) {
    for (const shape of shapes) this.shapes.push(shape);
  }

  /** Those that paint the middle of an area, the nearest first. With `front`, only those behind that shape. */
  *under(area: Bounds, front?: Shape): Generator<Layer> {
    while (this.indexes.size < this.shapes.length) this.enter(this.indexes.size);
    const middle = centreOf(area);
    const limit = (front && this.indexes.get(front)) ?? Infinity;
    const square = this.squares.get(keyOf(squareOf(middle.x), squareOf(middle.y))) ?? [];
    for (let at = square.findLastIndex((index) => index < limit); at >= 0; at--) {
      const layer = this.shapes[square[at] as number] as Layer;
      if (holds(layer.extent, middle)) yield layer;
    }
  }

  private enter(index: number): void {
    const shape = this.shapes[index] as Layer;
    this.indexes.set(shape, index);
    if (!mayPaint(shape)) return;
    const { left, top, right, bottom } = shape.extent;
    for (let column = squareOf(left); column <= squareOf(right); column++) {
      for (let row = squareOf(top); row <= squareOf(bottom); row++) {
        const square = this.squares.get(keyOf(column, row));
        if (square) square.push(index);
        else this.squares.set(keyOf(column, row), [index]);
      }
    }
  }
}

/** The colour that shows where layers, the nearest first, lie on a ground. Undefined stands for a picture. */
export function groundThrough<Layer>(
  layers: Iterable<Layer>,
  fillOfLayer: (layer: Layer) => Fill | undefined,
  ground: string | undefined,
): string | undefined {
  const fills: (Fill | undefined)[] = [];
  for (const layer of layers) {
    const fill = fillOfLayer(layer);
    fills.push(fill);
    if (isOpaque(fill)) break;
  }
  return fills.reduceRight(over, ground);
}
