// Groups the pictures of a batch by their fingerprints. It sees one file at a time, on one thread.
import { LRUCache } from 'lru-cache';
import type { OfficeFile, Part } from '../../lib/index.js';
import { isTemplatePart, partsWithPictures, type PictureUse } from '../../lib/office/pictures/uses.js';
import { isCopy, roughDifferenceOf } from '../../lib/pictures/compare.js';
import type { PictureFingerprint } from '../../lib/pictures/fingerprint.js';
import { isRaster } from '../../lib/pictures/formats.js';
import { keyOfPart, Picture } from '../../lib/pictures/picture.js';
import { WHOLE } from '../../lib/pictures/raster.js';
import { isLost, type Damage } from './damaged-pictures.js';
import { decoded, type Copy, type Seen } from './picture-copy.js';
import { placeOf } from './tallies.js';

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
/** Photographs and screenshots are all roughly alike, so only these are compared in full. */
const NEAREST = { count: 2, difference: 0.2 };
/** Pictures that are decoded at once. */
const AT_ONCE = 2;

/** `viewKey` stands for its bytes and the part that shows. */
type View = Seen & { readonly viewKey: string };

export class PictureCatalog {
  /** Whoever runs the catalog adds each file's name once it has been read. */
  readonly files: string[] = [];
  readonly groups = new Map<string, Group>();
  /** By hash, so that no copy is decoded again to learn it. */
  private readonly damaged = new Set<string>();
  private readonly byBytes = new Map<string, Group>();
  private readonly fingerprints = new LRUCache<string, PictureFingerprint>({
    maxSize: MOST_FINGERPRINT_BYTES,
    sizeCalculation: (fingerprint) =>
      fingerprint.cells.byteLength + (fingerprint.inner?.cells.byteLength ?? 0),
  });

  /** Gives the pictures that are damaged, each with a part that has it. */
  async add(file: OfficeFile): Promise<Damage[]> {
    const damage: Damage[] = [];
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
      for (const [index, { use, parts }] of some.entries()) {
        const found = seen[index];
        if (found) this.note(this.groupFor(found), parts, hasCover);
        if (found ? this.damaged.has(found.copy.hash) : isLost(file, use.picture)) {
          damage.push(...parts.map(([holder]) => ({ holder, picture: use.picture })));
        }
      }
    }
    return damage;
  }

  private async see(file: OfficeFile, { picture: part, shown }: PictureUse): Promise<View | undefined> {
    const bytes = file.bytesOf(part);
    const picture = bytes && new Picture(bytes, file.limits.picturePixels);
    if (!picture?.format) return undefined;
    const { hash, format } = picture;
    const copy: Copy = { hash, part: part.name, crop: WHOLE, format, size: undefined, quality: 0 };
    const viewKey = `${hash} ${keyOfPart(shown)}`;
    const needsDecoding = !this.byBytes.has(viewKey) && isRaster(format);
    const seen = needsDecoding ? await decoded(picture, copy, shown) : { copy };
    if (seen.isDamaged) this.damaged.add(hash);
    return { viewKey, ...seen };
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
