// A rough picture of an empty layout: enough to tell where its artwork is, and what colour lies under a text.
import { best } from '../../best.js';
import { ALPHA, CHANNELS, type Raster, type Size } from '../../pictures/raster.js';
import { rgbOf } from '../color/values.js';
import { areaOf, clipped, grown, sizeOf, type Bounds } from '../drawing/geometry.js';

const ROWS = 108;
/** Out of 255, from one cell to the next. Less is a gradient or a texture. */
const LEAST_EDGE = 22;
/** The same within the middle of the slide, where a faint picture is a watermark, and meant to be written on. */
const LEAST_EDGE_IN_MIDDLE = 60;
const MIDDLE = { from: 0.2 * ROWS, to: 0.92 * ROWS };

const SAMPLES = [0.1, 0.3, 0.5, 0.7, 0.9];

export class Artwork {
  private readonly columns: number;
  /** The side of a cell, in points. */
  private readonly cell: number;
  private readonly colors: Uint8ClampedArray;
  private readonly marks: Uint8Array;

  constructor({ width, height }: Size) {
    this.cell = height / ROWS;
    this.columns = Math.ceil(width / this.cell);
    this.colors = new Uint8ClampedArray(this.columns * ROWS * 3).fill(255);
    this.marks = new Uint8Array(this.columns * ROWS);
  }

  paint(area: Bounds, hex: string, opacity = 1): void {
    const { r, g, b } = rgbOf(hex);
    this.eachCell(area, (at) => this.blend(at, [r * 255, g * 255, b * 255], opacity));
  }

  /** `crop` is the part of the picture that shows, in fractions. */
  paintPicture(area: Bounds, { data, width, height }: Raster, crop: Bounds, opacity: number): void {
    const [size, shown] = [sizeOf(area), sizeOf(crop)];
    this.eachCell(area, (at, x, y) => {
      const column = Math.floor((crop.left + ((x - area.left) / size.width) * shown.width) * width);
      const row = Math.floor((crop.top + ((y - area.top) / size.height) * shown.height) * height);
      if (column < 0 || column >= width || row < 0 || row >= height) return;
      const pixel = data.subarray((row * width + column) * CHANNELS);
      this.blend(at, pixel, (opacity * (pixel[ALPHA] ?? 0)) / 255);
    });
  }

  /** For artwork whose look is not known, such as words and lines. */
  mark(area: Bounds): void {
    this.eachCell(grown(area, this.cell / 2), (at) => (this.marks[at] = 1));
  }

  /** Call it once all is painted. */
  markEdges(): void {
    const { colors, columns, marks } = this;
    const stepBetween = (one: number, other: number): number =>
      Math.max(
        ...[0, 1, 2].map((channel) =>
          Math.abs((colors[one * 3 + channel] ?? 0) - (colors[other * 3 + channel] ?? 0)),
        ),
      );
    for (let at = 0; at < marks.length - columns; at++) {
      const isInMiddle = at > MIDDLE.from * columns && at < MIDDLE.to * columns;
      for (const next of (at + 1) % columns === 0 ? [at + columns] : [at + 1, at + columns]) {
        if (stepBetween(at, next) > (isInMiddle ? LEAST_EDGE_IN_MIDDLE : LEAST_EDGE)) {
          marks[at] = marks[next] = 1;
        }
      }
    }
  }

  /** The colour of the middle cell by lightness, of a few that are spread over the area. In hex. */
  colorAt(area: Bounds): string {
    const { cell, columns, colors } = this;
    const { width, height } = sizeOf(area);
    const indexOf = (place: number, count: number): number =>
      Math.max(0, Math.min(count - 1, Math.floor(place / cell)));
    const samples: number[] = [];
    for (const down of SAMPLES) {
      const row = indexOf(area.top + down * height, ROWS);
      for (const across of SAMPLES) {
        const at = 3 * (row * columns + indexOf(area.left + across * width, columns));
        samples.push(((colors[at] ?? 0) << 16) | ((colors[at + 1] ?? 0) << 8) | (colors[at + 2] ?? 0));
      }
    }
    const lightnessOf = (rgb: number): number => (rgb >> 16) + 2 * ((rgb >> 8) & 255) + (rgb & 255);
    const middle =
      samples.sort((one, other) => lightnessOf(one) - lightnessOf(other))[samples.length >> 1] ?? 0;
    return middle.toString(16).padStart(6, '0').toUpperCase();
  }

  /** The share of an area that artwork takes up. */
  shareIn(area: Bounds): number {
    let [all, marked] = [0, 0];
    this.eachCell(area, (at) => {
      all++;
      marked += this.marks[at] ?? 0;
    });
    return marked / (all || 1);
  }

  /** The rectangle within `limits` that holds no artwork and no obstacle, and has the highest score. */
  freeArea(limits: Bounds, obstacles: readonly Bounds[] = [], scoreOf = areaOf): Bounds | undefined {
    const found = best(this.freeAreas(limits, obstacles), scoreOf);
    return found && scoreOf(found) > 0 ? found : undefined;
  }

  /** All such rectangles that cannot grow upwards or sideways. */
  freeAreas(limits: Bounds, obstacles: readonly Bounds[]): Bounds[] {
    const { cell, columns } = this;
    const free = new Uint8Array(this.marks.length);
    this.eachCell(grown(limits, cell / 2), (at) => (free[at] = 1 - (this.marks[at] ?? 0)));
    for (const obstacle of obstacles) this.eachCell(grown(obstacle, cell / 2), (at) => (free[at] = 0));
    // Row by row, the free cells above each column make a histogram, whose rectangles are the candidates.
    const heights = new Array<number>(columns + 1).fill(0);
    const areas: Bounds[] = [];
    for (let row = 0; row < ROWS; row++) {
      const open: { start: number; height: number }[] = [];
      for (let column = 0; column <= columns; column++) {
        const isFree = column < columns && free[row * columns + column] === 1;
        const height = (heights[column] = isFree ? (heights[column] ?? 0) + 1 : 0);
        let start = column;
        for (let last; (last = open.at(-1)) && last.height > height; open.pop()) {
          ({ start } = last);
          const [top, bottom] = [(row + 1 - last.height) * cell, (row + 1) * cell];
          areas.push(clipped({ left: start * cell, top, right: column * cell, bottom }, limits));
        }
        if (height > (open.at(-1)?.height ?? 0)) open.push({ start, height });
      }
    }
    return areas;
  }

  private blend(at: number, rgb: ArrayLike<number>, opacity: number): void {
    for (let channel = 0; channel < 3; channel++) {
      const under = this.colors[at * 3 + channel] ?? 0;
      this.colors[at * 3 + channel] = under + ((rgb[channel] ?? 0) - under) * opacity;
    }
  }

  /** Those whose centres lie in the area. */
  private eachCell(area: Bounds, visit: (at: number, x: number, y: number) => unknown): void {
    const { cell, columns } = this;
    const [left, right] = [
      Math.max(0, Math.round(area.left / cell)),
      Math.min(columns, Math.round(area.right / cell)),
    ];
    const [top, bottom] = [
      Math.max(0, Math.round(area.top / cell)),
      Math.min(ROWS, Math.round(area.bottom / cell)),
    ];
    for (let row = top; row < bottom; row++) {
      for (let column = left; column < right; column++) {
        visit(row * columns + column, (column + 0.5) * cell, (row + 0.5) * cell);
      }
    }
  }
}
