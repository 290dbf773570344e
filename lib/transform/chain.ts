import { inPart, transformFailure } from '../errors.js';
import type { Dialect } from '../package/dialect.js';
import type { OfficePackage, PartInfo, StoredPart } from '../package/office-package.js';
import { PackageChanges } from '../package/package-changes.js';
import { isLooseVml, isSmall, readPart } from '../package/part-xml.js';
import { SlideIndex } from '../package/slide-index.js';
import { PartInheritance } from '../text/inheritance.js';
import { Templates } from '../text/templates.js';
import type { NamedVisitor } from '../xml/visitor.js';
import { inflateWhole } from '../zip/inflate.js';
import { runFirstHalf, type FirstHalf } from './first-half.js';
import { Lookahead } from './lookahead.js';
import { unlessStrayError } from './plugin-faults.js';
import { DEEPEST_NESTING, type Settings } from './settings.js';
import { VisitedPart, type Surroundings } from './visited-part.js';
import { ReportBuilder } from './report-builder.js';
import type { OfficeFile, Part, TransformDefinition, Visitor } from './definition.js';

type Visit = (part: Part) => Visitor | undefined;

interface Prepared {
  readonly transform: TransformDefinition;
  readonly edits: Map<PartInfo, Visit[]>;
  readonly lookahead: Lookahead;
  state?: unknown;
}

/** What is left to do of a part's rewrite. */
export interface Plan {
  readonly visitors: NamedVisitor[];
  /** Set if a transform has read the part ahead. */
  firstHalf?: FirstHalf;
}

/** The transforms as prepared for one file. It gives the visitors for each part, and collects what they report. */
export class TransformChain {
  readonly report = new ReportBuilder();
  /** Undefined for bare XML, like `contents`. */
  readonly changes: PackageChanges | undefined;
  private readonly prepared: Prepared[] = [];
  /** The small slide whose transforms are being asked for their visitors. */
  private planning: { part: StoredPart; plan: Plan } | undefined;
  private readonly slides: SlideIndex | undefined;
  private readonly templates: Templates | undefined;
  private readonly templatesAsRead: Templates | undefined;

  constructor(
    readonly settings: Settings,
    private readonly dialect: Dialect,
    private readonly contents?: OfficePackage,
  ) {
    if (!contents) return;
    this.changes = new PackageChanges(contents);
    this.slides = new SlideIndex(contents);
    // What the transforms report of a template counts when it is rewritten, not when it is looked up.
    this.templates = new Templates(contents, this.slides, (part) =>
      this.visitorsFor(part, new ReportBuilder()),
    );
    this.templatesAsRead = new Templates(contents, this.slides, () => []);
  }

  async prepare(): Promise<void> {
    for (const transform of this.settings.transforms) {
      const prepared: Prepared = {
        transform,
        edits: new Map(),
        lookahead: this.lookaheadFor(transform.name, [...this.prepared]),
      };
      this.report.addReport({ counts: { [transform.name]: 0 }, details: {} });
      try {
        prepared.state = await unlessStrayError(transform.prepare?.(this.fileFor(prepared)));
      } catch (error) {
        this.settings.signal?.throwIfAborted();
        throw transformFailure(transform.name, error);
      }
      this.prepared.push(prepared);
    }
  }

  isSelected(part: PartInfo): boolean {
    return this.settings.selection.includes(part.kind, () => this.slides?.numberOf(part));
  }

  planFor(part: StoredPart, report: ReportBuilder): Plan {
    const plan: Plan = { visitors: [] };
    const mayResume = part.kind === 'slides' && part.entry.size > 0 && isSmall(part.entry);
    this.planning = mayResume ? { part, plan } : undefined;
    try {
      this.visitorsFor(part, report, this.prepared, plan.visitors);
      return plan;
    } finally {
      this.planning = undefined;
    }
  }

