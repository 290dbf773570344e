// Groups the pictures of a batch by their fingerprints. It sees one file at a time, on one thread.
import { LRUCache } from 'lru-cache';
import type { OfficeFile, Part } from '../../lib/index.js';
import type { Bounds } from '../../lib/office/drawing/geometry.js';
import { isTemplatePart, partsWithPictures, type PictureUse } from '../../lib/office/pictures/uses.js';
import { UnreadablePicture } from '../../lib/pictures/codecs.js';
import { isCopy, roughDifferenceOf } from '../../lib/pictures/compare.js';
import { fingerprintOf, type PictureFingerprint } from '../../lib/pictures/fingerprint.js';
import { isRaster } from '../../lib/pictures/formats.js';
import { hashOf, isWhole, keyOfPart, Picture } from '../../lib/pictures/picture.js';
import { areaOf, sizeOf, WHOLE, type Size } from '../../lib/pictures/raster.js';
import { placeOf } from './tallies.js';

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

export interface Sighting {
  count: number;
  readonly slides: Set<number>;
  readonly places: Set<string>;
}

export interface Group {
  readonly key: string;
  /** `file` is an index into the catalog's `files`, like the keys of `sightings`. */
  best: Copy & { readonly file: number };
  copies: number;
  isOnTemplate: boolean;
  /** On the first of several slides. */
  isOnCover: boolean;
  readonly sightings: Map<number, Sighting>;
}

/** About 500 fingerprints. A logo comes up often, and so stays among them. */
const MOST_FINGERPRINT_BYTES = 48 * 2 ** 20;
/** A crop that leaves less than this share of a cut-out shows another picture, such as a logo's symbol. */
const MOST_CROPPED = 0.7;
/** Photographs and screenshots are all roughly alike, so only these are compared in full. */
const NEAREST = { count: 2, difference: 0.2 };
/** Pictures that are decoded at once. */
const AT_ONCE = 2;

interface Seen {
  readonly copy: Copy;
  readonly fingerprint?: PictureFingerprint | undefined;
}

/** `viewKey` stands for its bytes and the part that shows. */
type View = Seen & { readonly viewKey: string };

export class PictureCatalog {
  /** Whoever runs the catalog adds each file's name once it has been read. */
  readonly files: string[] = [];
  readonly groups = new Map<string, Group>();
  private readonly byBytes = new Map<string, Group>();
  private readonly fingerprints = new LRUCache<string, PictureFingerprint>({
    maxSize: MOST_FINGERPRINT_BYTES,
    sizeCalculation: (fingerprint) =>
      fingerprint.cells.byteLength + (fingerprint.inner?.cells.byteLength ?? 0),
  });

  async add(file: OfficeFile): Promise<void> {
    const byPicture = new Map<string, { use: PictureUse; parts: [Part, number][] }>();
    for await (const { part, uses } of partsWithPictures(file)) {
      for (const use of uses.filter(({ isPreview }) => !isPreview)) {
        const key = `${use.picture.name} ${keyOfPart(use.shown)}`;
        const entry = byPicture.get(key) ?? { use, parts: [] };
        byPicture.set(key, entry);
        entry.parts.push([part, use.count]);
      }
    }
    const hasCover = file.parts.filter(({ kind }) => kind === 'slides').length > 1;
    const entries = [...byPicture.values()];
    for (let start = 0; start < entries.length; start += AT_ONCE) {
      const some = entries.slice(start, start + AT_ONCE);
      const seen = await Promise.all(some.map(({ use }) => this.see(file, use)));
      for (const [index, { parts }] of some.entries()) {
        const found = seen[index];
        if (found) this.note(this.groupFor(found), parts, hasCover);
      }
    }
  }

  private async see(file: OfficeFile, { picture: part, shown }: PictureUse): Promise<View | undefined> {
    const bytes = file.bytesOf(part);
    const picture = bytes && new Picture(bytes, file.limits.picturePixels);
    if (!picture?.format) return undefined;
    const { hash, format } = picture;
    const copy: Copy = { hash, part: part.name, crop: WHOLE, format, size: undefined, quality: 0 };
    const viewKey = `${hash} ${keyOfPart(shown)}`;
    const needsDecoding = !this.byBytes.has(viewKey) && isRaster(format);
    return { viewKey, ...(needsDecoding ? await decoded(picture, copy, shown) : { copy }) };
  }

  private groupFor({ copy, fingerprint, viewKey }: View): Group {
    const known = this.byBytes.get(viewKey) ?? this.byBytes.get(copy.hash);
    const group = known ?? (fingerprint && this.groupLike(fingerprint)) ?? this.newGroup(copy, fingerprint);
    const file = this.files.length;
    if (!known) group.copies++;
    if (copy.quality > group.best.quality && fingerprint) {
      group.best = { ...copy, file };
      this.fingerprints.set(group.key, fingerprint);
    }
    this.fingerprints.get(group.key);
    this.byBytes.set(viewKey, group);
    if (!known) this.byBytes.set(copy.hash, group);
    return group;
  }

  private groupLike(fingerprint: PictureFingerprint): Group | undefined {
    const nearest = [...(this.fingerprints.rentries() as Iterable<[string, PictureFingerprint]>)]
      .map(([key, other]) => ({ key, other, difference: roughDifferenceOf(other, fingerprint) }))
      .filter(({ difference }) => difference < NEAREST.difference)
      .sort((one, other) => one.difference - other.difference)
      .slice(0, NEAREST.count);
    return this.groups.get(nearest.find(({ other }) => isCopy(other, fingerprint))?.key ?? '');
  }

  private newGroup(copy: Copy, fingerprint: PictureFingerprint | undefined): Group {
    const best = { ...copy, file: this.files.length };
    const group: Group = {
      key: copy.hash,
      best,
      copies: 0,
      isOnTemplate: false,
      isOnCover: false,
      sightings: new Map(),
    };
    this.groups.set(group.key, group);
    if (fingerprint) this.fingerprints.set(group.key, fingerprint);
    return group;
  }

  private note(group: Group, parts: readonly [Part, number][], hasCover: boolean): void {
    const sighting = group.sightings.get(this.files.length) ?? {
      count: 0,
      slides: new Set(),
      places: new Set(),
    };
    group.sightings.set(this.files.length, sighting);
    for (const [part, count] of parts) {
      sighting.count += count;
      group.isOnTemplate ||= isTemplatePart(part);
      group.isOnCover ||= hasCover && part.kind === 'slides' && part.slide === 1;
      if (part.kind === 'slides' && part.slide !== undefined) sighting.slides.add(part.slide);
      else sighting.places.add(part.kind === 'vml' ? 'headers' : placeOf(part));
    }
  }
}

async function decoded(picture: Picture, bare: Copy, shown: Bounds): Promise<Seen> {
  const raster = await picture.decode().catch((error: unknown) => {
    if (!(error instanceof UnreadablePicture)) throw error;
  });
  if (!raster) return { copy: bare };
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
