// What a slide, a layout or a master shows: its background, its template's shapes and its own.
import type { Part, Visitor } from '../../engine/transform/definition.js';
import type { Element } from '../../engine/xml/element.js';
import { backgroundFill, evenOnly, fillOf, over, PAPER } from '../color/fill.js';
import type { Colors } from '../color/inherited-colors.js';
import { areaOf, clipped, type Bounds } from '../drawing/geometry.js';
import { isTemplate } from '../drawing/shapes.js';
import { groundThrough, Layers } from './layers.js';
import { ShapeTree, showsTemplate, topLevelOf, type Place } from './shape-tree.js';
import { Shape } from './shape.js';

export const SLIDE_ROOTS = ['p:sld', 'p:sldLayout', 'p:sldMaster'];

/** In bytes. A larger slide, such as a map of thousands of paths, may be past the limit for an element that is held. */
const LARGEST_HELD = 4 * 2 ** 20;

export const canHold = ({ size }: Part): boolean => size <= LARGEST_HELD;

/** A shape is a ground only if it lies under this share of an area. Less leaves the area on two grounds. */
const MOST_OF_IT = 0.6;
/** These leave little of their frame empty. */
const SOLID_SHAPES = /rect|ellipse|homePlate|chevron|flowChart(Process|Terminator|AlternateProcess)|can$/i;

/** The colours and the elements as the input has them, or as the run leaves them. */
export interface Version {
  readonly colors: Colors;
  of(element: Element): Element;
}

/**
 * It is made of the elements that the transforms edit, and reads their fills when it is asked. So each transform
 * sees the slide as those before it have left it, and nothing is parsed again.
 */
export class Slide {
  private readonly own = new Layers();
  private readonly tree = new ShapeTree((element, place) => this.add(element, place));
  private readonly diagrams = new Map<Shape, Layers>();
  private background: Element | undefined;
  private showsTemplate = true;
  private readonly byElement = new Map<Element, Shape>();

  constructor(private readonly part: Pick<Part, 'kind' | 'inherited'>) {}

  /** For a part that is held whole. */
  static of(root: Element, part: Pick<Part, 'kind' | 'inherited'>): Slide {
    const slide = new Slide(part);
    slide.noteRoot(root);
    slide.background = root.child('p:cSld', 'p:bg');
    for (const member of topLevelOf(root)) slide.tree.walk(member);
    return slide;
  }

  /** For a part that streams past. The slide then has the shapes so far, which are all that lie behind the last. */
  get handlers(): Visitor {
    const root = { start: (element: Element) => this.noteRoot(element) };
    return {
      'p:sld': root,
      'p:sldLayout': root,
      'p:bg': (element) => (this.background = element),
      ...this.tree.handlers,
    };
  }

  /** Its own, from back to front, with a template's placeholders. */
  get shapes(): Shape[] {
    return [...this.byElement.values()];
  }

  /** Those of its master and its layout. */
  get backdrop(): Layers {
    return this.showsTemplate ? this.part.inherited.backdrop : new Layers();
  }

  shapeOf(element: Element): Shape | undefined {
    return this.byElement.get(element);
  }

  /** The one colour behind an area of a shape. Undefined on a picture, a strong gradient or the edge of a shape. */
  groundOf(shape: Shape, area: Bounds, version: Version = this.now): string | undefined {
    const { colors } = version;
    const background = evenOnly(backgroundFill(this.background && version.of(this.background), colors));
    return groundThrough(
      this.under(area, shape),
      (layer) => {
        const fill = fillOf(version.of(layer.element), colors);
        return fill && (coversEvenly(layer, area) ? evenOnly(fill) : 'picture');
      },
      background && over(PAPER, background),
    );
  }

  private get now(): Version {
    return { colors: this.part.inherited.colors, of: (element) => element };
  }

  private noteRoot(root: Element): void {
    this.showsTemplate = showsTemplate(root);
  }

  private add(element: Element, place: Place): void {
    const shape = new Shape(element, place, this.part.inherited);
    this.byElement.set(element, shape);
    // A template's placeholder shows on no slide. A slide's own lies in front of all that the template shows.
    if (!shape.style.placeholder || !isTemplate(this.part)) this.own.shapes.push(shape);
  }

  private *under(area: Bounds, front: Shape): Generator<Shape> {
    for (const shape of this.own.under(area, front)) {
      if (shape.kind !== 'graphic') yield shape;
      else yield* this.diagramIn(shape).under(area);
    }
    yield* this.backdrop.under(area);
  }

  private diagramIn(frame: Shape): Layers {
    const layers = this.diagrams.get(frame) ?? new Layers(this.part.inherited.diagramIn(frame));
    this.diagrams.set(frame, layers);
    return layers;
  }
}

const coversEvenly = ({ frame, extent, style }: Shape, area: Bounds): boolean =>
  SOLID_SHAPES.test(style.box.geometry) &&
  frame.rotation % 180 === 0 &&
  areaOf(clipped(area, extent)) >= MOST_OF_IT * areaOf(area);
