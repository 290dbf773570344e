import { bufferSource, CHUNK_SIZE, chunksOf, type ByteSource } from '../io/byte-source.js';
import type { Packed } from '../zip/deflate.js';
import { readDirectory } from '../zip/directory.js';
import { END_SEARCH_SIZE } from '../zip/end-record.js';
import { newEntryHeader, type EntryHeader, type Packing } from '../zip/entry.js';
import type { ZipWriter } from '../zip/writer.js';
import { yieldIfDue } from '../yield.js';
import { SharedGroups } from './shared-groups.js';
import type { Cost } from './embedded-files.js';
import type { FileRewrite } from './file-rewrite.js';
import type { Settings } from '../transform/settings.js';
import { PreparedPackage, type Group } from './prepared-package.js';
import { drain } from './part-rewrite.js';
import { Progress } from './progress.js';
import type { Report } from '../transform/report.js';

type NewData = Packed<Uint8Array | ByteSource> | undefined;

/** Rewrites a zip, entry by entry, in its own order. */
export class PackageRewrite implements FileRewrite {
  private changed: boolean;
  private readonly progress: Progress;

  static async open(source: ByteSource, settings: Settings, keepOutput: boolean): Promise<PackageRewrite> {
    const shared = new SharedGroups(keepOutput);
    try {
      const directory = await readDirectory(source, settings.limits, (count) =>
        shared.start(source, count, settings),
      );
      return new PackageRewrite(await PreparedPackage.open(source, directory, settings), shared);
    } catch (error) {
      await shared.close();
      throw error;
    }
  }

  private constructor(
    private readonly prepared: PreparedPackage,
    private readonly shared: SharedGroups,
  ) {
    this.changed = prepared.chain.changes?.any ?? false;
    this.progress = new Progress(prepared.contents.parts, prepared.chain.settings.onProgress);
  }

  get cost(): Cost {
    return this.prepared.embedded.spent;
  }

  report(): Report {
    return this.prepared.chain.report.build(this.changed);
  }

  close(): Promise<void> {
    return this.shared.close();
  }

  async dryRun(): Promise<void> {
    await drain(this.rewritten(false));
    this.progress.finish();
  }

  async *output(recycle = false): AsyncGenerator<Buffer> {
    let started = false;
    try {
      for await (const block of this.blocks(recycle ? Buffer.allocUnsafe(CHUNK_SIZE) : undefined)) {
        started = true;
        yield block;
        this.progress.copied(block.length);
        await yieldIfDue(this.prepared.chain.settings.signal);
      }
    } catch (error) {
      // An embedded workbook's index, near the cut, would let a reader take the stump for a zip.
      if (started) yield Buffer.alloc(2 * END_SEARCH_SIZE);
      throw error;
    }
    this.progress.finish();
  }

  private async *blocks(spare: Buffer | undefined): AsyncGenerator<Buffer> {
    const { source, directory } = this.prepared.contents;
    const writer = new (await import('../zip/writer.js')).ZipWriter();
    for await (const [group, newData] of this.rewritten(true)) {
      for (const [index, { entry }] of group.entries()) {
        const packed = newData[index];
        const data = packed
          ? dataOf(packed)
          : chunksOf(source, entry.dataStart, entry.compressedSize, CHUNK_SIZE, spare);
        for (const block of writeEntry(writer, entry, packed ?? entry, data)) yield block;
      }
    }
    for (const { name, packed } of this.prepared.addedParts()) {
      yield* writeEntry(writer, newEntryHeader(name), packed, dataOf(packed));
    }
    writer.finish(directory.comment);
    yield* writer.take();
  }

  private async *rewritten(keepOutput: boolean): AsyncGenerator<[Group, readonly NewData[]]> {
    const { prepared } = this;
    for (const [index, group] of prepared.groups.entries()) {
      await yieldIfDue(prepared.chain.settings.signal);
      const parsed = this.progress.start(group);
      const part = prepared.largePartOf(group);
      const early = await this.shared.resultOf(prepared, index);
      const large =
        part &&
        (await (prepared.embedded.has(part)
          ? prepared.embedded.rewrite(part, keepOutput, (...args) => PackageRewrite.open(...args))
          : prepared.rewriteLarge(part, keepOutput, parsed)));
      try {
        const { packed, report } = large ?? early ?? prepared.rewriteSmall(group, keepOutput);
        this.changed ||= report.status === 'changed';
        prepared.chain.report.addReport(report);
        for (const warning of report.warnings) prepared.chain.report.warn(warning);
        for (const note of report.notes ?? []) prepared.chain.report.note(note);
        yield [group, packed];
      } finally {
        large?.packed[0]?.data.close();
      }
    }
  }
}

function dataOf({ data }: NonNullable<NewData>): Iterable<Buffer> {
  return chunksOf(data instanceof Uint8Array ? bufferSource(data) : data);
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
