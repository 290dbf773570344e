// What one decoding tells of a picture: its fingerprint, how good a copy it is, and whether it is damaged.
import type { Bounds } from '../../lib/office/drawing/geometry.js';
import { UnreadablePicture } from '../../lib/pictures/codecs.js';
import { fingerprintOf, type PictureFingerprint } from '../../lib/pictures/fingerprint.js';
import { hashOf, isWhole, keyOfPart, type Picture } from '../../lib/pictures/picture.js';
import { areaOf, sizeOf, WHOLE, type Size } from '../../lib/pictures/raster.js';
import { showsDamage } from './damaged-pictures.js';

/** One picture of one file, or the part of it that a crop shows. */
export interface Copy {
  /** Tells copies apart by their bytes and their crop. */
  readonly hash: string;
  readonly part: string;
  readonly crop: Bounds;
  readonly format: string;
  /** Unknown for one that was not decoded. */
  readonly size: Size | undefined;
  /** Higher for more pixels of ink, and for a clear background. */
  readonly quality: number;
}

export interface Seen {
  readonly copy: Copy;
  readonly fingerprint?: PictureFingerprint | undefined;
  readonly isDamaged?: boolean;
}

/** A crop that leaves less than this share of a cut-out shows another picture, such as a logo's symbol. */
const MOST_CROPPED = 0.7;

export async function decoded(picture: Picture, bare: Copy, shown: Bounds): Promise<Seen> {
  const raster = await picture.decode().catch((error: unknown) => {
    if (error instanceof UnreadablePicture) return error;
    throw error;
  });
  if (raster instanceof UnreadablePicture) return { copy: bare, isDamaged: showsDamage(picture, raster) };
  const whole = fingerprintOf(raster);
  const part = whole?.isCutOut && !isWhole(shown) ? fingerprintOf(raster, shown) : undefined;
  const isPart = whole && part && areaOf(part.extent) < MOST_CROPPED * areaOf(whole.extent);
  const [fingerprint, crop] = isPart ? [part, part.extent] : [whole, WHOLE];
  const { width, height } = raster.stored;
  const size = {
    width: Math.round(width * sizeOf(crop).width),
    height: Math.round(height * sizeOf(crop).height),
  };
  const quality = width * height * areaOf(fingerprint?.extent ?? WHOLE) * (fingerprint?.isCutOut ? 4 : 1);
  const hash = isPart ? hashOf(bare.hash + keyOfPart(crop)) : bare.hash;
  return { fingerprint, copy: { ...bare, hash, crop, format: isPart ? 'png' : bare.format, size, quality } };
}
