// Finds the near misses of a logo: another colourway, a sister logo, or its symbol alone.
import { blurred, correlation, slopeAt } from './grid.js';
import { briefSamplerOf, type PictureFingerprint } from './fingerprint.js';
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
/** All but the two outermost rings, in which every picture has its border. */
const INNER_CELLS = Array.from(
  { length: 24 * 24 },
  (_, at) => ((2 + Math.floor(at / 24)) * CELLS.width + 2 + (at % 24)) * CHANNELS,
);

export function resembles(one: PictureFingerprint, other: PictureFingerprint): boolean {
  const [a, b] = [one.inner ?? one, other.inner ?? other];
  const stretch = a.width / a.height / (b.width / b.height);
  const isAlike = (part: keyof Edges): boolean =>
    correlation(edgesOf(a)[part], edgesOf(b)[part]) > LEAST_CORRELATION[part];
  return (Math.max(stretch, 1 / stretch) < MOST_STRETCH && isAlike('whole')) || isAlike('symbol');
}

const known = new WeakMap<PictureFingerprint, Edges>();

function edgesOf(fingerprint: PictureFingerprint): Edges {
  const edges = known.get(fingerprint) ?? findEdges(fingerprint);
  known.set(fingerprint, edges);
  return edges;
}

function findEdges(fingerprint: PictureFingerprint): Edges {
  const { width, height } = fingerprint;
  const sampler = briefSamplerOf(fingerprint);
  const views = [width, width > WIDE * height ? height : width].map((right) =>
    sampler.sample({ left: 0, top: 0, right, bottom: height }, CELLS),
  );
  // Each view gets a channel of one grid.
  const cells = new Float32Array(CELLS.width * CELLS.height * CHANNELS);
  for (const [channel, view] of views.entries()) {
    for (let at = 0; at < cells.length; at += CHANNELS) {
      const slope = Math.max(
        slopeAt(view, at),
        slopeAt(view, at + 1),
        slopeAt(view, at + 2),
        slopeAt(view, at + ALPHA),
      );
      // The root evens out strong and weak edges, which is what a change of colour moves.
      cells[at + channel] = Math.sqrt(slope);
    }
  }
  // What a wide blur leaves is the same in any disc or box, so only the rest is compared.
  const sharp = blurred({ ...CELLS, cells }, 1);
  const broad = blurred(sharp, 11);
  const detailOf = (channel: number): Float32Array =>
    Float32Array.from(
      INNER_CELLS,
      (at) => (sharp.cells[at + channel] ?? 0) - (broad.cells[at + channel] ?? 0),
    );
  return { whole: detailOf(0), symbol: detailOf(1) };
}
