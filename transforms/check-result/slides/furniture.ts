// What a change of template can leave or lose: the old logo, a second logo, the slide number and the footer.
import { digestOf, picturesOf } from '../../../lib/authoring/related.js';
import { finding } from '../../../lib/findings/finding.js';
import type { PackageReader } from '../../../lib/index.js';
import { textOf } from '../../../lib/office/drawing/about-shape.js';
import { areaOf, centreOf, clipped, sideByThirds, sizeOf } from '../../../lib/office/drawing/geometry.js';
import { isSlideNumber } from '../../../lib/office/drawing/layout/measure-text.js';
import {
  fillsSlide,
  isOnMost,
  isOnRim,
  LEAST_SLIDES,
  spansSlide,
} from '../../../lib/office/slide/furniture.js';
import { isCopy } from '../../../lib/pictures/compare.js';
import { fingerprintOf, type PictureFingerprint } from '../../../lib/pictures/fingerprint.js';
import { formatOf } from '../../../lib/pictures/formats.js';
import { hashOf, savedNameOf } from '../../../lib/pictures/picture.js';
import type { Raster } from '../../../lib/pictures/raster.js';
import { firstWords } from '../../../lib/wording/first-words.js';
import { describeOther } from './collisions.js';
import type { Described } from './fault.js';
import type { Scene } from './scene.js';
import type { Thing } from './thing.js';

/** The largest share of a slide that a logo takes. */
const LOGO_AREA = 0.2;
/** A slide has no more logos than this, and they are on at least that share of the slides. */
const MOST_LOGOS = 3;
const LEAST_SHARE = 0.25;

const shareOf = ({ bounds }: Thing, scene: Scene): number =>
  areaOf(clipped(bounds, scene.bounds)) / areaOf(scene.bounds);
const digestIn = ({ picture }: Scene['ground'], { rasters }: Scene): string | undefined =>
  picture && rasters.digestOf(picture);

const showsNumber = ({ all }: Scene): boolean =>
  all.some(({ hasText, element }) => hasText && element.descendants('a:fld').some(isSlideNumber));

export function lostFooters(now: Scene, old: Scene): Described[] {
  const lost: Described[] =
    showsNumber(old) && !showsNumber(now) ? [{ finding: finding('footer-lost/number'), about: {} }] : [];
  const footer = old.own.find(({ role }) => role === 'ftr');
  if (
    footer &&
    !now.twinOf(footer) &&
    !now.all.some(({ element }) => textOf(element) === textOf(footer.element))
  ) {
    lost.push({
      finding: finding('footer-lost/words', { words: firstWords(textOf(footer.element)) }),
      about: {},
    });
  }
  return lost;
}

/** One that is about square may as well be a tick or an icon, and is suspected only near a corner. */
function liesLikeLogo({ bounds }: Thing, { bounds: slide }: Scene): boolean {
  const { width, height } = sizeOf(bounds);
  const isAtSide = sideByThirds(centreOf(bounds).x, slide.right) !== 0.5;
  return isOnRim(bounds, slide) && (isAtSide || width > 2 * height);
}

/** New fonts, colours and logos leave a template the same one. */
const templateOf = ({ backdrop, inherited }: Scene): string =>
  JSON.stringify([
    backdrop.map(({ key }) => key),
    inherited.placeholders.map(({ type, index }) => [type, index]),
    inherited.layoutName,
  ]);

/** The pictures of a deck as it was. */
export class OldPictures {
  private readonly slides = new Map<string, number>();
  private readonly onTemplates = new Set<string>();
  private readonly savedNames = new Map<string, string>();
  private slideCount = 0;

  constructor(private readonly file: PackageReader) {
    for (const part of file.parts.filter(
      ({ kind }) => kind === 'slides' || kind === 'layouts' || kind === 'masters',
    )) {
      this.slideCount += Number(part.kind === 'slides');
      for (const digest of new Set(picturesOf(file, part).map((picture) => digestOf(file, picture)))) {
        if (part.kind === 'slides') this.slides.set(digest, (this.slides.get(digest) ?? 0) + 1);
        else this.onTemplates.add(digest);
      }
    }
  }

  /** Those of a slide that has a new template, and that lie and recur as a brand's artwork does. */
  leftOn(now: Scene, old: Scene): Described[] {
    if (templateOf(now) === templateOf(old)) return [];
    return now.own.flatMap((thing) => {
      const [digest, twin] = [digestIn(thing, now), old.twinOf(thing)];
      if (!thing.picture || !digest) return [];
      const wasBackground = digest === digestIn(old.ground, old) && this.isBackground(digest, old);
      if (!wasBackground && !(twin && digestIn(twin, old) === digest && this.isArtwork(twin, digest, old))) {
        return [];
      }
      const data = {
        slides: this.slides.get(digest) ?? 1,
        savedAs: this.savedNameOf(twin ?? old.ground, digest, old),
      };
      return { finding: finding('picture-kept/recurring', data), about: thing.about() };
    });
  }

  private isBackground(digest: string, { inherited }: Scene): boolean {
    return inherited.slideNumber === 1 || (this.slides.get(digest) ?? 0) > 1;
  }

  private isArtwork(thing: Thing, digest: string, scene: Scene): boolean {
    if (this.onTemplates.has(digest)) return true;
    if (fillsSlide(thing, scene.bounds)) return this.isBackground(digest, scene);
    if (scene.inherited.slideNumber === 1 && spansSlide(thing.bounds, scene.bounds)) return true;
    // An icon of a diagram recurs too, but among others. A button has a link.
    const slides = this.slides.get(digest) ?? 0;
    const isInDiagram =
      scene.own.filter(({ picture }) => picture).length > MOST_LOGOS && !isOnMost(slides, this.slideCount);
    const recurs = slides >= LEAST_SLIDES && slides >= LEAST_SHARE * this.slideCount;
    return recurs && liesLikeLogo(thing, scene) && !isInDiagram && !thing.shape.isLinked;
  }

  private savedNameOf({ picture }: Scene['ground'], digest: string, { rasters }: Scene): string {
    const part = picture && rasters.partOf(picture);
    const bytes = this.savedNames.has(digest) ? undefined : part && this.file.bytesOf(part);
    if (bytes) this.savedNames.set(digest, savedNameOf(hashOf(bytes), formatOf(bytes)));
    return this.savedNames.get(digest) ?? '';
  }

  /** A picture that the run put on a slide, or that recurs, and that the slide's template now shows too. */
  async doubledOn(now: Scene, old: Scene): Promise<Described[]> {
    const mayBeLogo = (thing: Thing): boolean => {
      const digest = digestIn(thing, now);
      return digest !== undefined && this.slides.get(digest) !== 1;
    };
    const doubled = await doubledLogo(now, now.own.filter(mayBeLogo));
    const twin = doubled && old.twinOf(doubled.thing);
    if (!doubled || (twin && (await doubledLogo(old, [twin])))) return [];
    return [
      {
        finding: finding('logo-twice/template'),
        about: { ...doubled.thing.about(), other: describeOther(doubled.other).about },
      },
    ];
  }
}

async function doubledLogo(
  scene: Scene,
  things: readonly Thing[],
): Promise<{ thing: Thing; other: Thing } | undefined> {
  for (const other of scene.backdrop.filter((each) => each.picture && shareOf(each, scene) < LOGO_AREA)) {
    for (const thing of things) {
      const [one, theirs] = [await fingerprintIn(thing, scene), await fingerprintIn(other, scene)];
      if (one && theirs && isCopy(one, theirs)) return { thing, other };
    }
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