  visitorsFor(
    part: PartInfo,
    report: ReportBuilder,
    stages = this.prepared,
    visitors: NamedVisitor[] = [],
  ): NamedVisitor[] {
    // Bare XML of no known kind is shown to every transform; in a package, such a part is a picture or the like.
    const visited = (part.kind !== undefined || !this.contents) && this.isSelected(part);
    let surroundings: Surroundings | undefined;
    for (const { transform, state, edits, lookahead } of stages) {
      const wanted = visited && (part.kind === undefined || (transform.parts?.includes(part.kind) ?? true));
      const edited = edits.get(part);
      if (!wanted && !edited) continue;
      const own: Visit[] = wanted ? [(visitedPart) => transform.visit(visitedPart, state)] : [];
      for (const visit of edited ? [...own, ...edited] : own) {
        surroundings ??= this.surroundingsOf(part, this.templates);
        const visitedPart = new VisitedPart(surroundings, transform.name, report, lookahead);
        const visitor = visitorOf(visit, visitedPart, transform.name);
        if (visitor) visitors.push({ name: transform.name, visitor, part: visitedPart });
      }
    }
    const bookkeeping = this.changes?.visitorFor(part.name);
    if (bookkeeping) visitors.push({ name: 'package', visitor: bookkeeping });
    return visitors;
  }

  /** What is reported while a part is only looked up is dropped: it counts when the part is rewritten. */
  private lookaheadFor(name: string, earlier: Prepared[]): Lookahead {
    const { contents } = this;
    const lookahead: Lookahead = new Lookahead(contents, this.slides, (part, visit) => {
      const report = new ReportBuilder();
      const visited = new VisitedPart(this.surroundingsOf(part, this.templates), name, report, lookahead);
      const visitor = visit(visited);
      const { planning } = this;
      if (contents && planning?.part.name === part.name) {
        // A part can be resumed only once. Any further reading ahead starts from the input.
        this.planning = undefined;
        const visitors = [...planning.plan.visitors.splice(0), { name, visitor, part: visited }];
        planning.plan.firstHalf = runFirstHalf(
          inflateWhole(contents.source, planning.part.entry),
          visitors,
          this.settings.limits,
        );
      } else {
        contents?.lookUp(part, [
          ...this.visitorsFor(part, report, earlier),
          { name, visitor, part: visited },
        ]);
      }
    });
    return lookahead;
  }

  private surroundingsOf(part: PartInfo, templates: Templates | undefined): Surroundings {
    return {
      part,
      contents: this.contents,
      dialect: this.dialect,
      slides: this.slides,
      inherited: new PartInheritance(templates, part),
      inheritedAsRead: new PartInheritance(this.templatesAsRead, part),
    };
  }

  private fileFor({ transform: { name }, edits, lookahead }: Prepared): OfficeFile {
    const { contents, changes } = this;
    return {
      parts: contents?.parts ?? [],
      ...this.dialect,
      main: contents?.main,
      isEmbedded: this.settings.nesting > 0,
      rewritesEmbedded: this.settings.embedded && this.settings.nesting < DEEPEST_NESTING,
      limits: this.settings.limits,
      bytesOf: (part) => changes?.replacementOf(part) ?? contents?.bytesOf(part),
      relationships: (part) => contents?.relationships(part.name) ?? [],
      isSelected: (part) => this.isSelected(part),
      read: (part, visit) => this.read(name, lookahead, part, visit),
      edit: (part, visit) => edits.set(part, [...(edits.get(part) ?? []), visit]),
      removePart: (part) => changes?.remove(part),
      replacePart: (part, bytes) => changes?.replace(part, bytes),
      addPart(part) {
        if (!changes) throw new Error('bare XML has no package to add a part to');
        return changes.add(part);
      },
      tally: (group, key, amount = 1) => this.report.tally(name, group, key, amount),
      warn: (code, message) => this.report.warn({ code, message, transform: name }),
    };
  }

  private async read(name: string, lookahead: Lookahead, part: PartInfo, visit: Visit): Promise<void> {
    const entry = this.contents?.find(part.name)?.entry;
    if (!this.contents || !entry) return;
    const visited = new VisitedPart(
      this.surroundingsOf(part, this.templatesAsRead),
      name,
      this.report,
      lookahead,
    );
    const visitor = visitorOf(visit, visited, name);
    if (!visitor) return;
    try {
      await readPart([{ name, visitor, part: visited }], this.contents.source, entry, this.settings);
    } catch (error) {
      if (!isLooseVml(part, error)) throw inPart(error, part.name);
    }
  }
}

function visitorOf(visit: Visit, part: Part, transform: string): Visitor | undefined {
  try {
    const visitor = visit(part);
    if (visitor instanceof Promise) {
      visitor.catch(() => undefined);
      throw new Error('visit cannot be async; do such work in prepare()');
    }
    return visitor;
  } catch (error) {
    throw inPart(transformFailure(transform, error), part.name);
  }
}
