import { CHUNK_SIZE, chunksOf, type ByteSource } from '../io/byte-source.js';
import type { Report } from '../transform/report.js';
import type { Settings } from '../transform/settings.js';
import { yieldIfDue } from '../yield.js';
import { readDirectory } from '../zip/directory.js';
import { END_SEARCH_SIZE } from '../zip/end-record.js';
import type { Packed, ZipEntry } from '../zip/entry.js';
import { ZipWriter } from '../zip/writer.js';
import { chooseThreads } from './choose-threads.js';
import type { Cost } from './embedded-files.js';
import type { FileRewrite } from './file-rewrite.js';
import type { GroupThreads } from './group-threads.js';
import { drain } from './part-rewrite.js';
import { PreparedPackage, type Group } from './prepared-package.js';
import { Progress } from './progress.js';

type NewData = Packed<Uint8Array | ByteSource> | undefined;

/** Rewrites a zip, entry by entry, in its own order. */
export class PackageRewrite implements FileRewrite {
  private changed: boolean;
  private readonly progress: Progress;

  static async open(source: ByteSource, settings: Settings, keepOutput: boolean): Promise<PackageRewrite> {
    let threads: GroupThreads | undefined;
    try {
      const { entries, comment } = await readDirectory(source, settings.limits, (count) => {
        threads = chooseThreads(source, count, settings, keepOutput);
      });
      threads?.open(entries);
      const prepared = await PreparedPackage.open(source, entries, settings, keepOutput);
      return new PackageRewrite(prepared, comment, threads);
    } catch (error) {
      await threads?.close();
      throw error;
    }
  }

  private constructor(
    private readonly prepared: PreparedPackage,
    private readonly comment: Buffer,
    private readonly threads: GroupThreads | undefined,
  ) {
    this.changed = prepared.graph.hasLostParts;
    this.progress = new Progress(prepared.graph.parts, prepared.chain.settings.onProgress);
  }

  get cost(): Cost {
    return this.prepared.embedded.spent;
  }

  report(): Report {
    return this.prepared.chain.finalReport(this.changed);
  }

  async close(): Promise<void> {
    await this.threads?.close();
    this.prepared.close();
  }

  async dryRun(): Promise<void> {
    await drain(this.rewritten(false));
    this.progress.finish();
  }

  async *output(mayReuseChunks = false): AsyncGenerator<Buffer> {
    let started = false;
    try {
      for await (const block of this.blocks(mayReuseChunks)) {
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

  private async *blocks(mayReuseChunks: boolean): AsyncGenerator<Buffer> {
    const spare = mayReuseChunks ? Buffer.allocUnsafe(CHUNK_SIZE) : undefined;
    const writer = new ZipWriter();
    for await (const [group, newData] of this.rewritten(true)) {
      for (let index = 0, part; (part = group[index]); index++) {
        const packed = newData[index];
        const { source, entry } = this.prepared.contentOf(part);
        writer.startEntry(entry, packed ?? entry);
        for (const chunk of packed ? newChunks(packed) : storedChunks(source, entry, spare)) {
          writer.write(chunk);
          if (writer.hasBlocks) yield* writer.take();
        }
      }
    }
    writer.finish(this.comment);
    yield* writer.take();
  }

  private async *rewritten(keepOutput: boolean): AsyncGenerator<[Group, readonly NewData[]]> {
    const { prepared } = this;
    for (const [index, group] of prepared.groups.entries()) {
      await yieldIfDue(prepared.chain.settings.signal);
      const parsed = this.progress.start(group);
      const part = prepared.largePartOf(group);
      const early = await this.threads?.resultOf(prepared, index);
      const large =
        part &&
        (await prepared.rewriteLarge(part, keepOutput, parsed, (...args) => PackageRewrite.open(...args)));
      try {
        const { packed, report } = large ?? early ?? (await prepared.rewriteSmall(group, keepOutput));
        this.changed ||= report.status === 'changed';
        prepared.chain.report.addWhole(report);
        yield [group, packed];
      } finally {
        large?.packed[0]?.data.close();
      }
    }
    // They stop while the zip's index is written. `close` waits for that.
    void this.threads?.close();
  }
}

function newChunks({ data }: NonNullable<NewData>): Iterable<Uint8Array> {
  return data instanceof Uint8Array ? [data] : chunksOf(data);
}

function storedChunks(source: ByteSource, entry: ZipEntry, spare: Buffer | undefined): Iterable<Uint8Array> {
  const { dataStart, compressedSize } = entry;
  // Most entries are small, and a generator would cost more than copying them.
  if (compressedSize <= CHUNK_SIZE) return [source.peek(dataStart, compressedSize, spare)];
  return chunksOf(source, dataStart, compressedSize, CHUNK_SIZE, spare);
}
