// A picture that recurs, or that stood in for a background, may be the old brand's. It stays, and is named once.
import { digestOf, relatedById } from '../../../lib/authoring/related.js';
import { finding } from '../../../lib/findings/finding.js';
import type { About, OfficeFile, PartInfo } from '../../../lib/index.js';
import { identityOf } from '../../../lib/office/drawing/about-shape.js';
import { formatOf } from '../../../lib/pictures/formats.js';
import { hashOf, savedNameOf } from '../../../lib/pictures/picture.js';
import { pictureIdsIn, type Item } from '../slide/items.js';
import { fillsSlide, isCover, type Content, type OldSlide } from './content.js';
import { hasAction } from './furniture.js';
import { isOnMost } from './recurring.js';
import type { SlidePlan } from './slide-plan.js';

interface Sightings {
  readonly picture: PartInfo;
  readonly about: About;
  /** Of the first slide that shows it. */
  readonly plan: SlidePlan;
  readonly number: number;
  slides: number;
  backdrops: number;
  isOnCover: boolean;
}

/** Of the slide's width. */
const BANNER = 0.95;

export class KeptPictures {
  private readonly found = new Map<string, Sightings>();
  private slides = 0;

  constructor(private readonly file: OfficeFile) {}

  note(slide: PartInfo, number: number, content: Content, old: OldSlide, plan: SlidePlan): void {
    const { file, found } = this;
    const seen = new Set<string>();
    this.slides++;
    for (const item of [...content.free, ...content.furniture.flat()].filter(mayBeArtwork)) {
      for (const id of item.shown.flatMap(({ element }) => pictureIdsIn(element).slice(0, 1))) {
        const picture = relatedById(file, slide, id);
        const digest = picture && digestOf(file, picture);
        if (!picture || !digest || seen.has(digest)) continue;
        seen.add(digest);
        const known = found.get(digest) ?? { number: Infinity, slides: 0, backdrops: 0, isOnCover: false };
        const sightings =
          'plan' in known && known.number < number
            ? known
            : { ...known, picture, about: identityOf(item.element), plan, number };
        sightings.slides++;
        sightings.backdrops += Number(fillsSlide(item, old.bounds));
        sightings.isOnCover ||= isCover(old, content.title) && spansSlide(item, old);
        found.set(digest, sightings);
      }
    }
  }

  warn(): void {
    for (const { picture, about, plan, slides, backdrops, isOnCover } of this.found.values()) {
      const bytes =
        isOnCover || backdrops > 1 || isOnMost(slides, this.slides) ? this.file.bytesOf(picture) : undefined;
      if (!bytes) continue;
      const savedAs = savedNameOf(hashOf(bytes), formatOf(bytes));
      plan.warnings.push({
        finding: finding('picture-kept/recurring', { slides, savedAs }),
        about,
        unlessGone: picture.name,
      });
    }
  }
}

export const spansSlide = ({ bounds }: Item, { bounds: slide }: OldSlide): boolean =>
  bounds.right - bounds.left > BANNER * slide.right || bounds.bottom - bounds.top > BANNER * slide.bottom;

/** Not a button, the icon of a sound or the preview of an object. */
const mayBeArtwork = (item: Item): boolean =>
  !hasAction(item) && item.leaves.every(({ element }) => element.name !== 'p:graphicFrame');
