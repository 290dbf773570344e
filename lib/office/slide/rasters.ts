// The pictures that slides show, decoded roughly: enough to tell what colour lies where.
import { LRUCache } from 'lru-cache';
import { digestOf, relatedById } from '../../authoring/related.js';
import type { PartInfo } from '../../engine/package/part.js';
import type { PackageReader } from '../../engine/transform/definition.js';
import type { Element } from '../../engine/xml/element.js';
import type { Limits } from '../../limits.js';
import { decode, UnreadablePicture } from '../../pictures/codecs.js';
import { formatOf, isRaster } from '../../pictures/formats.js';
import { hashOf } from '../../pictures/picture.js';
import type { Raster } from '../../pictures/raster.js';
import type { Bounds } from '../drawing/geometry.js';
import { insetBy } from '../pictures/holders.js';
import { fractionOf } from '../values.js';

export interface ShownPicture {
  readonly owner: PartInfo;
  readonly id: string | undefined;
  /** The part of the picture that shows, in fractions. */
  readonly crop: Bounds;
  readonly opacity: number;
  /** Whether it is tiled or recoloured, and so looks other than its pixels. */
  readonly isAltered: boolean;
}

/** A picture is decoded no finer than this. */
const DETAIL = { side: 400, pixels: 90_000 };
const MOST_BYTES = 8 * 2 ** 20;
const RECOLORINGS = ['a:duotone', 'a:clrChange', 'a:biLevel'];

const recolors = (effect: Element): boolean =>
  RECOLORINGS.includes(effect.name) || (effect.name === 'a:lum' && effect.get('bright') !== undefined);

/** By hash, for all the files of a thread, as a template's pictures are in each. */
const decoded = new LRUCache<string, { raster?: Raster }>({
  maxSize: MOST_BYTES,
  sizeCalculation: ({ raster }) => raster?.data.length ?? 1,
});

/** Of a picture, a shape that is filled with one, or a `p:bg`. `owner` is the part that has it. */
export function pictureIn(element: Element, owner: PartInfo): ShownPicture | undefined {
  const holder =
    element.child('p:blipFill') ?? (element.child('p:spPr') ?? element.child('p:bgPr'))?.child('a:blipFill');
  const blip = holder?.child('a:blip');
  if (!holder || !blip) return undefined;
  return {
    owner,
    id: blip.get('r:embed'),
    crop: insetBy(holder.child('a:srcRect')),
    opacity: fractionOf(blip.child('a:alphaModFix')?.get('amt')) ?? 1,
    isAltered: holder.child('a:tile') !== undefined || blip.children().some(recolors),
  };
}

export class Rasters {
  private readonly keys = new Map<PartInfo, string>();

  constructor(
    private readonly file: PackageReader,
    private readonly limits: Limits,
  ) {}

  partOf({ owner, id }: ShownPicture): PartInfo | undefined {
    return relatedById(this.file, owner, id);
  }

  digestOf(picture: ShownPicture): string | undefined {
    const part = this.partOf(picture);
    return part && digestOf(this.file, part);
  }

  /** Undefined for a vector drawing, and for a picture that is linked or damaged. */
  async of(picture: ShownPicture): Promise<Raster | undefined> {
    const part = this.partOf(picture);
    if (!part) return undefined;
    const known = decoded.get(this.keys.get(part) ?? '');
    const bytes = known ? undefined : this.file.bytesOf(part);
    if (!bytes) return known?.raster;
    const key = `${hashOf(bytes)} ${this.limits.picturePixels}`;
    const found = decoded.get(key) ?? { raster: await this.decode(bytes) };
    this.keys.set(part, key);
    decoded.set(key, found);
    return found.raster;
  }

  private async decode(bytes: Buffer): Promise<Raster | undefined> {
    try {
      return isRaster(formatOf(bytes)) ? await decode(bytes, DETAIL, this.limits.picturePixels) : undefined;
    } catch (error) {
      if (error instanceof UnreadablePicture) return undefined;
      throw error;
    }
  }
}
