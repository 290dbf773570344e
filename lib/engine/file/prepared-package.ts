import { inPart } from '../../errors.js';
import { finding } from '../../findings/finding.js';
import type { ByteSource } from '../io/byte-source.js';
import { dialectOf } from '../package/dialect.js';
import { InputPackage } from '../package/input-package.js';
import { PackageGraph } from '../package/package-graph.js';
import { isLooseVml, isSmall } from '../package/part-xml.js';
import type { PartContent, PartInfo, StoredPart } from '../package/part.js';
import { dropSignature } from '../package/signature.js';
import { TransformChain } from '../transform/chain.js';
import { ReportBuilder } from '../transform/report-builder.js';
import { warningOf, type Report } from '../transform/report.js';
import type { Settings } from '../transform/settings.js';
import { yieldIfDue } from '../yield.js';
import { deflateChunks } from '../zip/deflate-chunks.js';
import { deflateSeries } from '../zip/deflate.js';
import type { Packed, ZipEntry } from '../zip/entry.js';
import { inflateChunks } from '../zip/inflate.js';
import { EarlyEdits, type EarlyEdit } from './early-edits.js';
import { EmbeddedFiles, type OpenPackage } from './embedded-files.js';
import { rewriteLargePart, rewriteSmallPart } from './part-rewrite.js';
import { dropStaleThumbnails } from './thumbnail.js';

/** Neighbouring small parts, or one large part: the unit that threads share out. */
export type Group = readonly StoredPart[];

export interface GroupResult<Data = Uint8Array> {
  /** For each part, its new data; undefined if it stays as it is, or if nothing is to be written. */
  readonly packed: readonly (Packed<Data> | undefined)[];
  readonly report: Report;
}

export const GROUP_BYTES = 512 * 1024;
const GROUP_PARTS = 200;

/** An opened package, with the transforms prepared for it. Every thread that works on the file makes the same one. */
export class PreparedPackage {
  groups: readonly Group[] = [];
  readonly embedded: EmbeddedFiles;

  static async open(
    source: ByteSource,
    entries: readonly ZipEntry[],
    settings: Settings,
    keepOutput: boolean,
  ): Promise<PreparedPackage> {
    const input = new InputPackage(source, entries, settings.limits);
    const graph = new PackageGraph(input);
    const chain = new TransformChain(settings, dialectOf(input), graph);
    if (dropSignature(graph, settings.dropSignature)) {
      chain.report.warn(warningOf(finding('signature-dropped/removed')));
    }
    if (settings.selection.limited && !input.parts.some((part) => part.kind && chain.isSelected(part))) {
      chain.report.warn(warningOf(finding('nothing-selected/scope')));
    }
    const earlyEdits = new EarlyEdits((part) => chain.versionOf(part));
    try {
      await chain.prepare();
      const prepared = new PreparedPackage(graph, chain, earlyEdits);
      await chain.finish((part) => prepared.editEarly(part));
      // A thumbnail goes only with another change, so a dry run has the same report without asking.
      const dropped = keepOutput
        ? await dropStaleThumbnails(graph, chain, (part) => prepared.editEarly(part))
        : [];
      prepared.groups = prepared.groupParts(dropped);
      return prepared;
    } catch (error) {
      chain.otherPackages.close();
      earlyEdits.close();
      throw error;
    }
  }

  private constructor(
    readonly graph: PackageGraph,
    readonly chain: TransformChain,
    private readonly earlyEdits: EarlyEdits,
  ) {
    this.embedded = new EmbeddedFiles(graph, chain);
  }

  close(): void {
    this.chain.otherPackages.close();
    this.earlyEdits.close();
  }

  contentOf(part: StoredPart): PartContent {
    return this.graph.replacementOf(part) ?? part;
  }

  largePartOf([part]: Group): StoredPart | undefined {
    return part && this.isLarge(part) ? part : undefined;
  }

  /** Whether it is streamed, on the main thread. */
  private isLarge(part: StoredPart): boolean {
    return !isSmall(this.contentOf(part).entry) || this.embedded.has(part);
  }

  /** A new part has a group to itself, so that adding it changes no byte of the others. */
  private groupParts(dropped: readonly PartInfo[]): Group[] {
    const groups: StoredPart[][] = [];
    let size = Infinity;
    for (const part of this.graph.parts) {
      if (dropped.includes(part)) continue;
      const last = groups.at(-1);
      const isAlone = this.isLarge(part) || this.graph.isNew(part);
      if (last && !isAlone && size < GROUP_BYTES && last.length < GROUP_PARTS) {
        last.push(part);
      } else {
        groups.push([part]);
        size = 0;
      }
      size += isAlone ? Infinity : part.entry.size;
    }
    return groups;
  }

