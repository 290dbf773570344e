// All that one slide shows, from back to front, in the input or in the result.
import type { Element, Inheritance } from '../../../lib/index.js';
import { backgroundFill, type Fill } from '../../../lib/office/color/fill.js';
import { touches, type Bounds } from '../../../lib/office/drawing/geometry.js';
import { FULL_SIZE } from '../../../lib/office/drawing/layout/steps.js';
import type { Cell } from '../../../lib/office/drawing/layout/table-layout.js';
import { LINE_HEIGHT } from '../../../lib/office/drawing/layout/text-block.js';
import { isTemplate } from '../../../lib/office/drawing/shapes.js';
import { MeasuredShape, readingOf, type Reading } from '../../../lib/office/slide/measured-shape.js';
import { pictureIn, type Rasters, type ShownPicture } from '../../../lib/office/slide/rasters.js';
import { identityIn } from '../../../lib/office/slide/shape-tree.js';
import type { Shape } from '../../../lib/office/slide/shape.js';
import { Slide } from '../../../lib/office/slide/slide.js';
import type { Sizing } from '../../../lib/typography/lines/sizing.js';
import { lineHeightOf } from '../../../lib/typography/metrics/face.js';
import type { Faces } from '../../../lib/typography/metrics/font-library.js';
import { Thing } from './thing.js';

/** What PowerPoint takes where a file states no size. */
const USUAL_SLIDE = { width: 720, height: 540 };

/** The things of a layout and its master serve all its slides that have the same colours. */
const backdrops = new WeakMap<object, WeakMap<object, readonly Thing[]>>();

/**
 * PowerPoint sets the lines of all fonts equally far apart. Other viewers go by the font, and a table of a tall font
 * then grows further. It is checked at its tallest.
 */
function tallestSizingOf({ text }: Cell): Sizing {
  const pitch = Math.max(LINE_HEIGHT, ...[...text.faces].map(lineHeightOf));
  return { sizeOf: FULL_SIZE.sizeOf, lineReduction: 1 - pitch / LINE_HEIGHT };
}

export class Scene {
  readonly bounds: Bounds;
  readonly reading: Reading;
  /** The `p:bg` that shows, with the part that has it. */
  readonly background: Inheritance['background'];
  readonly ground: { readonly fill: Fill | undefined; readonly picture: ShownPicture | undefined };
  /** Those of its master and its layout, and its own. */
  readonly backdrop: readonly Thing[];
  readonly own: readonly Thing[];
  readonly all: readonly Thing[];
  private byKey: Map<string, Thing> | undefined;

  constructor(
    readonly root: Element,
    readonly inherited: Inheritance,
    fonts: Faces,
    readonly rasters: Rasters,
  ) {
    const { width, height } = inherited.slideSize?.height ? inherited.slideSize : USUAL_SLIDE;
    this.bounds = { left: 0, top: 0, right: width, bottom: height };
    inherited.follow(root);
    this.reading = readingOf(inherited, fonts);
    const stated = root.child('p:cSld', 'p:bg');
    this.background = stated ? [stated, inherited.part] : inherited.background;
    this.ground = {
      fill: backgroundFill(this.background?.[0], inherited.colors),
      picture: this.background && pictureIn(...this.background),
    };
    const slide = Slide.of(root, { kind: inherited.part.kind, inherited });
    const byMap = backdrops.get(slide.backdrop) ?? new WeakMap<object, readonly Thing[]>();
    this.backdrop = byMap.get(inherited.colors.map) ?? this.thingsOf(slide.backdrop.shapes);
    backdrops.set(slide.backdrop, byMap.set(inherited.colors.map, this.backdrop));
    // A template's placeholders show on no slide.
    this.own = this.thingsOf(
      slide.shapes.filter(({ style }) => !style.placeholder || !isTemplate(inherited.part)),
    );
    this.all = [...this.backdrop, ...this.own];
  }

  /** The one that is, in this version, what `thing` is in the other. */
  twinOf({ key }: Thing): Thing | undefined {
    return (this.byKey ??= new Map(this.all.map((thing) => [thing.key, thing]))).get(key);
  }

  private thingsOf(shapes: readonly Shape[]): Thing[] {
    const counts = new Map<string, number>();
    const things = shapes.flatMap((shape) => {
      const { kind } = shape.owner;
      const on = shape.owner === this.inherited.part ? undefined : kind === 'masters' ? 'master' : 'layout';
      const identity = identityIn(shape.element);
      // Ids are not unique in real decks, and those of two templates mean nothing to each other.
      const id = on ? `${on} ${identity?.get('id')} ${identity?.get('name')}` : (identity?.get('id') ?? '');
      counts.set(id, (counts.get(id) ?? 0) + 1);
      return shape.isShown && !shape.isSpeck ? this.partsOf(shape, `${id}.${counts.get(id)}`, on) : [];
    });
    // What is parked beside the slide is not seen, and nor is a placeholder that nobody has filled.
    return things.filter(
      ({ bounds, role, hasText, picture, shape }) =>
        (shape.kind === 'table' || touches(bounds, this.bounds)) &&
        (!role || hasText || picture !== undefined || !shape.isShape),
    );
  }

  private partsOf(shape: Shape, key: string, on: Thing['on']): Thing[] {
    const measured = this.measured(shape);
    if (shape.kind === 'table') {
      return measured
        .cells(tallestSizingOf)
        .map((cell) => new Thing(`${key} ${cell.firstRow} ${cell.column}`, measured, on, { cell }));
    }
    const drawn = shape.kind === 'graphic' && !on ? this.inherited.diagramIn(shape) : [];
    return drawn.length > 0
      ? drawn.map(
          (each, index) => new Thing(`${key} ${index}`, this.measured(each), on, { frame: shape.element }),
        )
      : [new Thing(key, measured, on)];
  }

  private measured({ element, place, owner }: Shape): MeasuredShape {
    return new MeasuredShape(element, place, this.reading, owner);
  }
}
