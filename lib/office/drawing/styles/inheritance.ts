import type { PartInfo } from '../../../engine/package/part.js';
import type { Element } from '../../../engine/xml/element.js';
import { PartColors, type Colors } from '../../color/inherited-colors.js';
import { diagramOf, placeIn } from '../../slide/diagram.js';
import { Layers } from '../../slide/layers.js';
import { ShapeTree } from '../../slide/shape-tree.js';
import { Shape } from '../../slide/shape.js';
import { DEFAULT_BOX } from './box-style.js';
import { DEFAULT_LEVELS, levelOf, overrideLevels, type ParagraphStyle } from './paragraph-style.js';
import { placeholderOf, type Placeholder } from './placeholders.js';
import { ResolvedShape, type ShapeStyle } from './shape-style.js';
import { cellTextOf } from './table-style.js';
import { matchPlaceholder, type Template, type Templates } from './templates.js';
import { resolveFont, type Theme } from './theme.js';

/** Text on a sheet or a chart starts at 11 pt. */
const SHEET_SHAPE = {
  box: DEFAULT_BOX,
  levels: DEFAULT_LEVELS.map((level) => ({ ...level, run: { ...level.run, size: 11 } })),
};

/** What a part inherits. Nothing is read until it is asked for. */
export interface Inheritance {
  /** @internal The one that inherits. */
  readonly part: PartInfo;
  readonly theme: Theme | undefined;
  readonly colors: Colors;
  /** @internal The name of the part that it inherits from. */
  readonly layoutName: string | undefined;
  /** @internal Of a slide. */
  readonly slideNumber: number | undefined;
  /** In points. */
  readonly slideSize: { readonly width: number; readonly height: number } | undefined;
  /** Those of a slide's layout, or of a layout's master. */
  readonly placeholders: readonly Placeholder[];
  /** @internal The shapes that its master and its layout show behind it. */
  readonly backdrop: Layers;
  /** The `p:bg` of its layout or else of its master, with the part that holds it. */
  readonly background: readonly [Element, PartInfo] | undefined;
  /** @internal The shapes of the SmartArt in one of a slide's graphic frames, as they lie on the slide. */
  diagramIn(frame: Shape): Shape[];
  /** @internal For a slide that is held whole: what it says of its own colours is then read from `root`. */
  follow(root: Element): void;
  /** Follows a theme link; '' if it leads nowhere. `script` is a code such as `Jpan`. */
  font(name: string, script?: string): string;
  /** A level of the master's body text, from 0 to 8. */
  masterLevel(level: number): ParagraphStyle | undefined;
  /** The nine levels of a list style, such as a master's `p:bodyStyle`, on top of Office's defaults. */
  listStyle(list: Element | undefined): readonly ParagraphStyle[];
  /** For a DrawingML shape (`p:sp` and its like) or table cell (`a:tc`). A table's style counts if the table is held whole. */
  shape(shape: Element): ShapeStyle;
}

const backdrops = new WeakMap<Template, Layers>();
const drawingsInReading = new WeakSet<PartInfo>();

export class PartInheritance implements Inheritance {
  private found: { template?: Template | undefined; theme?: Theme | undefined; colors?: PartColors } = {};

  /** Bare XML has no templates. */
  constructor(
    private readonly templates: Templates | undefined,
    readonly part: PartInfo,
  ) {}

  get theme(): Theme | undefined {
    if (!('theme' in this.found)) this.found.theme = this.templates?.themeOf(this.part);
    return this.found.theme;
  }

  get colors(): PartColors {
    return (this.found.colors ??= new PartColors(this.templates, this.part));
  }

  get layoutName(): string | undefined {
    return this.template?.part.name;
  }

  get slideNumber(): number | undefined {
    return this.templates?.slides.numberOf(this.part);
  }

  get slideSize(): Inheritance['slideSize'] {
    return this.templates?.defaults().slideSize;
  }

  get placeholders(): readonly Placeholder[] {
    return this.template?.placeholders ?? [];
  }

  get backdrop(): Layers {
    const { template } = this;
    if (!template) return new Layers();
    const known = backdrops.get(template);
    if (known) return known;
    const { artwork, showsMaster } = template.elements;
    const inherited = new PartInheritance(this.templates, template.part);
    const backdrop = new Layers([
      ...(showsMaster ? inherited.backdrop.shapes : []),
      ...artwork.map(([element, place]) => new Shape(element, place, inherited)),
    ]);
    backdrops.set(template, backdrop);
    return backdrop;
  }

  get background(): Inheritance['background'] {
    const template = this.template?.elements.background ? this.template : this.template?.master;
    return template?.elements.background && [template.elements.background, template.part];
  }

  diagramIn(frame: Shape): Shape[] {
    const { templates } = this;
    const drawing = templates && diagramOf(frame, this.part, templates)?.drawing;
    const shapes: Shape[] = [];
    // Autofit reads the slide ahead for its drawing, which would ask for the drawing again.
    if (!drawing || drawingsInReading.has(drawing)) return shapes;
    const tree = new ShapeTree((element, place) =>
      shapes.push(new Shape(element, placeIn(frame, place), this)),
    );
    drawingsInReading.add(drawing);
    templates.read(drawing, tree.handlers);
    drawingsInReading.delete(drawing);
    return shapes;
  }

  follow(root: Element): void {
    this.colors.follow(root);
  }

  private get template(): Template | undefined {
    if (!('template' in this.found)) this.found.template = this.templates?.templateOf(this.part);
    return this.found.template;
  }

  font(name: string, script?: string): string {
    return name.startsWith('+') ? resolveFont(this.theme, name, script) : name;
  }

  masterLevel(level: number): ParagraphStyle | undefined {
    const master = this.template?.master ?? this.template;
    return master && levelOf(matchPlaceholder(master, { type: 'body', index: '' }).levels, level);
  }

  listStyle(list: Element | undefined): readonly ParagraphStyle[] {
    return overrideLevels(DEFAULT_LEVELS, list);
  }

  shape(shape: Element): ShapeStyle {
    if (shape.name === 'a:tc') return this.cell(shape);
    if (shape.name === 'xdr:sp' || shape.name === 'cdr:sp') {
      return new ResolvedShape(shape, undefined, SHEET_SHAPE);
    }
    const placeholder = placeholderOf(shape);
    const template =
      placeholder && this.template
        ? matchPlaceholder(this.template, placeholder)
        : { box: DEFAULT_BOX, levels: this.templates?.defaults().levels ?? DEFAULT_LEVELS };
    return new ResolvedShape(shape, placeholder, template);
  }

  /** Cells start from the master's style for other text, where other shapes start from the presentation's. */
  private cell(cell: Element): ShapeStyle {
    const levels = this.template?.textStyles.other ?? this.templates?.defaults().levels ?? DEFAULT_LEVELS;
    const fromTable = cellTextOf(cell, (id) => this.templates?.tableStyle(id));
    return new ResolvedShape(cell, undefined, { box: DEFAULT_BOX, levels }, fromTable);
  }
}
