// The theme, styles and numbering of a document or a workbook are looked up while later transforms are still preparing.
// Such a part is held from then on, so that each transform edits it once, and not again for every lookup.
import { DeckpipeError, inPart } from '../../errors.js';
import type { PackageGraph } from '../package/package-graph.js';
import { isUnderstood, type PartKind } from '../package/part-kinds.js';
import { isSmall } from '../package/part-xml.js';
import type { PartInfo } from '../package/part.js';
import { HeldXml } from '../xml/held-xml.js';
import type { NamedVisitor } from '../xml/visitor.js';
import type { ZipEntry } from '../zip/entry.js';
import { ReportBuilder } from './report-builder.js';

interface HeldPart {
  readonly xml: HeldXml;
  readonly report: ReportBuilder;
  /** How many of the transforms it has been shown to, and how many visitors those had for it. */
  steps: number;
  visitors: number;
  /** Of the themes that those visitors inherited from. */
  themeVersion?: string;
}

export interface Steps {
  /** How many transforms have prepared. */
  count(): number;
  /** The visitors of those from that index on. */
  visitorsFrom(first: number, part: PartInfo, report: ReportBuilder): NamedVisitor[];
}

const HELD_KINDS: readonly (PartKind | undefined)[] = ['themes', 'styles', 'numbering'];

export class HeldParts {
  /** Undefined for a part that turned out not to be fit for holding. */
  private readonly parts = new Map<ZipEntry, HeldPart | undefined>();

  constructor(
    private readonly graph: PackageGraph,
    private readonly steps: Steps,
  ) {}

  /** Returns false if the part must be streamed instead. */
  read(part: PartInfo, reader: NamedVisitor, version: 'as read' | 'as edited'): boolean {
    const held = version === 'as read' ? this.hold(part) : this.edited(part);
    if (held) blamingPart(part, () => held.xml.read(reader, version));
    return held !== undefined;
  }

  /** The part's new bytes, if it has changed. Undefined unless it is being held. */
  finish(part: PartInfo, report: ReportBuilder): { bytes: Buffer | undefined } | undefined {
    const entry = this.graph.contentOf(part)?.entry;
    const held = entry && this.parts.get(entry) ? this.edited(part) : undefined;
    if (!held) return undefined;
    const bytes = held.xml.toBytes();
    report.addWhole(held.report.build(bytes !== undefined));
    return { bytes };
  }

  /** Brings the part up to date with the transforms that have prepared. */
  private edited(part: PartInfo): HeldPart | undefined {
    const themeVersion = HELD_KINDS.includes(part.kind) && part.kind !== 'themes' ? this.themeVersion() : '';
    let held = this.hold(part);
    // A style's edits depend on the final theme, so they are made anew if a later transform has changed that.
    if (held && (held.themeVersion ?? themeVersion) !== themeVersion) held = this.hold(part, true);
    if (!held || themeVersion === undefined) return undefined;
    held.themeVersion = themeVersion;
    const visitors = this.steps.visitorsFrom(held.steps, part, held.report);
    held.steps = this.steps.count();
    held.visitors += visitors.length;
    for (const visitor of visitors) blamingPart(part, () => held.xml.edit(visitor));
    return held;
  }

  /** Undefined if some theme is not held. */
  private themeVersion(): string | undefined {
    const counts = this.graph.parts
      .filter(({ kind }) => kind === 'themes')
      .map((theme) => this.edited(theme)?.visitors);
    return counts.includes(undefined) ? undefined : counts.join();
  }

  private hold(part: PartInfo, anew = false): HeldPart | undefined {
    const entry = HELD_KINDS.includes(part.kind) ? this.graph.contentOf(part)?.entry : undefined;
    if (!entry || !isSmall(entry)) return undefined;
    if (anew || !this.parts.has(entry)) {
      const xml = this.parse(part);
      this.parts.set(entry, xml && { xml, report: new ReportBuilder(), steps: 0, visitors: 0 });
    }
    return this.parts.get(entry);
  }

  /** Whatever is wrong with a part is left for the streaming pass to say, or to pass over. */
  private parse(part: PartInfo): HeldXml | undefined {
    const bytes = this.graph.bytesOf(part);
    try {
      const xml = bytes && HeldXml.parse(bytes, this.graph.limits);
      return xml && part.kind && isUnderstood(part.kind, xml.rootName) ? xml : undefined;
    } catch (error) {
      if (error instanceof DeckpipeError) return undefined;
      throw error;
    }
  }
}

function blamingPart({ name }: PartInfo, work: () => void): void {
  try {
    work();
  } catch (error) {
    throw inPart(error, name);
  }
}
