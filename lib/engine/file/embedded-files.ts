// Takes the transforms into the Office files that lie in a package.
import { DeckpipeError, inPart } from '../../errors.js';
import { finding, type Finding } from '../../findings/finding.js';
import { limitExceeded } from '../../limits.js';
import type { ByteSource } from '../io/byte-source.js';
import { spooled } from '../io/spool.js';
import { identify } from '../package/identify.js';
import type { PackageGraph } from '../package/package-graph.js';
import type { PartInfo, StoredPart } from '../package/part.js';
import { Selection } from '../package/selection.js';
import type { TransformChain } from '../transform/chain.js';
import { ReportBuilder } from '../transform/report-builder.js';
import { warningOf, type Report, type Warning } from '../transform/report.js';
import { DEEPEST_NESTING, type Settings } from '../transform/settings.js';
import { deflateChunks } from '../zip/deflate-chunks.js';
import type { Packed } from '../zip/entry.js';
import { inflateChunks } from '../zip/inflate.js';
import type { FileRewrite } from './file-rewrite.js';

/** What a file has used of the limits, with all that lies in it. */
export interface Cost {
  entries: number;
  inflatedBytes: number;
}

export type OpenPackage = (
  source: ByteSource,
  settings: Settings,
  keepOutput: boolean,
) => Promise<FileRewrite & { cost: Cost }>;
type Result = { packed: [Packed<ByteSource> | undefined]; report: Report };

const OFFICE_NAME = /\.(p(pt|ot|ps)[xm]|sld[xm]|do[ct][xm]|xl[st][xm])$/i;
/** These are the outer file's trouble too. */
const FATAL = ['TRANSFORM_FAILED', 'READ_FAILED', 'WRITE_FAILED'];

export class EmbeddedFiles {
  readonly spent: Cost;
  /** For each, whether its owner shows a picture of it. */
  private readonly hasPreview = new Map<PartInfo, boolean>();

  constructor(
    private readonly graph: PackageGraph,
    private readonly chain: TransformChain,
  ) {
    const { parts } = graph;
    this.spent = { entries: parts.length, inflatedBytes: graph.input.xmlSize };
    if (!chain.settings.embedded || !parts.some(({ name }) => OFFICE_NAME.test(name))) return;
    for (const owner of parts.filter((part) => part.kind && chain.isSelected(part))) {
      for (const { type, target } of graph.relationships(owner.name)) {
        if (!OFFICE_NAME.test(target.name)) continue;
        this.hasPreview.set(target, owner.kind !== 'charts' && !type.endsWith('/aFChunk'));
      }
    }
  }

  has(part: PartInfo): boolean {
    return this.hasPreview.has(part);
  }

  /** One that cannot be read stays as it is, with a warning. The caller closes the data. */
  async rewrite(part: StoredPart, keepOutput: boolean, open: OpenPackage): Promise<Result> {
    const skipped = (found: Finding): Result => ({
      packed: [undefined],
      report: { ...new ReportBuilder().build(false), warnings: [about(part, found)] },
    });
    if (this.chain.settings.nesting >= DEEPEST_NESTING) {
      return skipped(finding('embedded-skipped/too-deep', { most: DEEPEST_NESTING }));
    }
    try {
      return await this.rewriteFrom(await this.unpack(part), part, keepOutput, open);
    } catch (error) {
      if (!(error instanceof DeckpipeError)) throw error;
      if (error.code === 'LIMIT_EXCEEDED') throw this.overLimit(error, part);
      if (FATAL.includes(error.code)) throw inPart(error, part.name);
      return skipped(finding('embedded-skipped/unreadable', { error: error.code, cause: error.message }));
    }
  }

  private async unpack(part: StoredPart): Promise<ByteSource> {
    const { source, entry } = this.graph.replacementOf(part) ?? part;
    const { limits, signal } = this.chain.settings;
    if ((this.spent.inflatedBytes += entry.size) > limits.inflatedBytes) {
      throw limitExceeded(limits, 'inflatedBytes');
    }
    return spooled(async (spool) => {
      for await (const chunk of inflateChunks(source, entry)) {
        signal?.throwIfAborted();
        spool.write(chunk);
      }
    });
  }

  private async rewriteFrom(
    source: ByteSource,
    part: StoredPart,
    keepOutput: boolean,
    open: OpenPackage,
  ): Promise<Result> {
    const { spent } = this;
    const outer = this.chain.settings;
    const limits = {
      ...outer.limits,
      entries: outer.limits.entries - spent.entries,
      inflatedBytes: outer.limits.inflatedBytes - spent.inflatedBytes,
    };
    const settings = {
      ...outer,
      limits,
      selection: new Selection({}),
      nesting: outer.nesting + 1,
      jobs: 1,
      onProgress: undefined,
    };
    let rewriting: Awaited<ReturnType<OpenPackage>> | undefined;
    try {
      // For what it throws: that tells an encrypted file from a damaged one.
      identify(source);
      rewriting = await open(source, settings, keepOutput);
      let packed: Packed<ByteSource> | undefined;
      if (keepOutput) packed = await deflateChunks(rewriting.output(), outer.level);
      else await rewriting.dryRun();
      spent.entries += rewriting.cost.entries;
      spent.inflatedBytes += rewriting.cost.inflatedBytes;

      const report = rewriting.report();
      const isChanged = report.status === 'changed';
      if (!isChanged) packed?.data.close();
      const preview = finding('preview-stale/object');
      const warnings = [...report.warnings, ...(isChanged && this.hasPreview.get(part) ? [preview] : [])];
      return {
        packed: [isChanged ? packed : undefined],
        report: {
          ...report,
          warnings: warnings.map((warning) => about(part, warning)),
          notes: report.notes?.map(({ message, transform }) => ({
            message: `${part.name}: ${message}`,
            transform,
            part: part.name,
          })),
        },
      };
    } finally {
      await rewriting?.close?.();
      source.close();
    }
  }

  /** The inner file was given what is left of a limit, which is not the number that the user knows. */
  private overLimit(error: DeckpipeError, { name }: PartInfo): unknown {
    const shared = (['entries', 'inflatedBytes'] as const).find((limit) => limit === error.limit);
    return shared ? limitExceeded(this.chain.settings.limits, shared, name) : inPart(error, name);
  }
}

/** The slides and shapes of an inner file are not those of the outer one. */
function about({ name }: PartInfo, inner: Finding & Partial<Warning>): Warning {
  const { code, variant, message, data, transform, preexisting } = inner;
  return warningOf(
    { code, ...(variant && { variant }), message, data },
    {
      ...(transform && { transform }),
      part: name,
      partKind: 'embedded-file',
      ...(preexisting && { preexisting }),
    },
  );
}
