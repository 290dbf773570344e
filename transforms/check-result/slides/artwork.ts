// Content that lies on the logo or the artwork of its template.
import { LRUCache } from 'lru-cache';
import { best } from '../../../lib/best.js';
import { finding } from '../../../lib/findings/finding.js';
import { areaOf, around, clipped, grown, type Bounds } from '../../../lib/office/drawing/geometry.js';
import type { Artwork } from '../../../lib/office/slide/artwork.js';
import { fillsSlide, spansSlide } from '../../../lib/office/slide/furniture.js';
import { paintLayout } from '../../../lib/office/slide/paint-artwork.js';
import { sum } from '../../../lib/sum.js';
import { collision } from './collisions.js';
import type { Fault } from './fault.js';
import type { Scene } from './scene.js';
import type { Thing } from './thing.js';

/** As a share of the slide: a few letters of a logo. */
const SEEN_SHARE = 0.0004;
/** In points: the room that text must leave a logo. And in square points: how much of the logo must lie in that. */
const CLEAR_SPACE = 3;
const TOUCHED_AREA = 4;

/** By `lookOf`, for all the files of a thread: the decks of a run share one template. */
const painted = new LRUCache<string, Artwork>({ max: 32 });
const looks = new WeakMap<readonly Thing[], string>();

/** The same for two templates that paint the same. */
function lookOf({ backdrop, ground, rasters, bounds }: Scene): string {
  const described = ({ fill, picture }: Scene['ground']) => [
    fill,
    picture?.crop,
    picture && rasters.digestOf(picture),
  ];
  const ofBackdrop =
    looks.get(backdrop) ??
    JSON.stringify(backdrop.map((thing) => [thing.bounds, thing.line, thing.hasText, described(thing)]));
  looks.set(backdrop, ofBackdrop);
  return JSON.stringify([bounds, described(ground)]) + ofBackdrop;
}

async function artworkOf(scene: Scene, look: string): Promise<Artwork> {
  const { backdrop, rasters, inherited, bounds, background = [undefined, inherited.part] } = scene;
  // Words take less room than their boxes, and text on them is found with all other text.
  const ornaments = backdrop.map(({ shape }) => ({ shape, owner: shape.owner, words: '' }));
  const artwork =
    painted.get(look) ?? (await paintLayout(rasters, inherited.colors, bounds, background, ornaments));
  painted.set(look, artwork);
  return artwork;
}

export async function artworkFaultsOf(scene: Scene): Promise<Fault[]> {
  const solid = scene.own.filter(({ fill, isCell }) => fill ?? isCell);
  const crowded = crowdedLogosIn(scene);
  const isOwnGround = scene.background?.[1] === scene.inherited.part && scene.backdrop.length === 0;
  if (
    solid.length + crowded.length === 0 ||
    isOwnGround ||
    solid.some((thing) => fillsSlide(thing, scene.bounds))
  ) {
    return [];
  }
  const look = lookOf(scene);
  const artwork = await artworkOf(scene, look);
  const touched = crowded.map(({ thing, logo, area }) => ({
    ...collision(thing, logo, (artwork.shareIn(area) * areaOf(area)) / TOUCHED_AREA, thing.writing?.whole),
    countsOnlyIfNew: true,
  }));
  return [...touched, ...coveredArtwork(solid, scene, artwork, `artwork ${look}`)];
}

/** Each line that comes near a picture of the template, with the part of that picture which it crowds. */
function crowdedLogosIn({ own, backdrop, bounds }: Scene): { thing: Thing; logo: Thing; area: Bounds }[] {
  const logos = backdrop.filter((thing) => thing.picture && !spansSlide(thing.bounds, bounds));
  return own.flatMap((thing) =>
    logos.flatMap((logo) =>
      (thing.writing?.lines ?? [])
        .map(({ band }) => ({ thing, logo, area: clipped(grown(band, CLEAR_SPACE), logo.bounds) }))
        .filter(({ area }) => areaOf(area) > 0),
    ),
  );
}

function coveredArtwork(solid: readonly Thing[], scene: Scene, artwork: Artwork, key: string): Fault[] {
  const words = scene.backdrop.flatMap(({ writing }) => writing?.whole ?? []);
  const coveredIn = (area: Bounds): number =>
    artwork.shareIn(area) * areaOf(area) + sum(words.map((each) => areaOf(clipped(each, area))));
  const covers = solid
    .map((thing) => ({ thing, area: coveredIn(clipped(thing.bounds, scene.bounds)) }))
    .filter(({ area }) => area > 0);
  const worst = best(covers, ({ area }) => area);
  if (!worst) return [];
  const describe = () => ({
    finding: finding('over-artwork/content'),
    about: worst.thing.about(around(covers.map(({ thing }) => thing.bounds))),
  });
  const amount = sum(covers.map(({ area }) => area)) / (SEEN_SHARE * areaOf(scene.bounds));
  return [{ key, amount, countsOnlyIfNew: true, describe }];
}
