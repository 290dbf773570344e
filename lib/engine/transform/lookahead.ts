import { BoxReader } from '../../office/slide/box-reader.js';
import type { DescribedBox } from '../../office/slide/slide-box.js';
import type { PartKind } from '../package/part-kinds.js';
import type { PartInfo } from '../package/part.js';
import type { DescribeBox, Part, Visitor } from './definition.js';
import type { PackageView } from './package-view.js';

const WITH_BOXES: readonly (PartKind | undefined)[] = ['slides', 'layouts', 'masters'];

/**
 * Lets one transform read the parts of one file before they are rewritten. Each reading is a pass of its own, from the
 * input, and its edits and reports are dropped. Bare XML has nothing to read.
 */
export class Lookahead {
  private readonly readers = new WeakMap<DescribeBox<unknown>, BoxReader<unknown>>();

  constructor(
    private readonly view: PackageView | undefined,
    /** Streams a part through the transforms before this one, and then past the handlers. */
    readonly read: (part: PartInfo, visit: (part: Part) => Visitor) => void,
  ) {}

  boxes<Data>(part: PartInfo, describe: DescribeBox<Data>): DescribedBox<Data>[] {
    const { view } = this;
    const slide = part.kind === 'diagrams' ? view?.slides.ownerOf(part) : part;
    if (!view || !slide || !WITH_BOXES.includes(slide.kind)) return [];
    const reader = this.readers.get(describe) ?? new BoxReader(view, this.read, describe);
    this.readers.set(describe, reader);
    return reader.boxesOf(slide) as DescribedBox<Data>[];
  }
}
