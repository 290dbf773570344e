import { chunksOf, type ByteSource } from '../io/byte-source.js';
import { Spool } from '../io/spool.js';
import { encode } from '../xml/encoding.js';
import { sourceOf } from '../xml/events.js';
import { XmlParser } from '../xml/parser.js';
import { BarePart } from './bare-part.js';
import { breathe } from './breathe.js';
import type { Job } from './job.js';
import type { Settings } from './options.js';
import { BATCH_BYTES } from './part-rewrite.js';
import { Ledger, type Report } from './report.js';

/** Rewrites bare XML. */
export class XmlJob implements Job {
  private readonly part: BarePart;

  constructor(
    private readonly source: ByteSource,
    private readonly settings: Settings,
  ) {
    this.part = new BarePart(settings);
  }

  /** Held back until the end, as half an XML file is not as plainly broken as half a zip. */
  async *output(): AsyncGenerator<Buffer> {
    const spool = new Spool();
    let result: ByteSource | undefined;
    try {
      await this.run((bytes) => spool.write(bytes));
      result = spool.finish();
      yield* chunksOf(result);
    } finally {
      spool.discard();
      result?.close();
    }
  }

  dryRun(): Promise<void> {
    return this.run();
  }

  report(): Report {
    return this.part.report() ?? new Ledger().report(false);
  }

  private async run(write?: (bytes: Buffer) => void): Promise<void> {
    const { limits, signal, onProgress } = this.settings;
    const parser = new XmlParser(limits);
    let done = 0;
    for (const chunk of chunksOf(this.source, 0, this.source.size, BATCH_BYTES)) {
      done += chunk.length;
      const events = await this.part.write(parser.write(chunk, done === this.source.size));
      write?.(encode(sourceOf(events), parser.encoding));
      onProgress?.(done / this.source.size);
      await breathe(signal);
    }
  }
}
