// Finds what was pasted onto most slides in place of a master: a logo, a bar, a line of small print.
import { relatedById } from '../../../lib/authoring/related.js';
import type { OfficeFile, PartInfo } from '../../../lib/index.js';
import { areaOf, centreOf, contains, sizeOf, type Bounds } from '../../../lib/office/drawing/geometry.js';
import { pictureIdsIn, type Item } from '../slide/items.js';

const LEAST_SLIDES = 3;
const LEAST_SHARE = 0.6;
/** In points. Pasted copies were sometimes nudged. */
const GRID = 6;
/** Artwork keeps to this share of the slide along its edges. */
const RIM = 0.2;
const LARGEST_LOGO = 0.08;

export class Recurring {
  private readonly counts = new Map<string, number>();
  private slides = 0;
  private logos: ReadonlySet<string> | undefined;

  constructor(
    private readonly file: OfficeFile,
    private readonly slide: Bounds,
  ) {}

  /** Show it a sample of the slides first. */
  add(part: PartInfo, items: readonly Item[]): void {
    this.slides++;
    for (const key of new Set(items.flatMap((item) => this.keyOf(part, item) ?? []))) {
      this.counts.set(key, (this.counts.get(key) ?? 0) + 1);
    }
  }

  has(part: PartInfo, item: Item): boolean {
    if (this.isCommon(this.keyOf(part, item))) return true;
    // A cover has the same logo in another place.
    this.logos ??= new Set(
      [...this.counts.keys()].filter((key) => this.isCommon(key)).map((key) => key.split('\n')[0] ?? ''),
    );
    const picture = item.element.name === 'p:pic' ? this.pictureOf(part, item) : '';
    return (
      picture !== '' && this.logos.has(picture) && areaOf(item.bounds) < LARGEST_LOGO * areaOf(this.slide)
    );
  }

  private isCommon(key: string | undefined): boolean {
    return (this.counts.get(key ?? '') ?? 0) >= Math.max(LEAST_SLIDES, LEAST_SHARE * this.slides);
  }

  private keyOf(part: PartInfo, item: Item): string | undefined {
    if (
      (item.type !== undefined && item.element.name !== 'p:pic') ||
      item.element.name === 'p:graphicFrame' ||
      !this.liesLikeArtwork(item.bounds)
    ) {
      return undefined;
    }
    const { left, top, right, bottom } = item.bounds;
    const place = [left, top, right, bottom].map((side) => Math.round(side / GRID)).join();
    return [
      this.pictureOf(part, item),
      item.element.name,
      place,
      item.element.text.replace(/[\d\s]/g, ''),
    ].join('\n');
  }

  private pictureOf(part: PartInfo, { element }: Item): string {
    const [id] = pictureIdsIn(element);
    return relatedById(this.file, part, id)?.name ?? '';
  }

  private liesLikeArtwork(bounds: Bounds): boolean {
    const { right: width, bottom: height } = this.slide;
    const { x, y } = centreOf(bounds);
    const middle = {
      left: (RIM / 2) * width,
      top: RIM * height,
      right: (1 - RIM / 2) * width,
      bottom: (1 - RIM) * height,
    };
    const isRule = sizeOf(bounds).height < GRID && sizeOf(bounds).width > width / 2;
    const isOnRim = !contains(middle, { left: x, top: y, right: x, bottom: y });
    return isRule || isOnRim || areaOf(bounds) > 0.9 * areaOf(this.slide);
  }
}
