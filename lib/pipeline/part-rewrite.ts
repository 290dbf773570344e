import type { ByteSource } from '../io/byte-source.js';
import { encode } from '../xml/encoding.js';
import { sourceOf } from '../xml/events.js';
import { NameSearch } from '../xml/name-search.js';
import { XmlParser } from '../xml/parser.js';
import { Rewriter, type NamedVisitor } from '../xml/rewriter.js';
import type { ZipEntry } from '../zip/entry.js';
import { inflateChunks, inflateWhole } from '../zip/inflate.js';
import { breathe } from './breathe.js';
import type { Settings } from './options.js';

/** Up to this size a part is inflated and deflated in one call each; a larger one is streamed. */
const SMALL_PART = 2 ** 20;
/** Events of one batch die young, which is what keeps the garbage collector cheap. */
const BATCH_BYTES = 32 * 1024;

export const isSmall = (entry: ZipEntry): boolean => Math.max(entry.size, entry.compressedSize) <= SMALL_PART;

/** One part's way through parser, visitors and serializer, with no stream between them. */
export class PartRewrite {
  private readonly parser: XmlParser;
  private readonly rewriter: Rewriter;

  constructor(
    visitors: readonly NamedVisitor[],
    private readonly settings: Settings,
  ) {
    this.parser = new XmlParser(settings.limits);
    this.rewriter = new Rewriter(visitors, settings.limits);
  }

  get edited(): boolean {
    return this.rewriter.edited;
  }

  /** The new bytes of a small part, or undefined if it stays as it is. */
  whole(bytes: Buffer): Buffer | undefined {
    if (!new NameSearch(this.rewriter.watchedNames).finds(bytes)) return undefined;
    const text = this.convert(bytes, true);
    if (!this.edited) return undefined;
    const result = encode(text, this.parser.encoding);
    return result.equals(bytes) ? undefined : result;
  }

  /** False if a large part has nothing that a visitor wants. It stops reading at the first sign of one. */
  async mayConcern(source: ByteSource, entry: ZipEntry): Promise<boolean> {
    const search = new NameSearch(this.rewriter.watchedNames);
    for await (const chunk of inflateChunks(source, entry)) {
      this.settings.signal?.throwIfAborted();
      if (search.finds(chunk)) return true;
    }
    return false;
  }

  async *stream(chunks: AsyncIterable<Buffer>, onRead?: (bytes: number) => void): AsyncGenerator<Buffer> {
    for await (const chunk of chunks) {
      this.settings.signal?.throwIfAborted();
      yield encode(this.convert(chunk, false), this.parser.encoding);
      onRead?.(chunk.length);
    }
    yield encode(this.convert(Buffer.alloc(0), true), this.parser.encoding);
  }

  /** Runs the visitors for what they learn. */
  async read(source: ByteSource, entry: ZipEntry): Promise<void> {
    if (isSmall(entry)) {
      this.whole(inflateWhole(source, entry));
      await breathe(this.settings.signal);
    } else if (await this.mayConcern(source, entry)) {
      await drain(this.stream(inflateChunks(source, entry)));
    }
  }

  private convert(bytes: Buffer, last: boolean): string {
    let text = '';
    let at = 0;
    do {
      const slice = bytes.subarray(at, (at += BATCH_BYTES));
      text += sourceOf(this.rewriter.write(this.parser.write(slice, last && at >= bytes.length)));
    } while (at < bytes.length);
    return text;
  }
}

export async function drain(chunks: AsyncIterable<unknown>): Promise<void> {
  const iterator = chunks[Symbol.asyncIterator]();
  while (!(await iterator.next()).done);
}
