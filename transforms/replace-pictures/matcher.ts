// Says which rule, if any, a picture falls under. One matcher serves all the files of a thread.
import { LRUCache } from 'lru-cache';
import type { Bounds } from '../../lib/office/drawing/geometry.js';
import { UnreadablePicture, type DecodedRaster } from '../../lib/pictures/codecs.js';
import { differenceOf, NEAR_MISS } from '../../lib/pictures/compare.js';
import { fingerprintOf, type PictureFingerprint } from '../../lib/pictures/fingerprint.js';
import { isRaster } from '../../lib/pictures/formats.js';
import {
  inverseOf,
  orientedPart,
  orientedRaster,
  UPRIGHT,
  type Orientation,
} from '../../lib/pictures/orientation.js';
import { isWhole, keyOfPart, type Picture } from '../../lib/pictures/picture.js';
import { WHOLE, type Size } from '../../lib/pictures/raster.js';
import { resembles } from '../../lib/pictures/resemblance.js';
import { isTooBusy } from '../../lib/pictures/top-band.js';
import type { LoadedRule } from './load-rules.js';

export interface Match {
  readonly kind: 'copy';
  readonly rule: LoadedRule;
  /** Where the ink that shows lies, in fractions of the picture. */
  readonly ink: Bounds;
  /** In pixels. Unknown for a picture that was matched by its bytes alone. */
  readonly size: Size | undefined;
  /** What shows the stored picture upright. `ink` and `size` are those of it as it is stored. */
  readonly orientation: Orientation;
}

export type Verdict =
  | Match
  | { readonly kind: 'near-miss'; readonly rule: LoadedRule; readonly hash: string }
  | { readonly kind: 'unread'; readonly reason: string }
  /** A `vector` picture is another one by its bytes, and its fingerprint is not known. */
  | { readonly kind: 'new' | 'other' | 'vector' };

/** The group that the report counts it in. */
export const outcomeOf = ({ rule }: Match): string => (rule.replacement ? 'replaced' : 'removed');

interface Closest {
  /** What a fingerprint is a copy of. */
  readonly found?: LoadedRule | 'new' | undefined;
  /** A rule whose old picture it is a copy of, or nearly. */
  readonly near?: LoadedRule | undefined;
}

const OTHER: Verdict = { kind: 'other' };
const NEW: Verdict = { kind: 'new' };
/** For a smaller file, a look at the top rows costs about as much as decoding them all. */
const LEAST_BYTES_FOR_BAND = 60_000;
const CLEARLY_CLOSER = 0.1;
const MOST_VERDICTS = 100_000;
const MOST_RASTER_BYTES = 4 * 2 ** 20;

export class Matcher {
  private readonly verdicts = new LRUCache<string, Verdict>({ max: MOST_VERDICTS });
  /** A logo, or any picture that is cropped once, may come again with another crop. */
  private readonly rasters = new LRUCache<string, DecodedRaster>({
    maxSize: MOST_RASTER_BYTES,
    sizeCalculation: ({ data }) => data.length,
  });
  private readonly newHashes: ReadonlySet<string | undefined>;
  private readonly newFingerprints: readonly PictureFingerprint[];
  /** The ways in which a copy with no EXIF data may be stored. */
  private readonly orientations: ReadonlySet<Orientation>;

  constructor(readonly rules: readonly LoadedRule[]) {
    const replacements = [...new Set(rules.flatMap(({ replacement }) => replacement ?? []))];
    this.newHashes = new Set(replacements.flatMap(({ hash, stored }) => [hash, stored.hash]));
    this.newFingerprints = replacements.flatMap(({ fingerprint }) => fingerprint ?? []);
    this.orientations = new Set([UPRIGHT, ...rules.map(({ old }) => old.orientation)]);
  }

