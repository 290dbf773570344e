import { DeckpipeError } from '../errors.js';
import type { ByteSource } from '../io/byte-source.js';
import { Rewriter } from '../xml/rewriter.js';
import { NameSearch } from '../xml/search.js';
import type { NamedVisitor } from '../xml/visitor.js';
import type { ZipEntry } from '../zip/entry.js';
import { inflateChunks, inflateWhole } from '../zip/inflate.js';
import { breathe } from './breathe.js';
import type { FirstHalf } from './first-half.js';
import type { Settings } from './options.js';

/** Up to this size a part is inflated and deflated in one call each; a larger one is streamed. */
const SMALL_PART = 2 ** 20;
/** Events of one batch die young, which is what keeps the garbage collector cheap. */
export const BATCH_BYTES = 64 * 1024;

export const isSmall = (entry: ZipEntry): boolean => Math.max(entry.size, entry.compressedSize) <= SMALL_PART;

/** One part's way through parser, visitors and serializer, with no stream between them. */
export class PartRewrite {
  private readonly rewriter: Rewriter;
  private bytes: Buffer | undefined;

  constructor(
    private readonly visitors: readonly NamedVisitor[],
    private readonly settings: Settings,
    private readonly firstHalf?: FirstHalf,
  ) {
    this.rewriter = new Rewriter(visitors, settings.limits);
  }

  get edited(): boolean {
    return this.rewriter.edited;
  }

  get rootName(): string | undefined {
    const name = this.firstHalf?.rootName ?? this.rewriter.rootName;
    return name && !/^\w+:/.test(name) && this.bytes && !new NameSearch(this.visitors).finds(this.bytes)
      ? undefined
      : name;
  }

  small(source: ByteSource, entry: ZipEntry): Buffer | undefined {
    const { firstHalf } = this;
    if (!firstHalf) return this.whole(inflateWhole(source, entry));
    const result = this.visitors.length > 0 ? this.rewriter.rewrite(firstHalf.bytes, true) : firstHalf.bytes;
    return result.equals(firstHalf.asRead) ? undefined : result;
  }

  whole(bytes: Buffer): Buffer | undefined {
    this.bytes = bytes;
    try {
      const result = this.rewriter.rewrite(bytes, true);
      return this.edited && !result.equals(bytes) ? result : undefined;
    } catch (error) {
      if (error instanceof DeckpipeError && !new NameSearch(this.visitors).finds(bytes)) return undefined;
      throw error;
    }
  }

  async mayConcern(source: ByteSource, entry: ZipEntry): Promise<boolean> {
    const search = new NameSearch(this.visitors);
    for await (const chunk of inflateChunks(source, entry)) {
      this.settings.signal?.throwIfAborted();
      if (search.finds(chunk)) return true;
    }
    return false;
  }

  async *stream(chunks: AsyncIterable<Buffer>, onRead?: (bytes: number) => void): AsyncGenerator<Buffer> {
    for await (const chunk of chunks) {
      this.settings.signal?.throwIfAborted();
      yield this.rewriter.rewrite(chunk, false);
      onRead?.(chunk.length);
    }
    yield this.rewriter.rewrite(Buffer.alloc(0), true);
  }

  async read(source: ByteSource, entry: ZipEntry): Promise<void> {
    if (isSmall(entry)) {
      this.small(source, entry);
      await breathe(this.settings.signal);
    } else if (await this.mayConcern(source, entry)) {
      await drain(this.stream(inflateChunks(source, entry)));
    }
  }
}

export async function drain(chunks: AsyncIterable<unknown>): Promise<void> {
  const iterator = chunks[Symbol.asyncIterator]();
  while (!(await iterator.next()).done);
}
