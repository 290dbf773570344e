// The colour that shows at a point of a slide, through pictures and translucent fills.
import type { Point } from '../../../lib/index.js';
import { isOpaque, PAPER, type Fill } from '../../../lib/office/color/fill.js';
import { encloses, frameAt, holds, touches, type Bounds } from '../../../lib/office/drawing/geometry.js';
import { pointIn } from '../../../lib/office/drawing/groups.js';
import type { Frame } from '../../../lib/office/drawing/styles/box-style.js';
import type { ShownPicture } from '../../../lib/office/slide/rasters.js';
import { ALPHA, CHANNELS, type Raster } from '../../../lib/pictures/raster.js';
import type { Scene } from './scene.js';
import type { Thing } from './thing.js';

/** Red, green and blue out of 255, and opacity out of 1. */
type Rgba = readonly [number, number, number, number];

/** What a thing, or the background, paints. */
export interface Coat {
  readonly thing: Thing | undefined;
  /** Whether it paints all of the area that it was made for alike. */
  readonly isEven: boolean;
  /** Undefined where it paints, but in a colour that is not known. */
  at(point: Point): Rgba | undefined;
}

export interface Sample {
  /** As a number, such as 0x3366aa. */
  readonly rgb: number;
  /** The nearest thing that shows there. Undefined for the background. */
  readonly thing: Thing | undefined;
}

const CLEAR: Rgba = [0, 0, 0, 0];
/** With less light than this coming through, what lies further back does not matter. */
const LEAST_LIGHT = 0.1;
/** A gradient is taken for its mean colour if no stop has this contrast with that. */
const MOST_SPREAD = 1.6;
/** A pile of shapes is judged by its top. */
const MOST_COATS = 24;

export const hexOf = (rgb: number): string => rgb.toString(16).padStart(6, '0').toUpperCase();

const rgbaOf = (hex: string, opacity: number): Rgba => {
  const rgb = parseInt(hex, 16);
  return [rgb >> 16, (rgb >> 8) & 255, rgb & 255, opacity];
};

/** Those of the things that paint some of an area, the nearest first. */
export async function coatsOf(things: readonly Thing[], area: Bounds, scene: Scene): Promise<Coat[]> {
  const coats: Coat[] = [];
  for (const thing of things
    .filter(({ fill, bounds }) => fill && touches(bounds, area))
    .slice(-MOST_COATS)
    .reverse()) {
    const paint = await paintOf(thing, thing.shape.frame, scene);
    const { polygons } = thing.edges;
    const isAllOver = thing.surrounds(area);
    const at = (point: Point): Rgba | undefined => {
      if (!holds(thing.bounds, point)) return CLEAR;
      if (polygons) return encloses(polygons, point) ? paint(point) : CLEAR;
      // An arrow or a cloud is known to lie under its own text, and under no other.
      return thing === things.at(-1) ? paint(point) : undefined;
    };
    coats.push({ thing, isEven: isAllOver && !thing.picture, at });
  }
  return coats;
}

/** The same for all that lies behind the thing at that index, down to the background. */
export async function coatsBehind(index: number, area: Bounds, scene: Scene): Promise<Coat[]> {
  const { ground, bounds } = scene;
  const background = {
    thing: undefined,
    isEven: !ground.picture,
    at: await paintOf(ground, frameAt(bounds), scene),
  };
  return [...(await coatsOf(scene.all.slice(0, index), area, scene)), background];
}

/** Whether they show one colour all over their area. */
export function isPlain(coats: readonly Coat[]): boolean {
  const last = coats.find(({ thing, isEven }) => !isEven || isOpaque(thing?.fill));
  return last?.isEven ?? true;
}

export async function paintOf(
  { fill, picture }: { fill: Fill | undefined; picture: ShownPicture | undefined },
  frame: Frame,
  { rasters }: Scene,
): Promise<Coat['at']> {
  const raster = picture && !picture.isAltered ? await rasters.of(picture) : undefined;
  if (picture && raster) return (point) => pixelAt(raster, picture, frame, point);
  const color =
    typeof fill === 'object' && (fill.spread ?? 1) < MOST_SPREAD ? rgbaOf(fill.hex, fill.opacity) : undefined;
  return () => color;
}

function pixelAt(
  { data, width, height }: Raster,
  { crop, opacity }: ShownPicture,
  frame: Frame,
  point: Point,
): Rgba {
  const { x, y } = pointIn(frame, point);
  const column = Math.floor((crop.left + (x / frame.width) * (crop.right - crop.left)) * width);
  const row = Math.floor((crop.top + (y / frame.height) * (crop.bottom - crop.top)) * height);
  if (!(column >= 0 && column < width && row >= 0 && row < height)) return CLEAR;
  const at = (row * width + column) * CHANNELS;
  return [data[at] ?? 0, data[at + 1] ?? 0, data[at + 2] ?? 0, (opacity * (data[at + ALPHA] ?? 0)) / 255];
}

const WHITE_PAPER: Coat = { thing: undefined, isEven: true, at: () => rgbaOf(PAPER, 1) };

/** Undefined where the colour is not known, as on a vector drawing or a strong gradient. */
export function sampleAt(coats: readonly Coat[], point: Point): Sample | undefined {
  let [red, green, blue, light] = [0, 0, 0, 1];
  let thing: Thing | undefined;
  for (let index = 0; light >= LEAST_LIGHT; index++) {
    const coat = coats[index] ?? WHITE_PAPER;
    const color = coat.at(point);
    if (!color) return undefined;
    const share = light * color[ALPHA];
    if (share > LEAST_LIGHT) thing ??= coat.thing;
    red += share * color[0];
    green += share * color[1];
    blue += share * color[2];
    light -= share;
  }
  const channel = (value: number): number => Math.round(value / (1 - light));
  return { rgb: (channel(red) << 16) | (channel(green) << 8) | channel(blue), thing };
}
