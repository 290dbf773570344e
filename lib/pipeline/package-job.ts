import { inPart } from '../errors.js';
import { chunksOf, type ByteSource } from '../io/byte-source.js';
import { limitExceeded } from '../limits.js';
import { dialectOf } from '../package/dialect.js';
import { OfficePackage, type StoredPart } from '../package/office-package.js';
import { dropSignature } from '../package/signature.js';
import { deflateChunks, deflateWhole, type Packed } from '../zip/deflate.js';
import { END_SEARCH_SIZE, readDirectory } from '../zip/directory.js';
import { newEntryHeader, type EntryHeader, type Packing, type ZipEntry } from '../zip/entry.js';
import { inflateChunks, inflateWhole } from '../zip/inflate.js';
import type { ZipWriter } from '../zip/writer.js';
import { breathe } from './breathe.js';
import type { Job } from './job.js';
import type { Settings } from './options.js';
import { drain, isSmall, PartRewrite } from './part-rewrite.js';
import { Progress } from './progress.js';
import { Ledger, type Report } from './report.js';
import { isLooseVml, Session } from './session.js';

/** What became of a part: it is as it was, or has new bytes, or has new bytes that are already deflated. */
type Outcome = undefined | Buffer | Packed;

interface Queued {
  readonly entry: ZipEntry;
  readonly packed: Promise<Packed> | Packed | undefined;
}

/** How many parts may be deflating, or waiting for their turn, while the next one is parsed. */
const MOST_QUEUED = 24;

/** Rewrites a zip, entry by entry, in its own order. */
export class PackageJob implements Job {
  private changed: boolean;
  private readonly progress: Progress;

  static async open(source: ByteSource, settings: Settings): Promise<PackageJob> {
    const { limits, selection } = settings;
    const contents = new OfficePackage(source, await readDirectory(source, limits), limits);
    const textParts = contents.parts.filter(({ kind }) => kind !== undefined);
    if (textParts.reduce((sum, { entry }) => sum + entry.size, 0) > limits.inflatedBytes) {
      throw limitExceeded(limits, 'inflatedBytes');
    }
    const session = new Session(settings, dialectOf(contents), contents);
    if (session.changes && dropSignature(contents, session.changes, settings.dropSignature)) {
      session.ledger.warn({ code: 'signature-dropped', message: 'the digital signature was removed' });
    }
    if (selection.limited && !textParts.some((part) => session.isSelected(part))) {
      session.ledger.warn({
        code: 'nothing-selected',
        message: 'the file has none of the slides or parts asked for',
      });
    }
    await session.prepare();
    return new PackageJob(contents, session);
  }

  private constructor(
    private readonly contents: OfficePackage,
    private readonly session: Session,
  ) {
    this.changed = session.changes?.any ?? false;
    this.progress = new Progress(contents.parts, session.settings.onProgress);
  }

  report(): Report {
    return this.session.ledger.report(this.changed);
  }

  async dryRun(): Promise<void> {
    for (const part of this.keptParts()) {
      await this.rewritePart(part, false);
      await breathe(this.session.settings.signal);
    }
    this.progress.finish();
  }

  async *output(): AsyncGenerator<Buffer> {
    let started = false;
    try {
      for await (const block of this.blocks()) {
        started = true;
        yield block;
      }
    } catch (error) {
      // An embedded workbook's index, near the cut, would let a reader take the stump for a zip.
      if (started) yield Buffer.alloc(2 * END_SEARCH_SIZE);
      throw error;
    }
  }

  private async *blocks(): AsyncGenerator<Buffer> {
    const { level, signal } = this.session.settings;
    const writer = new (await import('../zip/writer.js')).ZipWriter();
    const queue: Queued[] = [];
    for (const part of this.keptParts()) {
      const outcome = await this.rewritePart(part, true);
      queue.push({
        entry: part.entry,
        packed: Buffer.isBuffer(outcome) ? deflateWhole(outcome, level) : outcome,
      });
      // A large part may hold a temporary file, which must not wait in the queue.
      yield* this.writeQueued(writer, queue, isSmall(part.entry) ? MOST_QUEUED : 0);
      await breathe(signal);
    }
    yield* this.writeQueued(writer, queue, 0);

    for (const part of this.session.changes?.newEntries() ?? []) {
      const visitors = this.session.visitorsFor(part, this.session.ledger);
      const bytes = Buffer.from(part.xml);
      const packed = await deflateWhole(
        new PartRewrite(visitors, this.session.settings).whole(bytes) ?? bytes,
        level,
      );
      yield* writeEntry(writer, newEntryHeader(part.name), packed, chunksOf(packed.data));
    }
    writer.finish(this.contents.directory.comment);
    yield* writer.take();
    this.progress.finish();
  }

  private async *writeQueued(writer: ZipWriter, queue: Queued[], keep: number): AsyncGenerator<Buffer> {
    try {
      for (let next; queue.length > keep && (next = queue[0]); queue.shift()) {
        const { entry } = next;
        const packed = await next.packed;
        const data = packed
          ? chunksOf(packed.data)
          : chunksOf(this.contents.source, entry.dataStart, entry.compressedSize);
        for (const block of writeEntry(writer, entry, packed ?? entry, data)) {
          yield block;
          this.progress.copied(block.length);
          await breathe(this.session.settings.signal);
        }
        packed?.data.close();
      }
    } finally {
      if (keep === 0) for (const { packed } of queue) (await packed)?.data.close();
    }
  }

  private keptParts(): StoredPart[] {
    return this.contents.parts.filter((part) => !this.session.changes?.isRemoved(part));
  }

  private async rewritePart(part: StoredPart, keepOutput: boolean): Promise<Outcome> {
    const { entry } = part;
    const { settings } = this.session;
    const { source } = this.contents;
    const ledger = new Ledger();
    const visitors = this.session.visitorsFor(part, ledger);
    const parsed = this.progress.startPart(part);
    if (visitors.length === 0 || entry.size === 0) return undefined;

    const rewrite = new PartRewrite(visitors, settings);
    let outcome: Outcome;
    try {
      if (isSmall(entry)) {
        outcome = rewrite.whole(inflateWhole(source, entry));
      } else if (await rewrite.mayConcern(source, entry)) {
        const chunks = rewrite.stream(inflateChunks(source, entry), parsed);
        const packed = keepOutput ? await deflateChunks(chunks, settings.level) : await drain(chunks);
        if (packed && rewrite.edited) outcome = packed;
        else packed?.data.close();
      }
    } catch (error) {
      if (!isLooseVml(part, error)) throw inPart(error, part.name);
      const message = `${part.name}: left as it is, because this VML is not well-formed XML`;
      this.session.ledger.warn({ code: 'vml-skipped', message, part: part.name });
      return undefined;
    }
    const changed = isSmall(entry) ? outcome !== undefined : rewrite.edited;
    this.changed ||= changed;
    this.session.ledger.addPart(ledger, changed);
    return outcome;
  }
}

function* writeEntry(
  writer: ZipWriter,
  header: EntryHeader,
  packing: Packing,
  data: Iterable<Buffer>,
): Generator<Buffer> {
  writer.startEntry(header, packing);
  for (const chunk of data) {
    writer.write(chunk);
    yield* writer.take();
  }
}
