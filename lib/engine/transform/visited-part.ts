import { inPart, transformFailure } from '../../errors.js';
import type { Finding } from '../../findings/finding.js';
import type { Inheritance } from '../../office/drawing/styles/inheritance.js';
import type { DescribedBox } from '../../office/slide/slide-box.js';
import type { Dialect } from '../package/dialect.js';
import type { Format, PartKind } from '../package/part-kinds.js';
import type { PartInfo } from '../package/part.js';
import type { DescribeBox, Part, Visit, Visitor } from './definition.js';
import type { Lookahead } from './lookahead.js';
import type { PackageView } from './package-view.js';
import type { ReportBuilder } from './report-builder.js';
import { messageAt, warningOf, type About, type Place, type TallyKey } from './report.js';

const ABOUT_KEYS: readonly (keyof About)[] = [
  ...(['sheet', 'heading', 'paragraph', 'page', 'chart', 'shape', 'shapeId', 'cell', 'cells'] as const),
  ...(['text', 'outline', 'sizes', 'colors', 'wholeRow', 'other', 'preexisting', 'severity'] as const),
];

/** What all the transforms that visit one part share. */
export interface Surroundings {
  readonly part: PartInfo;
  readonly view: PackageView | undefined;
  readonly dialect: Dialect;
  readonly inherited: Inheritance;
  readonly inheritedAsRead: Inheritance;
}

/** A part as one transform sees it. */
export class VisitedPart implements Part {
  readonly name: string;
  readonly contentType: string;
  readonly kind: PartKind | undefined;
  readonly format: Format;
  readonly strict: boolean;
  readonly percent: Dialect['percent'];
  readonly inherited: Inheritance;
  readonly inheritedAsRead: Inheritance;

  constructor(
    private readonly surroundings: Surroundings,
    private readonly transform: string,
    private readonly report: ReportBuilder,
    private readonly lookahead: Lookahead,
  ) {
    this.name = surroundings.part.name;
    this.contentType = surroundings.part.contentType;
    this.kind = surroundings.part.kind;
    ({ format: this.format, strict: this.strict, percent: this.percent } = surroundings.dialect);
    this.inherited = surroundings.inherited;
    this.inheritedAsRead = surroundings.inheritedAsRead;
  }

  get slide(): number | undefined {
    return this.surroundings.view?.slides.numberOf(this.surroundings.part);
  }

  get size(): number {
    return this.surroundings.view?.contents.contentOf(this)?.entry.size ?? 0;
  }

  count(changes = 1): void {
    this.report.count(this.transform, changes);
  }

  tally(group: string, key: TallyKey, amount = 1): void {
    this.report.tally(this.transform, group, key, amount);
  }

  warn(...given: [Finding, About?] | [string, string, About?]): void {
    const [found, about] = isWorded(given) ? [{ code: given[0], message: given[1] }, given[2]] : given;
    this.report.warn(warningOf(found, { transform: this.transform, ...this.place, ...stated(about) }));
  }

  note(message: string): void {
    const { partKind, ...place } = this.place;
    this.report.note({
      message: messageAt({ ...place, partKind }, message),
      transform: this.transform,
      ...place,
    });
  }

  afterwards(work: () => Promise<unknown>): void {
    this.report.postpone(() =>
      work().catch((error: unknown) => {
        throw inPart(transformFailure(this.transform, error), this.name);
      }),
    );
  }

  readAhead(visitor: Visitor): void {
    this.reportAfterEarlierTransforms();
    this.lookahead.read(this.surroundings.part, () => visitor);
  }

  readBoxes<Data>(describe: DescribeBox<Data>): readonly DescribedBox<Data>[] {
    this.reportAfterEarlierTransforms();
    return this.lookahead.boxes(this.surroundings.part, describe);
  }

  /** What it says now is about the result of edits that are yet to be made, and to be reported. */
  private reportAfterEarlierTransforms(): void {
    this.report.defer();
  }

  private get place(): Place {
    const { name, kind, slide } = this;
    return {
      ...(name !== '' && { part: name }),
      ...(kind && { partKind: kind }),
      ...(slide !== undefined && { slide }),
    };
  }
}

/** For `OfficeFile.tryOut`, which tells where each change would be. */
export class PartInTrial extends VisitedPart {
  override tally(group: string, key: TallyKey, amount?: number): void {
    super.tally(group, { ...(typeof key === 'string' ? { name: key } : key), part: this.name }, amount);
  }
}

const isWorded = (given: readonly unknown[]): given is [string, string, About?] =>
  typeof given[0] === 'string';

/** Without what is empty, and without keys that a warning does not have. */
function stated(about: About = {}): About {
  const isStated = (key: keyof About): boolean =>
    key === 'text' ? Boolean(about.text) : about[key] !== undefined && about[key] !== false;
  return Object.fromEntries(ABOUT_KEYS.filter(isStated).map((key) => [key, about[key]]));
}

/** Blames the transform for what its `visit` throws. */
export function visitorOf(visit: Visit, part: Part, transform: string): Visitor | undefined {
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