  async rewriteSmall(group: Group, keepOutput: boolean): Promise<GroupResult> {
    if (!keepOutput) return { packed: [], report: (await this.editSmall(group, (bytes) => bytes)).report };
    const report = new ReportBuilder();
    const packed = deflateSeries(this.editedParts(group, report), this.chain.settings.level);
    return { packed, report: (await report.catchUp()).build(packed.some(Boolean)) };
  }

  /** Leaves the deflating to any thread. `keep` copies a part's new bytes to where the next does not overwrite them. */
  async editSmall(group: Group, keep: (bytes: Buffer) => Buffer) {
    const report = new ReportBuilder();
    const contents = Array.from(this.editedParts(group, report), (bytes) => bytes && keep(bytes));
    return { contents, report: (await report.catchUp()).build(contents.some(Boolean)) };
  }

  /** The new bytes of each part, which the next may overwrite. */
  private *editedParts(group: Group, report: ReportBuilder): Generator<Buffer | undefined> {
    for (const part of group) {
      const early = this.earlyEdits.get(part);
      if (early) report.addWhole(early.report);
      yield early ? early.bytes : this.editPart(part, report);
    }
  }

  private editPart(part: StoredPart, report: ReportBuilder): Buffer | undefined {
    const { chain } = this;
    const content = this.contentOf(part);
    let bytes: Buffer | undefined;
    try {
      const held = chain.finishHeld(part, report);
      bytes = held
        ? held.bytes
        : rewriteSmallPart(part, content, chain.rewritersOf(part, report), chain.settings);
    } catch (error) {
      skipOrThrow(part, error, report);
    }
    if (content.needsDeflating) bytes ??= content.source.read(0, content.entry.size);
    report.endPart(bytes !== undefined);
    return bytes;
  }

  /** A small part's result is kept for its turn. A large part is only read. */
  private async editEarly(part: StoredPart): Promise<EarlyEdit> {
    await yieldIfDue(this.chain.settings.signal);
    if (this.isLarge(part)) {
      return { bytes: undefined, report: (await this.streamXml(part, false, () => undefined)).report };
    }
    const known = this.earlyEdits.get(part);
    if (known) return known;
    const report = new ReportBuilder();
    const edited = this.editPart(part, report);
    const bytes = edited && Buffer.from(edited);
    const edit = { bytes, report: (await report.catchUp()).build(bytes !== undefined) };
    this.earlyEdits.keep(part, edit);
    return edit;
  }

  /** `open` starts the rewrite of an embedded file. The caller closes the data. */
  async rewriteLarge(
    part: StoredPart,
    keepOutput: boolean,
    onRead: (bytes: number) => void,
    open: OpenPackage,
  ): Promise<GroupResult<ByteSource>> {
    const { source, entry, needsDeflating } = this.contentOf(part);
    const result = await (this.embedded.has(part)
      ? this.embedded.rewrite(part, keepOutput, open)
      : this.streamXml(part, keepOutput, onRead));
    if (!needsDeflating || result.report.status === 'changed') return result;
    const { level, jobs } = this.chain.settings;
    const packed = keepOutput ? await deflateChunks(inflateChunks(source, entry), level, jobs) : undefined;
    return { packed: [packed], report: { ...result.report, status: 'changed' } };
  }

  private async streamXml(
    part: StoredPart,
    keepOutput: boolean,
    onRead: (bytes: number) => void,
  ): Promise<GroupResult<ByteSource>> {
    const { chain } = this;
    const report = new ReportBuilder();
    const visitors = chain.rewritersOf(part, report);
    try {
      const content = this.contentOf(part);
      const result = await rewriteLargePart(part, content, visitors, chain.settings, { keepOutput, onRead });
      return { packed: [result.packed], report: (await report.catchUp()).build(result.isChanged) };
    } catch (error) {
      skipOrThrow(part, error, report);
      return { packed: [undefined], report: report.build(false) };
    }
  }
}

function skipOrThrow(part: StoredPart, error: unknown, report: ReportBuilder): void {
  if (!isLooseVml(part, error)) throw inPart(error, part.name);
  report.warn(warningOf(finding('vml-skipped/malformed'), { part: part.name, partKind: 'vml' }));
}
