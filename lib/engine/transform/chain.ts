import { inPart, transformFailure } from '../../errors.js';
import { upkeep } from '../../office/upkeep.js';
import { NO_BOOKKEEPING, settlePackage, type Bookkeeping } from '../package/bookkeeping.js';
import type { Dialect } from '../package/dialect.js';
import type { PackageGraph } from '../package/package-graph.js';
import { isList, partKey } from '../package/part-names.js';
import { isLooseVml, readPart } from '../package/part-xml.js';
import type { PartContent, PartInfo } from '../package/part.js';
import type { Handlers, NamedVisitor } from '../xml/visitor.js';
import type { TransformDefinition, Visit } from './definition.js';
import { HeldParts } from './held-parts.js';
import { Lookahead } from './lookahead.js';
import { officeFile, type FileHost } from './office-file.js';
import { OtherPackages } from './other-packages.js';
import { PackageView } from './package-view.js';
import { unlessStrayError } from './plugin-faults.js';
import { ReportBuilder } from './report-builder.js';
import { warningOf, type Report } from './report.js';
import type { Settings } from './settings.js';
import { VisitedPart, visitorOf, type Surroundings } from './visited-part.js';

/** One transform, as prepared for one file. */
interface Step {
  readonly transform: TransformDefinition;
  /** What it gave to `edit`, by `partKey`. */
  readonly edits: Map<string, Visit[]>;
  /** The new parts that there were when it began. It knows nothing of those that came later, and does not visit them. */
  readonly knownNewParts: ReadonlySet<string>;
  lookahead?: Lookahead | undefined;
  state?: unknown;
}

/**
 * The transforms of one file. First each prepares in turn, and may edit the package. Then the package is settled, and
 * the chain gives the visitors for each part and collects what they report.
 */
