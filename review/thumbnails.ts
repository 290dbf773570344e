// Small copies of the pictures that a run found, replaced, removed or left, for the page.
import { reader } from '../lib/authoring/reader.js';
import type { Counted, PictureRecord } from '../lib/findings/records.js';
import {
  DeckpipeError,
  rewrite,
  type FileResult,
  type Limits,
  type TransformDefinition,
} from '../lib/index.js';
import { resolveLimits } from '../lib/limits.js';
import { toPng, UnreadablePicture } from '../lib/pictures/codecs.js';
import { labelsOf, type PictureRule } from '../transforms/replace-pictures/index.js';
import { readFile } from 'node:fs/promises';

export interface RuleThumbnails {
  readonly label: string;
  readonly old: Buffer | undefined;
  readonly now: Buffer | undefined;
  readonly removes: boolean;
}

/** A picture that lies in some of the run's inputs. */
export interface Sighting {
  /** The first of them. */
  readonly file: string;
  files: number;
  places: number;
  image?: Buffer | undefined;
}

/** Large enough for a saved thumbnail to serve as a rule's old picture. */
const SIDE = 400;
export const MOST_THUMBNAILS = 60;

/** Of each sort. Later pictures are counted, and have no preview. */
const MOST_FETCHED = 400;

/** By a key for the picture's bytes. */
class Sightings extends Map<string, Sighting> {
  /** The most widespread first, and last those that no page showed. */
  get shown(): Sighting[] {
    return [...this.values()]
      .sort((one, other) => Math.sign(other.places) - Math.sign(one.places) || other.files - one.files)
      .slice(0, MOST_THUMBNAILS);
  }
}

export class Thumbnails {
  /** Of an inspection, by the name of the group. */
  readonly found = new Map<string, Buffer | undefined>();
  readonly rules: RuleThumbnails[] = [];
  readonly nearMisses = new Sightings();
  /** By a move to a template. */
  readonly removed = new Sightings();
  /** Settles once no input is being read. */
  fetched: Promise<unknown> = Promise.resolve();
  private readonly limits: Limits;

  constructor(limits: Partial<Limits> | undefined) {
    this.limits = resolveLimits(limits);
  }

  async addFound(name: string, bytes: Buffer): Promise<void> {
    this.found.set(name, await this.thumbnailOf(bytes));
  }

  /** `path` is where the input can be read, until `fetched` settles. */
  noteFile({ input, records }: FileResult, path: string): void {
    const wanted = new Map<Sighting, string>();
    function note(all: Sightings, { digest, part, count }: Counted<PictureRecord>[number]): void {
      const sighting = all.get(digest) ?? { file: input, files: 0, places: 0 };
      if (!all.has(digest) && all.size < MOST_FETCHED) wanted.set(sighting, part);
      all.set(digest, sighting);
      sighting.files++;
      sighting.places += count;
    }
    for (const picture of records.replacePictures?.nearMisses ?? []) note(this.nearMisses, picture);
    for (const picture of records.applyTemplate?.removedPictures ?? []) note(this.removed, picture);
    if (wanted.size > 0) this.fetched = this.fetched.then(() => this.fetch(path, wanted));
  }

  /** Call it once the run has ended. */
  async addRulesOf(transforms: readonly TransformDefinition[]): Promise<void> {
    for (const { origin } of transforms.filter(({ name }) => name === 'replacePictures')) {
      const rules = (origin?.args[0] ?? []) as readonly PictureRule[];
      const labels = labelsOf(rules);
      for (const [index, { from, to }] of rules.entries()) {
        const [old, now] = [await this.thumbnailOf(from), await this.thumbnailOf(to)];
        this.rules.push({ label: labels[index] ?? '', old, now, removes: to === '' });
      }
    }
    await this.fetched;
  }

  private async fetch(path: string, wanted: ReadonlyMap<Sighting, string>): Promise<void> {
    const fetcher = reader('readPictures', async (file) => {
      for (const [sighting, name] of wanted) {
        const part = file.parts.find((each) => each.name === name);
        sighting.image = await this.thumbnailOf((part && file.bytesOf(part)) ?? '');
      }
    });
    await rewrite(path, null, [fetcher], { limits: this.limits, dropSignature: true, jobs: 1 }).catch(
      unlessExpected,
    );
  }

  private async thumbnailOf(source: string | Uint8Array): Promise<Buffer | undefined> {
    const bytes =
      typeof source === 'string' ? await readFile(source).catch(() => undefined) : Buffer.from(source);
    return bytes && toPng(bytes, SIDE, this.limits.picturePixels).catch(unlessExpected);
  }
}

/** A picture that cannot be shown is no reason to lose the page. */
function unlessExpected(error: unknown): undefined {
  if (error instanceof UnreadablePicture || error instanceof DeckpipeError) return undefined;
  throw error;
}