  /** `svgHash` is that of the SVG which the picture is the fallback of. */
  async judge(picture: Picture, shown: Bounds, svgHash?: string): Promise<Verdict> {
    if (this.newHashes.has(picture.hash) || this.newHashes.has(svgHash)) return NEW;
    const key = `${picture.hash} ${svgHash ?? ''} ${keyOfPart(shown)}`;
    const verdict = this.verdicts.get(key) ?? (await this.judgeAnew(picture, shown, svgHash));
    this.verdicts.set(key, verdict);
    return verdict;
  }

  private async judgeAnew(picture: Picture, shown: Bounds, svgHash: string | undefined): Promise<Verdict> {
    const rule = this.rules.find(({ old }) => old.hash === picture.hash || old.hash === svgHash);
    const ink = rule?.old.fingerprint?.extent ?? WHOLE;
    const byBytes = rule && ({ kind: 'copy', rule, ink, size: undefined, orientation: UPRIGHT } as const);
    try {
      return (await this.judgeByFingerprint(picture, shown, rule)) ?? byBytes ?? OTHER;
    } catch (error) {
      if (!(error instanceof UnreadablePicture)) throw error;
      return byBytes ?? { kind: 'unread', reason: error.message };
    }
  }

  private async judgeByFingerprint(
    picture: Picture,
    shown: Bounds,
    ofBytes?: LoadedRule,
  ): Promise<Verdict | undefined> {
    if (!this.rules.some(({ old }) => old.fingerprint)) return undefined;
    if (!isRaster(picture.format)) return undefined;
    const isCropped = !isWhole(shown);
    if (!ofBytes && !isCropped && (await this.isRuledOutByTop(picture))) return undefined;
    const raster = this.rasters.get(picture.hash) ?? (await picture.decode());
    if (isCropped) this.rasters.set(picture.hash, raster);
    let near: LoadedRule | undefined;
    for (const tried of new Set([raster.orientation, ...this.orientations])) {
      const upright = orientedRaster(raster, tried);
      const visible = fingerprintOf(upright, orientedPart(shown, tried));
      const inView = isCropped || !ofBytes ? this.closestTo(visible) : {};
      // A rule for the part that a crop shows wins over one for the whole picture.
      const found =
        inView.found ?? ofBytes ?? (isCropped ? this.closestTo(fingerprintOf(upright)).found : undefined);
      if (found) this.rasters.set(picture.hash, raster);
      if (found === 'new') return NEW;
      if (found) {
        const ink = visible ? orientedPart(visible.extent, inverseOf(tried)) : shown;
        const orientation = tried === UPRIGHT ? raster.orientation : tried;
        return { kind: 'copy', rule: found, ink, size: raster.stored, orientation };
      }
      near ??=
        inView.near ??
        (visible && this.rules.find(({ old }) => old.fingerprint && resembles(old.fingerprint, visible)));
    }
    return near && { kind: 'near-miss', rule: near, hash: picture.hash };
  }

  private async isRuledOutByTop(picture: Picture): Promise<boolean> {
    if (picture.bytes.length < LEAST_BYTES_FOR_BAND || this.orientations.size > 1) return false;
    const band = await picture.topBand();
    return (
      band !== undefined && this.rules.every(({ old }) => !old.busyness || isTooBusy(band, old.busyness))
    );
  }

  /** Office may store a new picture anew, so a copy of one is known by its fingerprint too. */
  private closestTo(fingerprint: PictureFingerprint | undefined): Closest {
    let closest: Closest & { difference: number } = { difference: 1 };
    let near: LoadedRule | undefined;
    const consider = (found: LoadedRule | 'new', other: PictureFingerprint | undefined): void => {
      const difference = fingerprint && other ? differenceOf(other, fingerprint) : Infinity;
      if (difference < closest.difference) closest = { found, difference };
      if (difference <= NEAR_MISS && found !== 'new') near ??= found;
    };
    for (const rule of this.rules) consider(rule, rule.old.fingerprint);
    // Where the two look the same, the new picture is a better copy of the old, and so is wanted.
    if (closest.found) closest.difference -= CLEARLY_CLOSER;
    for (const newFingerprint of this.newFingerprints) consider('new', newFingerprint);
    return { found: closest.found, near };
  }
}
