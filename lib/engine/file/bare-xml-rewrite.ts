import { chunksOf, type ByteSource } from '../io/byte-source.js';
import { spooled } from '../io/spool.js';
import { BarePart } from '../transform/bare-part.js';
import { ReportBuilder } from '../transform/report-builder.js';
import type { Report } from '../transform/report.js';
import type { Settings } from '../transform/settings.js';
import type { StartTag } from '../xml/events.js';
import { Tokenizer } from '../xml/tokenizer.js';
import { yieldIfDue } from '../yield.js';
import type { FileRewrite } from './file-rewrite.js';

/** The root's start tag is nearly always within the first of these. */
const HEAD_SIZE = 16 * 1024;

/** Rewrites bare XML. */
export class BareXmlRewrite implements FileRewrite {
  private part: BarePart | undefined;

  constructor(
    private readonly source: ByteSource,
    private readonly settings: Settings,
  ) {}

  /** Held back until the end, as half an XML file is not as plainly broken as half a zip. */
  async *output(): AsyncGenerator<Buffer> {
    const result = await spooled((spool) => this.run((bytes) => spool.write(bytes)));
    try {
      yield* chunksOf(result);
    } finally {
      result.close();
    }
  }

  dryRun(): Promise<void> {
    return this.run();
  }

  report(): Report {
    return this.part?.report() ?? new ReportBuilder().build(false);
  }

  private async run(write?: (bytes: Buffer) => void): Promise<void> {
    const { source, settings } = this;
    this.part = await BarePart.open(this.readRoot(), settings);
    const { rewriter } = this.part;
    let done = 0;
    for (const chunk of chunksOf(source)) {
      done += chunk.length;
      if (write) write(rewriter.rewrite(chunk, done === source.size));
      else rewriter.read(chunk, done === source.size);
      settings.onProgress?.(done / source.size);
      await yieldIfDue(settings.signal);
    }
    await this.part.finish();
  }

  private readRoot(): StartTag {
    const { source, settings } = this;
    const tokenizer = new Tokenizer(settings.limits);
    // At the end, the tokenizer refuses XML that has no root.
    for (let at = 0; ; at += HEAD_SIZE) {
      const events = tokenizer.write(source.read(at, HEAD_SIZE), at + HEAD_SIZE >= source.size);
      const root = events.find((event) => event.type === 'start');
      if (root) return root;
    }
  }
}
