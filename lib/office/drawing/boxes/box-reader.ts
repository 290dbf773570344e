// Reads a slide into a table of boxes. Each shape is held only while it is described.
import type { Package } from '../../../engine/package/package.js';
import type { PartInfo } from '../../../engine/package/part.js';
import type { SlideIndex } from '../../../engine/package/slide-index.js';
import type { Element } from '../../../engine/xml/element.js';
import type { Handlers } from '../../../engine/xml/visitor.js';
import { booleanOf } from '../../values.js';
import { frameOf, type Frame } from '../styles/box-style.js';
import type { Inheritance } from '../styles/inheritance.js';
import type { ShapeStyle } from '../styles/shape-style.js';
import { Groups } from './groups.js';
import type { DescribedBox, SlideBox } from './slide-box.js';

/** What the reader needs of a part that it is shown. */
interface ReadPart {
  readonly inherited: Inheritance;
}

type Describe<Part, Data> = (element: Element, box: SlideBox, part: Part, style: ShapeStyle) => Data;
type ReadAhead<Part> = (part: PartInfo, visit: (part: Part) => Handlers) => void;

interface Layer<Data> {
  readonly boxes: DescribedBox<Data>[];
  /** The layout or master whose boxes show behind these. */
  template: PartInfo | undefined;
}

/** The graphic frame on a slide that a SmartArt drawing is shown in. */
type DiagramFrame = Pick<SlideBox, 'name' | 'hidden' | 'alternate' | 'diagramData'> & {
  onSlide(frame: Frame): Frame;
};

const NOWHERE: Frame = { x: 0, y: 0, width: 0, height: 0, rotation: 0, flipH: false, flipV: false };

export class BoxReader<Part extends ReadPart, Data> {
  private readonly templates = new Map<PartInfo, Layer<Data>>();

  constructor(
    private readonly contents: Package,
    private readonly slides: SlideIndex,
    private readonly readAhead: ReadAhead<Part>,
    private readonly describe: Describe<Part, Data>,
  ) {}

  /** From back to front: the master's boxes, the layout's, and the part's own. */
  boxesOf(part: PartInfo): DescribedBox<Data>[] {
    const layer = this.templates.get(part) ?? this.read(part);
    if (part.kind !== 'slides') this.templates.set(part, layer);
    return layer.template ? [...this.boxesOf(layer.template), ...layer.boxes] : layer.boxes;
  }

  private read(source: PartInfo, diagram?: DiagramFrame): Layer<Data> {
    const templateKind =
      source.kind === 'slides' ? 'layouts' : source.kind === 'layouts' ? 'masters' : undefined;
    const layer: Layer<Data> = {
      boxes: [],
      template: templateKind && this.contents.related(source, templateKind),
    };
    const groups = new Groups();
    const ancestry = new Ancestry();
    const counts = new Map<string, number>();

    const add = (element: Element, kind: SlideBox['kind'], part: Part): void => {
      const index = counts.get(element.name) ?? 0;
      counts.set(element.name, index + 1);
      const shapeStyle = part.inherited.shape(element);
      const { box: style, placeholder } = shapeStyle;
      const frame = (kind === 'graphic' ? frameOf(element.child('p:xfrm')) : style.frame) ?? NOWHERE;
      // A template's placeholders are not shown on its slides.
      if (placeholder && source.kind !== 'slides') return;
      const identity = element.children()[0]?.child('p:cNvPr');
      const placed = groups.onSlide(element, frame);
      const graphic = kind === 'graphic' ? element.child('a:graphic', 'a:graphicData') : undefined;
      const box: SlideBox = {
        kind: graphic?.child('a:tbl') ? 'table' : kind,
        name: diagram?.name ?? identity?.get('name') ?? '',
        part: source,
        element: element.name,
        index,
        frame: diagram?.onSlide(placed) ?? placed,
        geometry: style.geometry,
        adjustments: style.adjustments,
        filled: style.filled,
        outlined: style.outlined,
        hidden:
          diagram?.hidden ?? (booleanOf(identity?.get('hidden')) === true || ancestry.isHidden(element)),
        alternate: diagram ? diagram.alternate : ancestry.alternateOf(element),
        diagramData: diagram?.diagramData,
      };
      const drawn = graphic
        ? this.readDiagram(graphic, box, (inner) => groups.onSlide(element, shifted(inner, frame)))
        : [];
      for (const each of drawn) layer.boxes.push(each);
      if (drawn.length === 0) {
        layer.boxes.push(Object.assign(box, { data: this.describe(element, box, part, shapeStyle) }));
      }
    };

    // Written as a literal: V8 puts a function that is assigned to a property, and so the slide, in its old generation.
    this.readAhead(source, (part) => ({
      'p:sp': (element) => add(element, 'shape', part),
      'dsp:sp': (element) => add(element, 'shape', part),
      'p:pic': (element) => add(element, 'picture', part),
      'p:cxnSp': (element) => add(element, 'connector', part),
      'p:graphicFrame': (element) => add(element, 'graphic', part),
      'p:nvGrpSpPr'(properties) {
        ancestry.noteGroup(properties);
        const root = properties.parent?.name === 'p:spTree' ? properties.parent.parent?.parent : undefined;
        if (booleanOf(root?.get('showMasterSp')) === false) layer.template = undefined;
      },
      ...groups.handlers,
    }));
    return layer;
  }

  /** The slide points to the data, and the data names the slide's relationship to the drawing. */
  private readDiagram(
    graphic: Element,
    box: SlideBox,
    onSlide: DiagramFrame['onSlide'],
  ): DescribedBox<Data>[] {
    const slide = box.part;
    const targetOf = (id: string | undefined): PartInfo | undefined =>
      this.contents
        .relationships(slide.name)
        .find((link) => link.id === id && link.target.kind === 'diagrams')?.target;
    const ids = graphic.child('dgm:relIds');
    const diagramData = ids && targetOf(ids.get('r:dm'));
    // A drawing can suit only one slide. Any other that shows it takes it as a whole.
    if (!diagramData || this.slides.ownerOf(diagramData) !== slide) return [];
    let drawing = undefined as PartInfo | undefined;
    this.contents.lookUp(diagramData, {
      'dsp:dataModelExt': (link) => (drawing = targetOf(link.get('relId'))),
    });
    return drawing ? this.read(drawing, { ...box, diagramData, onSlide }).boxes : [];
  }
}

const shifted = (frame: Frame, by: Frame): Frame => ({ ...frame, x: frame.x + by.x, y: frame.y + by.y });

/** What the elements around a shape say of it. */
class Ancestry {
  private readonly hiddenGroups = new Set<Element>();
  private readonly numbers = new Map<Element, number>();

  noteGroup(properties: Element): void {
    if (properties.parent && booleanOf(properties.child('p:cNvPr')?.get('hidden'))) {
      this.hiddenGroups.add(properties.parent);
    }
  }

  isHidden({ parent }: Element): boolean {
    return parent !== undefined && (this.hiddenGroups.has(parent) || this.isHidden(parent));
  }

  alternateOf({ parent }: Element): SlideBox['alternate'] {
    if (parent?.parent?.name !== 'mc:AlternateContent') return parent && this.alternateOf(parent);
    return { content: this.numberOf(parent.parent), branch: this.numberOf(parent) };
  }

  private numberOf(element: Element): number {
    const number = this.numbers.get(element) ?? this.numbers.size;
    this.numbers.set(element, number);
    return number;
  }
}
