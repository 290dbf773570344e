// Reads a slide ahead into a table of boxes. Each shape is held only while it is described.
import type { Package } from '../../engine/package/package.js';
import type { PartInfo } from '../../engine/package/part.js';
import type { SlideIndex } from '../../engine/package/slide-index.js';
import type { DescribeBox, Part, Visitor } from '../../engine/transform/definition.js';
import type { Element } from '../../engine/xml/element.js';
import { INHERITS_FROM } from '../drawing/styles/templates.js';
import { diagramOf, placeIn } from './diagram.js';
import { identityIn, ShapeTree, showsTemplate, type Place } from './shape-tree.js';
import { Shape } from './shape.js';
import type { DescribedBox, SlideBox } from './slide-box.js';

interface Layer<Data> {
  readonly boxes: DescribedBox<Data>[];
  /** The layout or master whose boxes show behind these. */
  template: PartInfo | undefined;
}

export class BoxReader<Data> {
  private readonly templates = new Map<PartInfo, Layer<Data>>();

  constructor(
    private readonly file: { readonly contents: Package; readonly slides: SlideIndex },
    private readonly readAhead: (part: PartInfo, visit: (part: Part) => Visitor) => void,
    private readonly describe: DescribeBox<Data>,
  ) {}

  /** From back to front: the master's boxes, the layout's, and the part's own. */
  boxesOf(part: PartInfo): DescribedBox<Data>[] {
    const layer = this.templates.get(part) ?? this.read(part);
    if (part.kind !== 'slides') this.templates.set(part, layer);
    return layer.template ? [...this.boxesOf(layer.template), ...layer.boxes] : layer.boxes;
  }

  /** `host` is the graphic frame that shows a SmartArt drawing. */
  private read(source: PartInfo, host?: { frame: Shape; data: PartInfo }): Layer<Data> {
    const templateKind = source.kind && INHERITS_FROM[source.kind];
    const layer: Layer<Data> = {
      boxes: [],
      template: templateKind && this.file.contents.related(source, templateKind),
    };
    const counts = new Map<string, number>();

    const add = (element: Element, place: Place, part: Part): void => {
      const index = counts.get(element.name) ?? 0;
      counts.set(element.name, index + 1);
      const shape = new Shape(element, host ? placeIn(host.frame, place) : place, part.inherited);
      const { kind, frame, style } = shape;
      // A template's placeholders are not shown on its slides.
      if (style.placeholder && source.kind !== 'slides') return;
      const diagram = kind === 'graphic' ? diagramOf(shape, source, this.file) : undefined;
      const drawn = diagram ? this.read(diagram.drawing, { frame: shape, data: diagram.data }).boxes : [];
      for (const each of drawn) layer.boxes.push(each);
      if (drawn.length > 0) return;
      const box: SlideBox = {
        kind,
        name: identityIn(host?.frame.element ?? element)?.get('name') ?? '',
        part: source,
        element: element.name,
        index,
        frame,
        geometry: style.box.geometry,
        adjustments: style.box.adjustments,
        filled: style.box.filled,
        outlined: style.box.outlined,
        hidden: shape.place.hidden,
        alternate: shape.place.alternate,
        diagramData: host?.data,
      };
      layer.boxes.push(Object.assign(box, { data: this.describe(element, box, part, style) }));
    };

    const root = { start: (element: Element) => showsTemplate(element) || (layer.template = undefined) };
    this.readAhead(source, (part) => ({
      'p:sld': root,
      'p:sldLayout': root,
      ...new ShapeTree((element, place) => add(element, place, part)).handlers,
    }));
    return layer;
  }
}
