import type { ByteSource } from '../io/byte-source.js';
import { encode, isSearchable } from '../xml/encoding.js';
import { sourceOf } from '../xml/events.js';
import { XmlParser } from '../xml/parser.js';
import { Rewriter, type NamedVisitor } from '../xml/rewriter.js';
import { Watchlist } from '../xml/watchlist.js';
import type { ZipEntry } from '../zip/entry.js';
import { inflateChunks, inflateWhole } from '../zip/inflate.js';
import { breathe } from './breathe.js';
import type { FirstHalf } from './first-half.js';
import type { Settings } from './options.js';

/** Up to this size a part is inflated and deflated in one call each; a larger one is streamed. */
const SMALL_PART = 2 ** 20;
/** Events of one batch die young, which is what keeps the garbage collector cheap. */
export const BATCH_BYTES = 64 * 1024;
/** More than any name, so that one cut in two by a chunk's end is still found. */
const SEARCH_OVERLAP = 1024;

export const isSmall = (entry: ZipEntry): boolean => Math.max(entry.size, entry.compressedSize) <= SMALL_PART;

/** One part's way through parser, visitors and serializer, with no stream between them. */
export class PartRewrite {
  private readonly parser: XmlParser;
  private readonly rewriter: Rewriter;
  private readonly watchlist: Watchlist;

  constructor(
    visitors: readonly NamedVisitor[],
    private readonly settings: Settings,
    private readonly firstHalf?: FirstHalf,
  ) {
    this.rewriter = new Rewriter(visitors, settings.limits);
    this.watchlist = Watchlist.of(this.rewriter.watchedNames);
    this.parser = new XmlParser(settings.limits, this.watchlist);
  }

  get edited(): boolean {
    return this.rewriter.edited;
  }

  /** Undefined if the part did not have to be parsed. */
  get rootName(): string | undefined {
    return this.firstHalf?.rootName ?? this.rewriter.rootName;
  }

  /** The new bytes of a small part, or undefined if it stays as it is. */
  small(source: ByteSource, entry: ZipEntry): Buffer | undefined {
    const { firstHalf, rewriter } = this;
    if (!firstHalf) return this.whole(inflateWhole(source, entry));
    const events = rewriter.watchedNames.length > 0 ? rewriter.write(firstHalf.events) : firstHalf.events;
    const result =
      firstHalf.edited || rewriter.edited ? encode(sourceOf(events), firstHalf.encoding) : undefined;
    return result?.equals(firstHalf.bytes) ? undefined : result;
  }

  /** The same, for a part that is not in the zip. */
  whole(bytes: Buffer): Buffer | undefined {
    if (isSearchable(bytes) && !this.watchlist.search.test(bytes.toString('latin1'))) {
      return undefined;
    }
    const text = this.convert(bytes, true);
    if (!this.edited) return undefined;
    const result = encode(text, this.parser.encoding);
    return result.equals(bytes) ? undefined : result;
  }

  /** False if a large part has nothing that a visitor wants. It stops reading at the first sign of one. */
  async mayConcern(source: ByteSource, entry: ZipEntry): Promise<boolean> {
    let text: string | undefined;
    for await (const chunk of inflateChunks(source, entry)) {
      this.settings.signal?.throwIfAborted();
      if (text === undefined && !isSearchable(chunk)) return true;
      text = (text?.slice(-SEARCH_OVERLAP) ?? '') + chunk.toString('latin1');
      if (this.watchlist.search.test(text)) return true;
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
      this.small(source, entry);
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
