// One thing that a slide shows: a shape, a picture, a chart, or a cell of a table.
import type { About, Element } from '../../../lib/index.js';
import { fillOf, lineOf, type Fill } from '../../../lib/office/color/fill.js';
import { identityOf, textOf } from '../../../lib/office/drawing/about-shape.js';
import {
  contains,
  cornersOf,
  encloses,
  rectangleOn,
  sizeOf,
  type Bounds,
  type Polygon,
} from '../../../lib/office/drawing/geometry.js';
import { obstacleIn } from '../../../lib/office/drawing/layout/text-box.js';
import { freeformOf } from '../../../lib/office/slide/freeform.js';
import type { MeasuredShape, PlacedCell } from '../../../lib/office/slide/measured-shape.js';
import { hasKnownOutline, isLine, outlineOf, strokesOf } from '../../../lib/office/slide/outline.js';
import { pictureIn, type ShownPicture } from '../../../lib/office/slide/rasters.js';
import { firstWords } from '../../../lib/wording/first-words.js';
import { shownRunsIn, Writing, type ShownRun } from './writing.js';

export interface Edges {
  /** Around what it fills. Undefined if only its frame is known. */
  readonly polygons: readonly Polygon[] | undefined;
  /** Where its line is drawn. */
  readonly strokes: readonly Polygon[];
}

/** What takes measuring is worked out when it is first asked for, as most of an input's shapes never are. */
export class Thing {
  readonly element: Element;
  readonly bounds: Bounds;
  /** A chart or an object counts as a picture whose colours are not known. */
  readonly fill: Fill | undefined;
  readonly line: Fill | undefined;
  readonly picture: ShownPicture | undefined;
  private readonly found: { edges?: Edges; runs?: ShownRun[][]; writing?: Writing | undefined } = {};

  /** `key` is the same for it in the input and in the result. `frame` is the graphic frame of a shape of SmartArt. */
  constructor(
    readonly key: string,
    readonly shape: MeasuredShape,
    readonly on: 'layout' | 'master' | undefined,
    private readonly within: { cell?: PlacedCell; frame?: Element } = {},
  ) {
    const { cell, frame } = within;
    const { colors } = shape.reading.inherited;
    const { filled, outlined } = shape.style.box;
    this.element = cell?.element ?? shape.element;
    this.bounds = cell?.bounds ?? rectangleOn(shape.frame);
    const isFilled = cell !== undefined || filled || shape.kind === 'picture';
    this.fill = shape.kind === 'graphic' ? 'picture' : isFilled ? fillOf(this.element, colors) : undefined;
    this.line = outlined ? lineOf(this.element, colors) : undefined;
    this.picture = this.fill === 'picture' && !frame ? pictureIn(this.element, shape.owner) : undefined;
  }

  get role(): string | undefined {
    return this.shape.style.placeholder?.type;
  }

  get isCell(): boolean {
    return this.within.cell !== undefined;
  }

  get isLine(): boolean {
    return !this.isCell && isLine(this.box);
  }

  get hasText(): boolean {
    return this.isCell ? /\S/.test(this.element.text) : this.shape.hasText;
  }

  /** By paragraph. */
  get runs(): ShownRun[][] {
    return (this.found.runs ??= this.hasText ? shownRunsIn(this.element, this.shape.reading) : []);
  }

  /** Undefined if it has no text, or text that cannot be laid out. */
  get writing(): Writing | undefined {
    if (!('writing' in this.found)) {
      const { shape, within } = this;
      const set = this.hasText && (within.cell?.set ?? (obstacleIn(shape.style) ? undefined : shape.text));
      this.found.writing = set ? new Writing(set, within.cell?.box ?? shape.style.box, this.runs) : undefined;
    }
    return this.found.writing;
  }

  get edges(): Edges {
    return (this.found.edges ??= this.findEdges());
  }

  /** Whether an area lies wholly inside its edge. One whose edge is not known surrounds what lies in its frame. */
  surrounds(area: Bounds): boolean {
    if (!contains(this.bounds, area)) return false;
    const { polygons } = this.edges;
    return !polygons || cornersOf(area).every((corner) => encloses(polygons, corner));
  }

  /** `area` is the part of it that is meant. */
  about(area = this.bounds): About {
    const { cell, frame } = this.within;
    const { width, height } = sizeOf(area);
    const [x, y] = [Math.round(area.left), Math.round(area.top)];
    return {
      ...identityOf(frame ?? this.shape.element),
      text: firstWords(textOf(this.element)),
      cell: cell && { row: cell.firstRow + 1, column: cell.column + 1 },
      outline: { x, y, width: Math.round(width), height: Math.round(height) },
    };
  }

  private get box(): Parameters<typeof outlineOf>[0] {
    const { kind, frame, style } = this.shape;
    const { geometry, adjustments } = style.box;
    return { kind, frame, geometry, adjustments, filled: true, outlined: true };
  }

  private findEdges(): Edges {
    if (this.isCell) return { polygons: [cornersOf(this.bounds)], strokes: [] };
    const { box } = this;
    const pieces = outlineOf(box)?.pieces.map((piece) => piece.corners ?? cornersOf(piece)) ?? [];
    // The course of a curve is known too roughly to say what it crosses.
    if (this.isLine) return { polygons: [], strokes: box.geometry.startsWith('curved') ? [] : pieces };
    const polygons = hasKnownOutline(box) ? pieces : freeformOf(this.element, box.frame);
    const closed = (this.line && polygons?.map((polygon) => [...polygon, ...polygon.slice(0, 1)])) ?? [];
    return { polygons, strokes: closed.flatMap(strokesOf) };
  }
}
