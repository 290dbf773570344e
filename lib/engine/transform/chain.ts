import { inPart, transformFailure } from '../../errors.js';
import { upkeep } from '../../office/upkeep.js';
import { NO_BOOKKEEPING, settlePackage, type Bookkeeping } from '../package/bookkeeping.js';
import type { Dialect } from '../package/dialect.js';
import type { PackageGraph } from '../package/package-graph.js';
import { isList, partKey } from '../package/part-names.js';
import { isLooseVml, readPart } from '../package/part-xml.js';
import type { PartContent, PartInfo, StoredPart } from '../package/part.js';
import type { Handlers, NamedVisitor } from '../xml/visitor.js';
import type { Visit } from './definition.js';
import { HeldParts } from './held-parts.js';
import { Lookahead } from './lookahead.js';
import { officeFile, type FileHost } from './office-file.js';
import { OtherPackages } from './other-packages.js';
import type { PackageView } from './package-view.js';
import { unlessStrayError } from './plugin-faults.js';
import { ReportBuilder } from './report-builder.js';
import { warningOf, type Report } from './report.js';
import type { Settings } from './settings.js';
import { Step } from './step.js';
import { Views } from './views.js';
import { PartInTrial, VisitedPart, visitorOf, type Surroundings } from './visited-part.js';

/** Sheets show the shared strings, and headers the body's background, so readers get those two first. */
const rankOf = ({ kind }: PartInfo): number => (kind === 'strings' || kind === 'document' ? 0 : 1);

/**
 * The transforms of one file. First each prepares in turn, and may edit the package. Then the package is settled, and
 * the chain gives the visitors for each part and collects what they report.
 */
export class TransformChain {
  readonly report = new ReportBuilder();
  readonly otherPackages: OtherPackages;
  readonly views: Views;
  private readonly steps: Step[] = [];
  private readonly templateParts = new Set<string>();
  private readonly movedParts = new Set<string>();
  private readonly held: HeldParts | undefined;
  private bookkeeping = NO_BOOKKEEPING;
  /** The step that may edit the package just now. */
  private editor: Step | undefined;

  constructor(
    readonly settings: Settings,
    private readonly dialect: Dialect,
    private readonly graph?: PackageGraph,
  ) {
    this.held =
      graph && dialect.format !== 'powerpoint'
        ? new HeldParts(graph, {
            count: () => this.steps.length,
            visitorsFrom: (first, part, report) => this.visitorsFor(part, report, this.steps.slice(first)),
          })
        : undefined;
    this.views = new Views(graph, dialect, {
      asRead: (part, visitor) => {
        if (!this.held?.read(part, { name: 'lookup', visitor }, 'as read')) {
          graph?.input.lookUp(part, visitor);
        }
      },
      transformed: (part, visitor) => {
        if (!this.held?.read(part, { name: 'lookup', visitor }, 'as edited')) this.lookUp(part, visitor);
      },
    });
    this.otherPackages = new OtherPackages(settings);
  }

  async prepare(): Promise<void> {
    const { graph } = this;
    for (const transform of this.settings.transforms) {
      for (const survey of transform.surveys ?? []) {
        survey.join(officeFile(this.hostFor(new Step(transform))));
      }
    }
    for (const transform of [...this.settings.transforms, upkeep]) {
      const step = new Step(transform, new Set(graph?.changedParts.keys()));
      if (transform !== upkeep && !transform.isObserver) {
        this.report.addReport({ counts: { [transform.name]: 0 } });
      }
      step.state = await this.letEdit(step, () => transform.prepare?.(officeFile(this.hostFor(step))));
      this.steps.push(step);
      this.adoptListEdits(step);
      this.views.forget();
    }
    await this.settle();
  }

