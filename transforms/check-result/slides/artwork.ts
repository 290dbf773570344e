// Content that lies on the logo or the artwork of its template.
import { LRUCache } from 'lru-cache';
import { finding } from '../../../lib/findings/finding.js';
import { areaOf, around, clipped, type Bounds } from '../../../lib/office/drawing/geometry.js';
import type { Artwork } from '../../../lib/office/slide/artwork.js';
import { paintLayout } from '../../../lib/office/slide/paint-artwork.js';
import { sum } from '../../../lib/sum.js';
import type { Fault } from './fault.js';
import type { Scene } from './scene.js';
import type { Thing } from './thing.js';

/** As a share of the slide: a few letters of a logo. */
const SEEN_SHARE = 0.0006;
/** Content that takes this share of the slide is meant to hide the template. */
const FULL_SLIDE = 0.85;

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

export async function coveredArtwork(scene: Scene): Promise<Fault[]> {
  const solid = scene.own.filter(({ fill, isCell }) => fill ?? isCell);
  const areas = solid.map(({ bounds }) => clipped(bounds, scene.bounds));
  const isOwnGround = scene.background?.[1] === scene.inherited.part && scene.backdrop.length === 0;
  if (
    solid.length === 0 ||
    isOwnGround ||
    areas.some((area) => areaOf(area) > FULL_SLIDE * areaOf(scene.bounds))
  )
    return [];
  const look = lookOf(scene);
  const artwork = await artworkOf(scene, look);
  const words = scene.backdrop.flatMap(({ writing }) => writing?.whole ?? []);
  const coveredIn = (area: Bounds): number =>
    artwork.shareIn(area) * areaOf(area) + sum(words.map((each) => areaOf(clipped(each, area))));
  const covers = solid
    .map((thing) => ({ thing, area: coveredIn(clipped(thing.bounds, scene.bounds)) }))
    .filter(({ area }) => area > 0)
    .sort((one, other) => other.area - one.area);
  const [worst] = covers;
  if (!worst) return [];
  const describe = () => ({
    finding: finding('over-artwork/content'),
    about: worst.thing.about(around(covers.map(({ thing }) => thing.bounds))),
  });
  const amount = sum(covers.map(({ area }) => area)) / (SEEN_SHARE * areaOf(scene.bounds));
  return [{ key: `artwork ${look}`, amount, countsOnlyIfNew: true, describe }];
}
