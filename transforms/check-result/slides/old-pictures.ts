// Pictures that stay on a slide after a change of template, and may be the old logo or artwork.
import { digestOf, picturesOf } from '../../../lib/authoring/related.js';
import { finding } from '../../../lib/findings/finding.js';
import type { PackageReader } from '../../../lib/index.js';
import { centreOf, sideByThirds, sizeOf } from '../../../lib/office/drawing/geometry.js';
import { isTemplate } from '../../../lib/office/drawing/shapes.js';
import {
  fillsSlide,
  isOnMost,
  isOnRim,
  LEAST_SLIDES,
  spansSlide,
} from '../../../lib/office/slide/furniture.js';
import { formatOf } from '../../../lib/pictures/formats.js';
import { hashOf, savedNameOf } from '../../../lib/pictures/picture.js';
import type { Described } from './fault.js';
import type { Scene } from './scene.js';
import type { Thing } from './thing.js';

/** A slide has no more logos than this, and they are on at least that share of the slides. */
const MOST_LOGOS = 3;
const LEAST_SHARE = 0.25;

const digestIn = ({ picture }: Scene['ground'], { rasters }: Scene): string | undefined =>
  picture && rasters.digestOf(picture);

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
    for (const part of file.parts.filter((each) => each.kind === 'slides' || isTemplate(each))) {
      this.slideCount += Number(part.kind === 'slides');
      for (const digest of new Set(picturesOf(file, part).map((picture) => digestOf(file, picture)))) {
        if (part.kind === 'slides') this.slides.set(digest, (this.slides.get(digest) ?? 0) + 1);
        else this.onTemplates.add(digest);
      }
    }
  }

  /** How many of its slides had the picture of a thing. */
  slidesWith(thing: Thing, scene: Scene): number {
    return this.slides.get(digestIn(thing, scene) ?? '') ?? 0;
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
}
