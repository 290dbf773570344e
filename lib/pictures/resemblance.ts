// Finds the near misses of a logo: another colourway, a sister logo, or its symbol alone.
import type { Bounds } from '../office/drawing/geometry.js';
import { blurred, correlation, Sampler, slopeAt } from './grid.js';
import { FULL, type Look } from './look.js';
import { ALPHA, CHANNELS, type Size } from './raster.js';

/** Where a picture's edges are, whatever their colours. */
interface Edges {
  readonly whole: Float32Array;
  /** Of the square at its left end, where a wide logo has its symbol. For any other, the same as `whole`. */
  readonly symbol: Float32Array;
}

const LEAST_CORRELATION = { whole: 0.7, symbol: 0.8 };
/** A logo that is this many times as wide as high has a symbol and a name side by side. */
const WIDE = 1.8;
const MOST_STRETCH = 1.4;
const CELLS: Size = { width: 28, height: 28 };

export function resembles(one: Look, other: Look): boolean {
  const [a, b] = [one.inner ?? one, other.inner ?? other];
  const stretch = a.width / a.height / (b.width / b.height);
  const isAlike = (part: keyof Edges): boolean => correlation(edgesOf(a)[part], edgesOf(b)[part]) > LEAST_CORRELATION[part];
  return (Math.max(stretch, 1 / stretch) < MOST_STRETCH && isAlike('whole')) || isAlike('symbol');
}

const known = new WeakMap<Look, Edges>();

function edgesOf(look: Look): Edges {
  let edges = known.get(look);
  if (edges) return edges;
  const { width, height } = look;
  const sampler = new Sampler(look, FULL);
  const whole = edgesIn(sampler, { left: 0, top: 0, right: width, bottom: height });
  const symbol = width > WIDE * height ? edgesIn(sampler, { left: 0, top: 0, right: height, bottom: height }) : whole;
  known.set(look, (edges = { whole, symbol }));
  return edges;
}

function edgesIn(sampler: Sampler, area: Bounds): Float32Array {
  const grid = sampler.sample(area, CELLS);
  const cells = new Float32Array(grid.cells.length);
  for (let at = 0; at < cells.length; at += CHANNELS) {
    const slopes = [0, 1, 2, ALPHA].map((channel) => slopeAt(grid, at + channel));
    // The root evens out strong and weak edges, which is what a change of colour moves.
    cells[at] = Math.sqrt(Math.max(...slopes));
  }
  // What a wide blur leaves is the same in any disc or box, so only the rest is compared.
  const broad = blurred({ ...grid, cells }, 12).cells;
  const inner = (at: number): boolean => {
    const [x, y] = [(at / CHANNELS) % CELLS.width, Math.floor(at / CHANNELS / CELLS.width)];
    return at % CHANNELS === 0 && Math.min(x, y) > 1 && x < CELLS.width - 2 && y < CELLS.height - 2;
  };
  return blurred({ ...grid, cells }, 1).cells.map((value, at) => value - (broad[at] ?? 0)).filter((_, at) => inner(at));
}