export class TransformChain {
  readonly report = new ReportBuilder();
  readonly otherPackages: OtherPackages;
  private readonly steps: Step[] = [];
  private readonly templateParts = new Set<string>();
  private readonly held: HeldParts | undefined;
  private bookkeeping = NO_BOOKKEEPING;
  /** The input; the edited graph before the transforms; and the same through them. Bare XML has none. */
  readonly asRead: PackageView | undefined;
  private views: { version: number; untransformed: PackageView; transformed: PackageView } | undefined;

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
    this.asRead =
      graph &&
      new PackageView(graph.input, (part, visitor) => {
        if (!this.held?.read(part, { name: 'lookup', visitor }, 'as read')) graph.input.lookUp(part, visitor);
      });
    this.otherPackages = new OtherPackages(settings);
  }

  async prepare(): Promise<void> {
    const { graph } = this;
    this.joinSurveys();
    for (const transform of [...this.settings.transforms, upkeep]) {
      const step: Step = { transform, edits: new Map(), knownNewParts: new Set(graph?.changedParts.keys()) };
      if (transform !== upkeep) this.report.addReport({ counts: { [transform.name]: 0 } });
      const host = this.hostFor(step);
      try {
        step.state = await unlessStrayError(transform.prepare?.(officeFile(host)));
      } catch (error) {
        this.settings.signal?.throwIfAborted();
        throw transformFailure(transform.name, error);
      }
      host.isPreparing = false;
      this.steps.push(step);
      this.adoptListEdits(step);
      // What was looked up so far has not been through this transform.
      this.views = undefined;
    }
    if (graph) this.bookkeeping = await settlePackage(graph);
    for (const step of this.steps) step.lookahead = undefined;
  }

  private joinSurveys(): void {
    for (const transform of this.settings.transforms) {
      for (const survey of transform.surveys ?? []) {
        survey.join(officeFile(this.hostFor({ transform, edits: new Map(), knownNewParts: new Set() })));
      }
    }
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
    return this.settings.selection.includes(part.kind, () =>
      this.currentViews?.transformed.slides.numberOf(part),
    );
  }

  visitorsFor(part: PartInfo, report: ReportBuilder, steps = this.steps): NamedVisitor[] {
    const visitors = report.startPart(() => this.visitorsOfSteps(part, report, steps));
    // It comes after the last transform. One that reads ahead must still see the ids that it is about to replace.
    if (steps !== this.steps) return visitors;
    for (const visitor of this.bookkeeping(part.name)) visitors.push({ name: 'package', visitor });
    return visitors;
  }

  /** For a part that the transforms have edited already. One that has ids to clear is streamed after all. */
  finishHeld(part: PartInfo, report: ReportBuilder): { bytes: Buffer | undefined } | undefined {
    return this.held && this.bookkeeping(part.name).length === 0 ? this.held.finish(part, report) : undefined;
  }

  private visitorsOfSteps(part: PartInfo, report: ReportBuilder, steps: readonly Step[]): NamedVisitor[] {
    const key = partKey(part.name);
    // Bare XML of no known kind is shown to every transform; in a package, such a part is a picture or the like.
    const isVisited = (part.kind !== undefined || !this.graph) && this.isSelected(part);
    const isNew = this.graph?.isNew(part) ?? false;
    const visitors: NamedVisitor[] = [];
    let surroundings: Surroundings | undefined;
    for (const step of steps) {
      const { transform, state, edits, knownNewParts } = step;
      const wantsKind = part.kind === undefined || (transform.parts?.includes(part.kind) ?? true);
      const isWanted =
        isVisited && wantsKind && (!isNew || knownNewParts.has(key) || transform.visitsLaterParts === true);
      const edited = edits.get(key);
      if (!isWanted && !edited) continue;
      const own: Visit[] = isWanted ? [(visited) => transform.visit(visited, state)] : [];
      for (const visit of edited ? own.concat(edited) : own) {
        surroundings ??= this.surroundingsOf(part, this.currentViews?.transformed, this.viewAsRead(part));
        const visited = new VisitedPart(surroundings, transform.name, report, this.lookaheadOf(step));
        const visitor = visitorOf(visit, visited, transform.name);
        if (visitor) visitors.push({ name: transform.name, visitor, part: visited });
      }
    }
    return visitors;
  }

  private get currentViews(): TransformChain['views'] {
    const { graph } = this;
    if (!graph || this.views?.version === graph.version) return this.views;
    const untransformed = graph.version === 0 && this.asRead ? this.asRead : new PackageView(graph);
    const lookUp = (part: PartInfo, visitor: Handlers): void => {
      const reader = { name: 'lookup', visitor };
      if (this.held?.read(part, reader, 'as edited')) return;
      // What the transforms report of a template counts when it is rewritten, not when it is looked up.
      graph.lookUp(part, [...this.visitorsFor(part, new ReportBuilder()), reader]);
    };
    const transformed = new PackageView(graph, lookUp, untransformed.slides);
    return (this.views = { version: graph.version, untransformed, transformed });
  }

  /** A new part has no past in the input, so it is taken as it was added. */
  private viewAsRead(part: PartInfo): PackageView | undefined {
    return this.graph?.isNew(part) ? this.currentViews?.untransformed : this.asRead;
  }

  private surroundingsOf(part: PartInfo, view: PackageView | undefined, asRead = view): Surroundings {
    return {
      part,
      view,
      dialect: this.dialect,
      inherited: PackageView.inheritanceOf(part, view),
      inheritedAsRead: PackageView.inheritanceOf(part, asRead),
    };
  }

  private lookaheadOf(step: Step): Lookahead {
    if (step.lookahead) return step.lookahead;
    const { name } = step.transform;
    const earlier = this.steps.includes(step)
      ? this.steps.slice(0, this.steps.indexOf(step))
      : [...this.steps];
    const view = this.currentViews?.transformed;
    return (step.lookahead = new Lookahead(view, (part, visit) => {
      const report = new ReportBuilder();
      const visited = new VisitedPart(
        this.surroundingsOf(part, view, this.viewAsRead(part)),
        name,
        report,
        this.lookaheadOf(step),
      );
      const last = { name, visitor: visit(visited), part: visited };
      view?.contents.lookUp(part, [...this.visitorsFor(part, report, earlier), last]);
    }));
  }

  private adoptListEdits({ edits }: Step): void {
    for (const key of edits.keys()) {
      const list = this.graph?.find(key);
      if (list && isList(list)) this.graph?.adoptListEdits(list, this.visitorsFor(list, new ReportBuilder()));
    }
  }

  private hostFor(step: Step): FileHost {
    const { settings, dialect, graph, asRead, otherPackages, report, templateParts } = this;
    const { transform, edits } = step;
    return {
      settings,
      dialect,
      graph,
      asRead,
      otherPackages,
      report,
      templateParts,
      name: transform.name,
      isPreparing: true,
      isSelected: (part) => this.isSelected(part),
      edit: ({ name }, visit) => edits.set(partKey(name), [...(edits.get(partKey(name)) ?? []), visit]),
      read: (part, visit, from) => {
        const surroundings = this.surroundingsOf(part, from ?? this.viewAsRead(part));
        return this.read(step, surroundings, (from?.contents ?? graph)?.contentOf(part), () => [], visit);
      },
      readAhead: (part, visit, withOwnEdits) => {
        const surroundings = this.surroundingsOf(part, this.currentViews?.transformed, this.viewAsRead(part));
        // Its own `visit` needs the state that it is still preparing.
        const editsOnly = { ...step, transform: { name: transform.name, visit: () => undefined } };
        const steps = withOwnEdits ? [...this.steps, editsOnly] : this.steps;
        const earlier = (): NamedVisitor[] => this.visitorsFor(part, new ReportBuilder(), steps);
        const held = withOwnEdits ? undefined : this.held;
        return this.read(step, surroundings, graph?.contentOf(part), earlier, visit, held);
      },
    };
  }

  private async read(
    step: Step,
    surroundings: Surroundings,
    content: PartContent | undefined,
    earlier: () => readonly NamedVisitor[],
    visit: Visit,
    held?: HeldParts,
  ): Promise<void> {
    if (!content) return;
    const { name } = step.transform;
    const { part } = surroundings;
    const visited = new VisitedPart(surroundings, name, this.report, this.lookaheadOf(step));
    const visitor = this.report.startPart(() => visitorOf(visit, visited, name));
    const reader = visitor && { name, visitor, part: visited };
    if (!reader || held?.read(part, reader, 'as edited')) return;
    try {
      await readPart([...earlier(), reader], content, this.settings);
    } catch (error) {
      if (!isLooseVml(part, error)) throw inPart(error, part.name);
    }
  }
}