  /** Has the parts that transforms read in passing rewritten, and lets those transforms finish their edits of the package. */
  async finish(rewriteEarly: (part: StoredPart) => Promise<unknown>): Promise<void> {
    const { graph } = this;
    const readers = this.steps.filter(({ finishers }) => finishers.length > 0);
    if (!graph || readers.length === 0) return;
    for (const part of graph.parts.toSorted((one, other) => rankOf(one) - rankOf(other))) {
      if (readers.some((step) => step.readers.has(partKey(part.name)))) await rewriteEarly(part);
    }
    const { version } = graph;
    for (const step of readers) {
      step.readers.clear();
      for (const finish of step.finishers) await this.letEdit(step, finish);
    }
    if (graph.version !== version) await this.settle();
  }

  /** It goes up when a part gets further edits, or loses a relationship. */
  versionOf(part: PartInfo): number {
    const edits = this.steps.reduce(
      (count, step) => count + (step.edits.get(partKey(part.name))?.length ?? 0),
      0,
    );
    return edits + (this.graph?.version ? this.graph.linksOf(part.name).lostIds.size : 0);
  }

  /** For a change to the package's lists that is made after it was settled. */
  addBookkeeping(more: Bookkeeping): void {
    const settled = this.bookkeeping;
    this.bookkeeping = (name) => [...settled(name), ...more(name)];
  }

  /** Once all parts are done. */
  finalReport(changed: boolean): Report {
    const report = this.report.build(changed);
    const ofFile = this.steps.flatMap(({ transform }) => {
      try {
        const warnings = transform.reviewFile?.(report.details[transform.name] ?? {}) ?? [];
        return warnings.map((found) => warningOf(found, { transform: transform.name }));
      } catch (error) {
        throw transformFailure(transform.name, error);
      }
    });
    return { ...report, warnings: [...ofFile, ...report.warnings] };
  }

  isSelected(part: PartInfo): boolean {
    return this.settings.selection.includes(part.kind, () => this.views.transformed?.slides.numberOf(part));
  }

  /** For the rewrite of a part. */
  rewritersOf(part: PartInfo, report: ReportBuilder): NamedVisitor[] {
    return this.visitorsFor(part, report, this.steps, true);
  }

  /** For a part that the transforms have edited already. One that has ids to clear is streamed after all. */
  finishHeld(part: PartInfo, report: ReportBuilder): { bytes: Buffer | undefined } | undefined {
    return this.held && this.bookkeeping(part.name).length === 0 ? this.held.finish(part, report) : undefined;
  }

  private async letEdit(step: Step, work: () => unknown): Promise<unknown> {
    this.editor = step;
    try {
      return await unlessStrayError(work());
    } catch (error) {
      this.settings.signal?.throwIfAborted();
      throw transformFailure(step.transform.name, error);
    } finally {
      this.editor = undefined;
    }
  }

  private async settle(): Promise<void> {
    if (this.graph) this.bookkeeping = await settlePackage(this.graph);
    for (const step of this.steps) step.lookahead = undefined;
  }

  private visitorsFor(
    part: PartInfo,
    report: ReportBuilder,
    steps = this.steps,
    withReaders = false,
  ): NamedVisitor[] {
    // Bare XML of no known kind is shown to every transform; in a package, such a part is a picture or the like.
    const isSelected = (part.kind !== undefined || !this.graph) && this.isSelected(part);
    const standing = { isSelected, isNew: this.graph?.isNew(part) ?? false };
    const visitors: NamedVisitor[] = [];
    const add = (step: Step, visit: Visit, surroundings: Surroundings): void => {
      const visitor = this.visitorOf(step, visit, surroundings, report);
      if (visitor) visitors.push(visitor);
    };
    let shared: Surroundings | undefined;
    report.startPart(() => {
      for (const step of steps) {
        for (const visit of (withReaders && step.readers.get(partKey(part.name))) || []) {
          add(step, visit, this.views.surroundingsOf(part, this.viewBefore(step)));
        }
        for (const visit of step.visitsOf(part, standing)) {
          add(step, visit, (shared ??= this.views.surroundingsOf(part, this.views.transformed)));
        }
      }
    });
    // It comes after the last transform. One that reads ahead must still see the ids that it is about to replace.
    if (steps !== this.steps) return visitors;
    return visitors.concat(this.bookkeeping(part.name).map((visitor) => ({ name: 'package', visitor })));
  }

