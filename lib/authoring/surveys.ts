// Lets the transforms of a file share what they read of it, so that a part is not parsed once for each of them.
import type { PartInfo } from '../engine/package/part.js';
import type { OfficeFile, PackageReader, Part, Visit, Visitor } from '../engine/transform/definition.js';
import type { Element } from '../engine/xml/element.js';
import { withoutEdits } from './as-edited.js';
import { combined } from './handlers.js';

/** The visits that wait for the next pass over a part. A part's object belongs to one opened file. */
const waiting = new WeakMap<PartInfo, Visit[]>();
/** Those that wait for a slide as a move to a template will leave it. */
const waitingForSketch = new WeakMap<PartInfo, Visit[]>();

/** Remembers what `read` gives for a file as the input has it, whichever transform asks. */
export function oncePerFile<Result>(read: (file: PackageReader) => Result): (file: PackageReader) => Result {
  const known = new WeakMap<PartInfo, Result>();
  return (file) => {
    if (!file.main) return read(file);
    if (!known.has(file.main)) known.set(file.main, read(withoutEdits(file)));
    return known.get(file.main) as Result;
  };
}

/** Like `file.read`, and the surveys that wait for the part get the same pass. A missing part is passed over. */
export async function readShared(
  file: PackageReader,
  part: PartInfo | undefined,
  own?: Visit,
): Promise<void> {
  if (!part) return;
  const visits = [...(own ? [own] : []), ...(file === withoutEdits(file) ? take(waiting, part) : [])];
  if (visits.length > 0) await file.read(part, (visited) => inTurn(visited, visits));
}

/**
 * Reads a slide ahead for the move. The surveys that wait for it get the same pass, once `sketch` has made those of
 * the move's edits that matter to them. So the move need not be run for their sake.
 */
export function readAndSketch(
  file: OfficeFile,
  slide: PartInfo,
  read: (root: Element, part: Part) => { sketch: () => void },
): Promise<void> {
  const surveys = take(waitingForSketch, slide);
  const own: Visit = (part) => ({
    'p:sld'(root) {
      const { sketch } = read(root, part);
      if (surveys.length > 0) sketch();
    },
  });
  return file.readAhead(slide, (visited) => inTurn(visited, [own, ...surveys]));
}

function take(queues: WeakMap<PartInfo, Visit[]>, part: PartInfo): Visit[] {
  const visits = queues.get(part) ?? [];
  queues.delete(part);
  return visits;
}

const inTurn = (part: Part, visits: readonly Visit[]): Visitor =>
  combined(
    part,
    visits.map((visit) => visit(part) ?? {}),
  );

/** The part as this transform's handlers get it, for what it inherits and to report on it. Nothing is parsed. */
export async function visitedPart(file: PackageReader, part: PartInfo): Promise<Part | undefined> {
  let visited: Part | undefined;
  await file.read(part, (given) => void (visited = given));
  return visited;
}

/** Handlers that only read a part, and what they fill in. They report nothing: the pass may be another transform's. */
export interface Reading<Result> {
  readonly visitor: Visitor;
  readonly result: Result;
}

/** What a survey knows of one file. */
interface Progress<Result> {
  readonly visitFor: (part: PartInfo) => Visit;
  readonly enlisted: Set<PartInfo>;
  readonly results: Map<PartInfo, Result>;
}

/**
 * Something to learn from each of some parts, as the input has them. A transform that lists it in its `surveys` gets
 * it from whichever pass comes first.
 */
export class Survey<Result> {
  /** By the main part of the file. */
  private readonly joined = new WeakMap<PartInfo, Progress<Result>>();

  /** `start` runs once for a file, and what it returns once for each part. */
  constructor(
    private readonly partsOf: (file: OfficeFile) => readonly PartInfo[],
    private readonly start: (file: OfficeFile) => (part: Part) => Reading<Result>,
    private readonly options: { readonly isChangedByMove?: boolean } = {},
  ) {}

  /** If a move may change what it finds, it waits only for the move's sketch of a slide, and else reads when asked. */
  join(file: OfficeFile): void {
    if (!file.main || this.joined.has(file.main)) return;
    const progress = this.begin(file);
    const queues = this.options.isChangedByMove && file.format === 'powerpoint' ? waitingForSketch : waiting;
    this.joined.set(file.main, progress);
    for (const part of this.partsOf(file)) {
      queues.set(part, [...(queues.get(part) ?? []), progress.visitFor(part)]);
      if (queues === waiting) progress.enlisted.add(part);
    }
  }

  /** For a part of any package, such as one from `openPackage`. A pass that `file` has had already is not repeated. */
  async readFrom(source: PackageReader, part: PartInfo, file: OfficeFile): Promise<Result | undefined> {
    if (source === file || source === file.asRead) return (await this.read(file, [part])).get(part);
    const { visitFor, results } = this.begin(file);
    await source.read(part, visitFor(part));
    return results.get(part);
  }

  /** Reads those of the parts that no pass has reached yet. */
  async read(file: OfficeFile, parts = this.partsOf(file)): Promise<Map<PartInfo, Result>> {
    const { visitFor, enlisted, results } = (file.main && this.joined.get(file.main)) ?? this.begin(file);
    for (const part of parts) {
      if (!results.has(part)) await readShared(file, part, enlisted.has(part) ? undefined : visitFor(part));
    }
    return new Map(parts.flatMap((part) => (results.has(part) ? [[part, results.get(part) as Result]] : [])));
  }

  private begin(file: OfficeFile): Progress<Result> {
    const readingOf = this.start(file);
    const results = new Map<PartInfo, Result>();
    const visitFor =
      (part: PartInfo): Visit =>
      (visited) => {
        const { visitor, result } = readingOf(visited);
        results.set(part, result);
        return visitor;
      };
    return { visitFor, enlisted: new Set(), results };
  }
}
