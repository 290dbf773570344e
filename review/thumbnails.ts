// Small copies of the pictures that a run found, replaced or left, for the page.
import { readFile } from 'node:fs/promises';
import {
  DeckpipeError,
  rewrite,
  type FileResult,
  type Limits,
  type TransformDefinition,
} from '../lib/index.js';
import { resolveLimits } from '../lib/limits.js';
import { toPng, UnreadablePicture } from '../lib/pictures/codecs.js';
import { reader } from '../transforms/inspect/index.js';
import { labelsOf, type PictureRule } from '../transforms/replace-pictures/index.js';

export interface RuleThumbnails {
  readonly label: string;
  readonly old: Buffer | undefined;
  readonly now: Buffer | undefined;
  readonly removes: boolean;
}

export interface NearMiss {
  readonly file: string;
  readonly part: string;
  /** Where that file can be read. */
  readonly path: string;
  files: number;
  places: number;
  image?: Buffer | undefined;
}

/** Large enough for a saved thumbnail to serve as a rule's old picture. */
const SIDE = 400;
export const MOST_THUMBNAILS = 60;

export class Thumbnails {
  /** Of an inspection, by the name of the group. */
  readonly found = new Map<string, Buffer | undefined>();
  readonly rules: RuleThumbnails[] = [];
  /** By the hash of the picture. */
  readonly nearMisses = new Map<string, NearMiss>();
  private readonly limits: Limits;

  constructor(limits: Partial<Limits> | undefined) {
    this.limits = resolveLimits(limits);
  }

  async addFound(name: string, bytes: Buffer): Promise<void> {
    this.found.set(name, await this.thumbnailOf(bytes));
  }

  noteNearMisses({ input, details }: FileResult, path: string): void {
    for (const [key, places] of Object.entries(details.replacePictures?.nearMisses ?? {})) {
      const [hash, part] = [key.slice(0, key.indexOf(' ')), key.slice(key.indexOf(' ') + 1)];
      const miss = this.nearMisses.get(hash) ?? { file: input, part, path, files: 0, places: 0 };
      this.nearMisses.set(hash, Object.assign(miss, { files: miss.files + 1, places: miss.places + places }));
    }
  }

  /** The most widespread first. */
  get shownNearMisses(): NearMiss[] {
    return [...this.nearMisses.values()]
      .sort((one, other) => other.files - one.files)
      .slice(0, MOST_THUMBNAILS);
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
    for (const miss of this.shownNearMisses) {
      const fetcher = reader(async (file) => {
        const part = file.parts.find(({ name }) => name === miss.part);
        miss.image = await this.thumbnailOf((part && file.bytesOf(part)) ?? '');
      });
      await rewrite(miss.path, null, [fetcher], { limits: this.limits, dropSignature: true }).catch(
        unlessExpected,
      );
    }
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
