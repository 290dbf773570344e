import type { Dialect } from '../package/dialect.js';
import type { OfficePackage, PartInfo } from '../package/office-package.js';
import type { Format, PartKind } from '../package/part-kinds.js';
import type { SlideIndex } from '../package/slide-index.js';
import type { DescribedBox } from '../slide/slide-box.js';
import type { Inheritance } from '../text/inheritance.js';
import type { Lookahead } from './lookahead.js';
import { messageAt, slidePlace, type About, type Note } from './report.js';
import type { ReportBuilder } from './report-builder.js';
import type { DescribeBox, Part, Visitor } from './definition.js';

/** What all the transforms that visit one part share. */
export interface Surroundings {
  readonly part: PartInfo;
  readonly contents: OfficePackage | undefined;
  readonly dialect: Dialect;
  readonly slides: SlideIndex | undefined;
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
    return this.surroundings.slides?.numberOf(this.surroundings.part);
  }

  get size(): number {
    return this.surroundings.contents?.find(this.name)?.entry.size ?? 0;
  }

  count(changes = 1): void {
    this.report.count(this.transform, changes);
  }

  tally(group: string, key: string, amount = 1): void {
    this.report.tally(this.transform, group, key, amount);
  }

  warn(code: string, message: string, { shape, shapeId, cell, text, sizes, preexisting }: About = {}): void {
    this.report.warn({
      code,
      ...this.placed(message, shape),
      ...(shape !== undefined && { shape }),
      ...(shapeId !== undefined && { shapeId }),
      ...(cell && { cell }),
      ...(text && { text }),
      ...(sizes && { sizes }),
      ...(preexisting && { preexisting }),
    });
  }

  note(message: string): void {
    this.report.note(this.placed(message));
  }

  readAhead(visitor: Visitor): void {
    this.lookahead.read(this.surroundings.part, () => visitor);
  }

  readBoxes<Data>(describe: DescribeBox<Data>): readonly DescribedBox<Data>[] {
    return this.lookahead.boxes(this.surroundings.part, describe);
  }

  private placed(message: string, shape?: string): Note {
    const { slide, name } = this;
    const place = slide === undefined ? name : slidePlace(slide, this.kind === 'notes');
    return {
      message: messageAt(place, shape, message),
      transform: this.transform,
      ...(name !== '' && { part: name }),
      ...(slide !== undefined && { slide }),
    };
  }
}