  private visitorOf(
    step: Step,
    visit: Visit,
    surroundings: Surroundings,
    report: ReportBuilder,
  ): NamedVisitor | undefined {
    const { name } = step.transform;
    const Visited = this.settings.placesTallies ? PartInTrial : VisitedPart;
    const part = new Visited(surroundings, name, report, this.lookaheadOf(step));
    const visitor = visitorOf(visit, part, name);
    return visitor && { name, visitor, part };
  }

  /** What the transforms report of a part counts when it is rewritten, not when it is looked up. */
  private lookUp(part: PartInfo, visitor: Handlers, steps = this.steps): void {
    this.graph?.lookUp(part, [
      ...this.visitorsFor(part, new ReportBuilder(), steps),
      { name: 'lookup', visitor },
    ]);
  }

  /** While a step prepares, it is not among the steps yet. */
  private stepsBefore(step: Step): Step[] {
    return this.steps.slice(0, this.steps.includes(step) ? this.steps.indexOf(step) : undefined);
  }

  private viewBefore(step: Step): PackageView | undefined {
    // These change no template, and a view of their own would read them all again.
    if (step.transform === upkeep || step.transform.keepsLook) return this.views.transformed;
    return (step.readersView ??= this.views.through((part, visitor) =>
      this.lookUp(part, visitor, this.stepsBefore(step)),
    ));
  }

  private lookaheadOf(step: Step): Lookahead {
    if (step.lookahead) return step.lookahead;
    const [earlier, view] = [this.stepsBefore(step), this.views.transformed];
    return (step.lookahead = new Lookahead(view, (part, visit) => {
      const report = new ReportBuilder();
      const last = this.visitorOf(step, visit, this.views.surroundingsOf(part, view), report);
      if (last) view?.contents.lookUp(part, [...this.visitorsFor(part, report, earlier), last]);
    }));
  }

  private adoptListEdits({ edits }: Step): void {
    for (const key of edits.keys()) {
      const list = this.graph?.find(key);
      if (list && isList(list)) this.graph?.adoptListEdits(list, this.visitorsFor(list, new ReportBuilder()));
    }
  }

  private hostFor(step: Step): FileHost {
    const { settings, dialect, graph, views, otherPackages, report, templateParts, movedParts } = this;
    return {
      settings,
      dialect,
      graph,
      asRead: views.asRead,
      otherPackages,
      report,
      templateParts,
      movedParts,
      step,
      mayEdit: () => this.editor === step,
      isSelected: (part) => this.isSelected(part),
      read: async (part, visit, from) => {
        const [view, content] = [from ?? views.asReadFor(part), (from?.contents ?? graph)?.contentOf(part)];
        const reader = content && this.readerOf(step, visit, views.surroundingsOf(part, view, view));
        await this.stream(part, content, reader ? [reader] : []);
      },
      readAhead: async (part, visit) => {
        const content = graph?.contentOf(part);
        const reader = content && this.readerOf(step, visit, views.surroundingsOf(part, views.transformed));
        if (!reader || this.held?.read(part, reader, 'as edited')) return;
        const earlier = this.visitorsFor(part, new ReportBuilder(), this.stepsBefore(step));
        await this.stream(part, content, [...earlier, reader]);
      },
    };
  }

  private readerOf(step: Step, visit: Visit, surroundings: Surroundings): NamedVisitor | undefined {
    return this.report.startPart(() => this.visitorOf(step, visit, surroundings, this.report));
  }

  private async stream(
    part: PartInfo,
    content: PartContent | undefined,
    visitors: readonly NamedVisitor[],
  ): Promise<void> {
    try {
      if (content && visitors.length > 0) await readPart(visitors, content, this.settings);
    } catch (error) {
      if (!isLooseVml(part, error)) throw inPart(error, part.name);
    }
  }
}
