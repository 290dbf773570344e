import type { Package } from './package.js';
import type { PartKind } from './part-kinds.js';
import type { PartInfo } from './part.js';

/** What a slide can point to without owning it. */
const SHARED: ReadonlySet<PartKind | undefined> = new Set([
  'slides',
  'layouts',
  'masters',
  'notes-masters',
  'handouts',
  'presentation',
] as const);

/** Which slide a part belongs to. Each table is read when first needed. */
export class SlideIndex {
  private order: Map<PartInfo, number> | undefined;
  private readonly owners = new Map<PartInfo, PartInfo>();
  private unclaimed: Iterator<PartInfo, undefined> | undefined;

  constructor(private readonly contents: Package) {}

  /** The slide's number in presentation order; for notes, a chart or a diagram, that of its slide. */
  numberOf(part: PartInfo): number | undefined {
    const slide = part.kind === 'slides' ? part : this.ownerOf(part);
    return slide && this.slides().get(slide);
  }

  ownerOf(part: PartInfo): PartInfo | undefined {
    if (SHARED.has(part.kind)) return undefined;
    // Only as far as needed, as each slide costs a read of its relationships.
    this.unclaimed ??= this.slides().keys();
    while (!this.owners.has(part)) {
      const slide = this.unclaimed.next().value;
      if (!slide) break;
      this.claim(slide, slide);
    }
    return this.owners.get(part);
  }

  slides(): ReadonlyMap<PartInfo, number> {
    if (this.order) return this.order;
    const order = (this.order = new Map<PartInfo, number>());
    const { main } = this.contents;
    if (main.kind !== 'presentation') return order;
    const targets = new Map(this.contents.relationships(main.name).map(({ id, target }) => [id, target]));
    let number = 0;
    this.contents.lookUp(main, {
      'p:sldId': (element) => {
        const slide = targets.get(element.get('r:id') ?? '');
        number++;
        if (slide) order.set(slide, number);
      },
    });
    return order;
  }

  private claim(slide: PartInfo, from: PartInfo): void {
    for (const { target } of this.contents.relationships(from.name)) {
      if (target.kind === undefined || SHARED.has(target.kind) || this.owners.has(target)) continue;
      this.owners.set(target, slide);
      this.claim(slide, target);
    }
  }
}
