import { bufferSource, CHUNK_SIZE, chunksOf, type ByteSource } from '../io/byte-source.js';
import type { Packed } from '../zip/deflate.js';
import { readDirectory } from '../zip/directory.js';
import { END_SEARCH_SIZE } from '../zip/end-record.js';
import { newEntryHeader, type EntryHeader, type Packing } from '../zip/entry.js';
import type { ZipWriter } from '../zip/writer.js';
import { breathe } from './breathe.js';
import { Crew } from './crew.js';
import type { Cost } from './embedded-files.js';
import type { Job } from './job.js';
import type { Settings } from './options.js';
import { PackageRun, type Stretch } from './package-run.js';
import { drain } from './part-rewrite.js';
import { Progress } from './progress.js';
import type { Report } from './report.js';

type NewData = Packed<Uint8Array | ByteSource> | undefined;

/** Rewrites a zip, entry by entry, in its own order. */
export class PackageJob implements Job {
  private changed: boolean;
  private readonly progress: Progress;

  static async open(source: ByteSource, settings: Settings, keepOutput: boolean): Promise<PackageJob> {
    const crew = new Crew();
    try {
      const directory = await readDirectory(source, settings.limits, (count) =>
        crew.hire(source, count, settings, keepOutput),
      );
      return new PackageJob(await PackageRun.open(source, directory, settings), crew);
    } catch (error) {
      await crew.dismiss();
      throw error;
    }
  }

  private constructor(
    private readonly run: PackageRun,
    private readonly crew: Crew,
  ) {
    this.changed = run.pass.changes?.any ?? false;
    this.progress = new Progress(run.contents.parts, run.pass.settings.onProgress);
  }

  get cost(): Cost {
    return this.run.embedded.spent;
  }

  report(): Report {
    return this.run.pass.ledger.report(this.changed);
  }

  close(): Promise<void> {
    return this.crew.dismiss();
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
        await breathe(this.run.pass.settings.signal);
      }
    } catch (error) {
      // An embedded workbook's index, near the cut, would let a reader take the stump for a zip.
      if (started) yield Buffer.alloc(2 * END_SEARCH_SIZE);
      throw error;
    }
    this.progress.finish();
  }

  private async *blocks(spare: Buffer | undefined): AsyncGenerator<Buffer> {
    const { source, directory } = this.run.contents;
    const writer = new (await import('../zip/writer.js')).ZipWriter();
    for await (const [stretch, newData] of this.rewritten(true)) {
      for (const [index, { entry }] of stretch.entries()) {
        const packed = newData[index];
        const data = packed
          ? dataOf(packed)
          : chunksOf(source, entry.dataStart, entry.compressedSize, CHUNK_SIZE, spare);
        for (const block of writeEntry(writer, entry, packed ?? entry, data)) yield block;
      }
    }
    for (const { name, packed } of this.run.addedParts()) {
      yield* writeEntry(writer, newEntryHeader(name), packed, dataOf(packed));
    }
    writer.finish(directory.comment);
    yield* writer.take();
  }

  private async *rewritten(keepOutput: boolean): AsyncGenerator<[Stretch, readonly NewData[]]> {
    const { run } = this;
    for (const [index, stretch] of run.stretches.entries()) {
      await breathe(run.pass.settings.signal);
      const parsed = this.progress.start(stretch);
      const part = run.largePartOf(stretch);
      const shared = await this.crew.resultOf(run, index);
      const large =
        part &&
        (await (run.embedded.has(part)
          ? run.embedded.rewrite(part, keepOutput, (...args) => PackageJob.open(...args))
          : run.rewriteLarge(part, keepOutput, parsed)));
      try {
        const { packed, report } = large ?? shared ?? run.rewriteSmall(stretch, keepOutput);
        this.changed ||= report.status === 'changed';
        run.pass.ledger.addReport(report);
        for (const warning of report.warnings) run.pass.ledger.warn(warning);
        yield [stretch, packed];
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
