import { DeckpipeError, inPart } from '../errors.js';
import type { ByteSource } from '../io/byte-source.js';
import { limitExceeded } from '../limits.js';
import { dialectOf } from '../package/dialect.js';
import { OfficePackage, type StoredPart } from '../package/office-package.js';
import { isUnderstood } from '../package/part-kinds.js';
import { dropSignature } from '../package/signature.js';
import { deflateChunks, deflateWhole, type Packed } from '../zip/deflate.js';
import type { ZipDirectory } from '../zip/directory.js';
import { inflateChunks } from '../zip/inflate.js';
import { EmbeddedFiles } from './embedded-files.js';
import type { Settings } from './options.js';
import { drain, isSmall, PartRewrite } from './part-rewrite.js';
import { Ledger, type Report } from './report.js';
import { isLooseVml, FilePass } from './file-pass.js';

/** Neighbouring small parts, or one large part: the unit that threads share out. */
export type Stretch = readonly StoredPart[];

export interface StretchResult<Data = Uint8Array> {
  /** For each part, its new data; undefined if it stays as it is, or if nothing is to be written. */
  readonly packed: readonly (Packed<Data> | undefined)[];
  readonly report: Report;
}

const STRETCH_BYTES = 256 * 1024;
const STRETCH_PARTS = 200;

/** An opened package, with the transforms prepared for it. Every thread that works on the file makes the same one. */
export class PackageRun {
  readonly stretches: readonly Stretch[];
  readonly embedded: EmbeddedFiles;

  static async open(source: ByteSource, directory: ZipDirectory, settings: Settings): Promise<PackageRun> {
    const { limits, selection } = settings;
    const contents = new OfficePackage(source, directory, limits);
    const textParts = contents.parts.filter(({ kind }) => kind !== undefined);
    if (textParts.reduce((sum, { entry }) => sum + entry.size, 0) > limits.inflatedBytes) {
      throw limitExceeded(limits, 'inflatedBytes');
    }

    const pass = new FilePass(settings, dialectOf(contents), contents);
    if (pass.changes && dropSignature(contents, pass.changes, settings.dropSignature)) {
      pass.ledger.warn({ code: 'signature-dropped', message: 'the digital signature was removed' });
    }
    if (selection.limited && !textParts.some((part) => pass.isSelected(part))) {
      pass.ledger.warn({
        code: 'nothing-selected',
        message: 'the file has none of the slides or parts asked for',
      });
    }
    await pass.prepare();
    return new PackageRun(contents, pass);
  }

  private constructor(
    readonly contents: OfficePackage,
    readonly pass: FilePass,
  ) {
    this.embedded = new EmbeddedFiles(contents, pass);
    this.stretches = cut(
      contents.parts.filter((part) => !pass.changes?.isRemoved(part)),
      (part) => this.isLarge(part),
    );
  }

  largePartOf([part]: Stretch): StoredPart | undefined {
    return part && this.isLarge(part) ? part : undefined;
  }

  /** Whether it is streamed, on the main thread. */
  private isLarge(part: StoredPart): boolean {
    return !isSmall(part.entry) || this.embedded.has(part);
  }

  rewriteSmall(stretch: Stretch, keepOutput: boolean): StretchResult {
    const ledger = new Ledger();
    let changed = false;
    const packed = stretch.map((part) => {
      let bytes;
      try {
        const rewrite = this.rewriteOf(part, ledger);
        bytes = rewrite?.small(this.contents.source, part.entry);
        checkRoot(part, rewrite?.rootName);
      } catch (error) {
        forgive(part, error, ledger);
      }
      changed ||= bytes !== undefined;
      ledger.settleCounts(bytes !== undefined);
      return bytes && keepOutput ? deflateWhole(bytes, this.pass.settings.level) : undefined;
    });
    return { packed, report: ledger.report(changed) };
  }

  /** The caller closes the data. */
  async rewriteLarge(
    part: StoredPart,
    keepOutput: boolean,
    onParsed: (bytes: number) => void,
  ): Promise<StretchResult<ByteSource>> {
    const { source } = this.contents;
    const ledger = new Ledger();
    const rewrite = this.rewriteOf(part, ledger);
    let packed;
    try {
      if (rewrite && (await rewrite.mayConcern(source, part.entry))) {
        const chunks = rewrite.stream(inflateChunks(source, part.entry), onParsed);
        if (keepOutput) packed = await deflateChunks(chunks, this.pass.settings.level);
        else await drain(chunks);
        checkRoot(part, rewrite.rootName);
      }
    } catch (error) {
      packed?.data.close();
      forgive(part, error, ledger);
      return { packed: [undefined], report: ledger.report(false) };
    }
    const changed = rewrite?.edited ?? false;
    if (!changed) packed?.data.close();
    ledger.settleCounts(changed);
    return { packed: [changed ? packed : undefined], report: ledger.report(changed) };
  }

  /** The parts that transforms added, with the edits that they asked for. */
  *addedParts(): Generator<{ name: string; packed: Packed }> {
    const { changes, ledger, settings } = this.pass;
    for (const part of changes?.newEntries() ?? []) {
      const bytes = Buffer.from(part.xml);
      const edited = new PartRewrite(this.pass.visitorsFor(part, ledger), settings).whole(bytes);
      yield { name: part.name, packed: deflateWhole(edited ?? bytes, settings.level) };
    }
  }

  private rewriteOf(part: StoredPart, ledger: Ledger): PartRewrite | undefined {
    const { visitors, firstHalf } = this.pass.planFor(part, ledger);
    return (firstHalf ?? visitors.length > 0) && part.entry.size > 0
      ? new PartRewrite(visitors, this.pass.settings, firstHalf)
      : undefined;
  }
}

function cut(parts: readonly StoredPart[], isLarge: (part: StoredPart) => boolean): Stretch[] {
  const stretches: StoredPart[][] = [];
  let size = Infinity;
  for (const part of parts) {
    const last = stretches.at(-1);
    if (last && !isLarge(part) && size < STRETCH_BYTES && last.length < STRETCH_PARTS) {
      last.push(part);
    } else {
      stretches.push([part]);
      size = 0;
    }
    size += isLarge(part) ? Infinity : part.entry.size;
  }
  return stretches;
}

function checkRoot({ kind }: StoredPart, rootName: string | undefined): void {
  if (kind === undefined || rootName === undefined || isUnderstood(kind, rootName)) return;
  throw new DeckpipeError(
    'UNSUPPORTED',
    `its root element ${rootName} is in no namespace that Office uses for such a part. Save the file again in Office.`,
  );
}

function forgive(part: StoredPart, error: unknown, ledger: Ledger): void {
  if (!isLooseVml(part, error)) throw inPart(error, part.name);
  ledger.warn({
    code: 'vml-skipped',
    message: `${part.name}: left as it is, because this VML is not well-formed XML`,
    part: part.name,
  });
}
