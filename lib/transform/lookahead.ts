import type { OfficePackage, PartInfo } from '../package/office-package.js';
import type { PartKind } from '../package/part-kinds.js';
import type { SlideIndex } from '../package/slide-index.js';
import { BoxReader } from '../slide/box-reader.js';
import type { DescribedBox } from '../slide/slide-box.js';
import type { DescribeBox, Part, Visitor } from './definition.js';

const WITH_BOXES: readonly (PartKind | undefined)[] = ['slides', 'layouts', 'masters'];

/** Lets one transform read the parts of one file before they are rewritten. Bare XML has nothing to read. */
export class Lookahead {
  private readonly readers = new WeakMap<DescribeBox<unknown>, BoxReader<Part, unknown>>();

  constructor(
    private readonly contents: OfficePackage | undefined,
    private readonly slides: SlideIndex | undefined,
    /** Streams a part through the transforms before this one, and then past the handlers. */
    readonly read: (part: PartInfo, visit: (part: Part) => Visitor) => void,
  ) {}

  boxes<Data>(part: PartInfo, describe: DescribeBox<Data>): DescribedBox<Data>[] {
    const slide = part.kind === 'diagrams' ? this.slides?.ownerOf(part) : part;
    if (!this.contents || !this.slides || !slide || !WITH_BOXES.includes(slide.kind)) return [];
    const reader =
      this.readers.get(describe) ?? new BoxReader(this.contents, this.slides, this.read, describe);
    this.readers.set(describe, reader);
    return reader.boxesOf(slide) as DescribedBox<Data>[];
  }
}
