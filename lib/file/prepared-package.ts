import { inPart } from '../errors.js';
import { Arena } from '../io/arena.js';
import type { ByteSource } from '../io/byte-source.js';
import { limitExceeded } from '../limits.js';
import { dialectOf } from '../package/dialect.js';
import { OfficePackage, type StoredPart } from '../package/office-package.js';
import type { PartKind } from '../package/part-kinds.js';
import { isLooseVml, isSmall } from '../package/part-xml.js';
import { dropSignature } from '../package/signature.js';
import { TransformChain } from '../transform/chain.js';
import type { Report } from '../transform/report.js';
import { ReportBuilder } from '../transform/report-builder.js';
import type { Settings } from '../transform/settings.js';
import { Rewriter } from '../xml/rewriter.js';
import { deflateSeries, deflateWhole } from '../zip/deflate.js';
import type { Packed, ZipEntry } from '../zip/entry.js';
import { EmbeddedFiles } from './embedded-files.js';
import { rewriteLargePart, rewriteSmallPart } from './part-rewrite.js';

/** Neighbouring small parts, or one large part: the unit that threads share out. */
export type Group = readonly StoredPart[];

export interface GroupResult<Data = Uint8Array> {
  /** For each part, its new data; undefined if it stays as it is, or if nothing is to be written. */
  readonly packed: readonly (Packed<Data> | undefined)[];
  readonly report: Report;
}

/** A group that lacks only its deflating, which any thread can do. */
export interface EditedGroup {
  readonly toDeflate: readonly Buffer[];
  readonly finish: (deflated: readonly Packed[]) => GroupResult;
}

const GROUP_BYTES = 512 * 1024;
const GROUP_PARTS = 200;
/** Files that were made from one template have these in common. */
const TEMPLATE_KINDS: readonly (PartKind | undefined)[] = ['layouts', 'masters', 'notes-masters', 'themes'];

export const ARENA_BYTES = 2 * GROUP_BYTES;
const ownArena = new Arena(new ArrayBuffer(ARENA_BYTES));

/** An opened package, with the transforms prepared for it. Every thread that works on the file makes the same one. */
export class PreparedPackage {
  readonly groups: readonly Group[];
  readonly embedded: EmbeddedFiles;

  static async open(
    source: ByteSource,
    entries: readonly ZipEntry[],
    settings: Settings,
  ): Promise<PreparedPackage> {
    const { limits, selection } = settings;
    const contents = new OfficePackage(source, entries, limits);
    if (contents.xmlSize > limits.inflatedBytes) {
      throw limitExceeded(limits, 'inflatedBytes');
    }

    const chain = new TransformChain(settings, dialectOf(contents), contents);
    if (chain.changes && dropSignature(contents, chain.changes, settings.dropSignature)) {
      chain.report.warn({ code: 'signature-dropped', message: 'the digital signature was removed' });
    }
    if (selection.limited && !contents.parts.some((part) => part.kind && chain.isSelected(part))) {
      chain.report.warn({
        code: 'nothing-selected',
        message: 'the file has none of the slides or parts asked for',
      });
    }
    await chain.prepare();
    return new PreparedPackage(contents, chain);
  }

  private constructor(
    readonly contents: OfficePackage,
    readonly chain: TransformChain,
  ) {
    this.embedded = new EmbeddedFiles(contents, chain);
    this.groups = groupsOf(
      contents.parts.filter((part) => !chain.changes?.isRemoved(part)),
      (part) => this.isLarge(part),
    );
  }

  largePartOf([part]: Group): StoredPart | undefined {
    return part && this.isLarge(part) ? part : undefined;
  }

  /** Whether it is streamed, on the main thread. */
  private isLarge(part: StoredPart): boolean {
    if (this.chain.changes?.replacementOf(part)) return false;
    return !isSmall(part.entry) || this.embedded.has(part);
  }

  /** All are edited before any is deflated, which is faster, as each step then stays in the processor's cache. */
  rewriteSmall(group: Group, keepOutput: boolean): GroupResult {
    const { toDeflate, finish } = this.editSmall(group, keepOutput ? ownArena : undefined);
    return finish(deflateSeries(toDeflate, this.chain.settings.level));
  }

  /** The new XML goes into `arena`. Without one, it is dropped. */
  editSmall(group: Group, arena: Arena | undefined): EditedGroup {
    const { chain, contents } = this;
    const report = new ReportBuilder();
    let isChanged = false;
    arena?.clear();
    const edited = group.map((part) => {
      let xml = chain.changes?.replacementOf(part);
      try {
        xml ??= rewriteSmallPart(contents.source, part, chain.planFor(part, report), chain.settings);
      } catch (error) {
        skipOrThrow(part, error, report);
      }
      isChanged ||= xml !== undefined;
      report.settleCounts(xml !== undefined);
      return xml && arena?.copy(xml);
    });
    const toDeflate: Buffer[] = [];
    const packedOrIndex = edited.map((xml, index) => {
      if (!xml) return undefined;
      const isTemplate = TEMPLATE_KINDS.includes(group[index]?.kind);
      return isTemplate ? chain.settings.deflateCache.deflate(xml) : toDeflate.push(xml) - 1;
    });
    return {
      toDeflate,
      finish: (deflated) => ({
        packed: packedOrIndex.map((item) => (typeof item === 'number' ? deflated[item] : item)),
        report: report.build(isChanged),
      }),
    };
  }

  /** The caller closes the data. */
  async rewriteLarge(
    part: StoredPart,
    keepOutput: boolean,
    onRead: (bytes: number) => void,
  ): Promise<GroupResult<ByteSource>> {
    const { chain, contents } = this;
    const report = new ReportBuilder();
    const plan = chain.planFor(part, report);
    try {
      const result = await rewriteLargePart(contents.source, part, plan, chain.settings, {
        keepOutput,
        onRead,
      });
      return { packed: [result.packed], report: report.build(result.isChanged) };
    } catch (error) {
      skipOrThrow(part, error, report);
      return { packed: [undefined], report: report.build(false) };
    }
  }

  /** The parts that transforms added, with the edits that they asked for. */
  *addedParts(): Generator<{ name: string; packed: Packed }> {
    const { changes, report, settings } = this.chain;
    for (const part of changes?.newEntries() ?? []) {
      const visitors = this.chain.visitorsFor(part, report);
      const xml = Buffer.from(part.xml);
      const edited = visitors.length > 0 ? new Rewriter(visitors, settings.limits).rewrite(xml, true) : xml;
      yield { name: part.name, packed: deflateWhole(edited, settings.level) };
    }
  }
}

function groupsOf(parts: readonly StoredPart[], isLarge: (part: StoredPart) => boolean): Group[] {
  const groups: StoredPart[][] = [];
  let size = Infinity;
  for (const part of parts) {
    const last = groups.at(-1);
    if (last && !isLarge(part) && size < GROUP_BYTES && last.length < GROUP_PARTS) {
      last.push(part);
    } else {
      groups.push([part]);
      size = 0;
    }
    size += isLarge(part) ? Infinity : part.entry.size;
  }
  return groups;
}

function skipOrThrow(part: StoredPart, error: unknown, report: ReportBuilder): void {
  if (!isLooseVml(part, error)) throw inPart(error, part.name);
  report.warn({
    code: 'vml-skipped',
    message: `${part.name}: left as it is, because this VML is not well-formed XML`,
    part: part.name,
  });
}
