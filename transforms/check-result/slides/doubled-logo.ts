// A logo that a slide and its template now both show.
import { finding } from '../../../lib/findings/finding.js';
import { areaOf } from '../../../lib/office/drawing/geometry.js';
import { isCopy } from '../../../lib/pictures/compare.js';
import { fingerprintOf, type PictureFingerprint } from '../../../lib/pictures/fingerprint.js';
import type { Raster } from '../../../lib/pictures/raster.js';
import { describeOther } from './collisions.js';
import type { Described } from './fault.js';
import type { OldPictures } from './old-pictures.js';
import type { Scene } from './scene.js';
import type { Thing } from './thing.js';

/** The largest share of a slide that a logo takes. */
const LOGO_AREA = 0.2;

export async function doubledLogos(now: Scene, old: Scene, pictures: OldPictures): Promise<Described[]> {
  // A picture of one slide is content, and is not decoded.
  for (const thing of now.own.filter((each) => each.picture && pictures.slidesWith(each, now) !== 1)) {
    const logo = await templateCopyOf(thing, now);
    const twin = logo && old.twinOf(thing);
    if (!logo || (twin && (await templateCopyOf(twin, old)))) continue;
    const about = { ...thing.about(), other: describeOther(logo).about };
    return [{ finding: finding('logo-twice/template'), about }];
  }
  return [];
}

async function templateCopyOf(thing: Thing, scene: Scene): Promise<Thing | undefined> {
  const largest = LOGO_AREA * areaOf(scene.bounds);
  for (const logo of scene.backdrop.filter(({ picture, bounds }) => picture && areaOf(bounds) < largest)) {
    const [own, theirs] = [await fingerprintIn(thing, scene), await fingerprintIn(logo, scene)];
    if (own && theirs && isCopy(own, theirs)) return logo;
  }
  return undefined;
}

const fingerprints = new WeakMap<Raster, PictureFingerprint | undefined>();

async function fingerprintIn(
  { picture }: Thing,
  { rasters }: Scene,
): Promise<PictureFingerprint | undefined> {
  const raster = picture && (await rasters.of(picture));
  if (raster && !fingerprints.has(raster)) fingerprints.set(raster, fingerprintOf(raster));
  return raster && fingerprints.get(raster);
}
