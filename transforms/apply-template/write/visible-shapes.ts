// Keeps the free content visible on its new ground.
import type { Colors, Element, ElementData } from '../../../lib/index.js';
import { fillOf, lineOf, over, type Fill, type Shade } from '../../../lib/office/color/fill.js';
import { isDark } from '../../../lib/office/color/readable.js';
import { contrast, tinted, toneOf } from '../../../lib/office/color/values.js';
import { contains, type Bounds } from '../../../lib/office/drawing/geometry.js';
import { childNamesOf, fillIn } from '../../../lib/office/drawing/styles/box-style.js';
import { putChild } from '../../../lib/office/schema-order.js';
import { groundThrough, Layers } from '../../../lib/office/slide/layers.js';
import type { MeasuredShape } from '../../../lib/office/slide/measured-shape.js';
import type { Shape } from '../../../lib/office/slide/shape.js';
import { readableOn, solid, typed, type Grounds } from './text-colors.js';

/** A shape that had more contrast with its ground than `seen`, and now has less than `unseen`, has vanished. */
const SHAPE_CONTRAST = { seen: 2, unseen: 1.25 };
/** A panel that was lighter than `pale`, and is darker than `dark`, gets the tint. */
const PANEL = { pale: 75, dark: 66, tint: 0.7 };

/** A pale panel, such as one behind code, may be a tint of a theme colour that is nearly black in the new theme. */
const hasDarkened = (was: Fill | undefined, is: Fill | undefined): is is Shade =>
  typeof was === 'object' &&
  typeof is === 'object' &&
  toneOf(was.hex).lightness > PANEL.pale &&
  toneOf(is.hex).lightness < PANEL.dark;

/** The fills of a slide's free content, before and after. */
export class VisibleShapes {
  private readonly old = new Map<Element, { fill: Fill | undefined; line: Fill | undefined }>();
  private readonly layers: Layers;

  /** Make it before the slide is edited. */
  constructor(
    private readonly leaves: readonly MeasuredShape[],
    cells: readonly Element[],
    private readonly colors: { readonly old: Colors; readonly now: Colors },
    private readonly groundsAt: (area: Bounds) => { old: string; now: string },
  ) {
    for (const element of [...leaves.map((leaf) => leaf.element), ...cells]) {
      this.old.set(element, { fill: fillOf(element, colors.old), line: lineOf(element, colors.old) });
    }
    this.layers = new Layers(leaves);
  }

  /** `holder` is the leaf's element, or one of its cells. */
  groundsOf(leaf: MeasuredShape, holder: Element): Grounds {
    const under = this.under(leaf, leaf.text?.lines.whole ?? leaf.ink);
    return {
      old: over(under.old, this.old.get(holder)?.fill),
      now: over(under.now, fillOf(holder, this.colors.now)),
    };
  }

  /** White arrows from a dark slide would vanish on a light one, and so would the white strokes of a clear picture. */
  keepVisible(): void {
    for (const leaf of this.leaves) {
      const { element, style } = leaf;
      const properties = element.child(childNamesOf(element).properties);
      const { old, now } = leaf.outline ? this.under(leaf, leaf.outline) : { old: undefined, now: undefined };
      if (!properties || old === undefined || now === undefined) continue;
      const before = this.old.get(element);
      const vanishes = (was: Fill | undefined, is: Fill | undefined): is is Exclude<Fill, 'picture'> =>
        typeof was === 'object' &&
        typeof is === 'object' &&
        contrast(was.hex, old) > SHAPE_CONTRAST.seen &&
        contrast(is.hex, now) < SHAPE_CONTRAST.unseen;
      const line = lineOf(element, this.colors.now);
      const fill = fillOf(element, this.colors.now);
      if (element.name === 'p:pic') {
        if (isDark(old) !== isDark(now) && !style.box.filled) putBehindPicture(properties, solid(typed(old)));
      } else if (leaf.hasText && !isDark(now) && hasDarkened(before?.fill, fill)) {
        fillIn(properties)?.replaceWith(solid(typed(tinted(fill.hex, PANEL.tint))));
      } else if (
        style.box.outlined &&
        vanishes(before?.line, line) &&
        (!fill || vanishes(before?.fill, fill) || element.name === 'p:cxnSp')
      ) {
        const outline = properties.child('a:ln');
        if (outline) putChild(outline, solid(readableOn(now, line.hex, this.colors.now)));
      } else if (
        !style.box.outlined &&
        !leaf.hasText &&
        vanishes(before?.fill, fill) &&
        !this.carriesAnything(leaf)
      ) {
        fillIn(properties)?.replaceWith(solid(readableOn(now, fill.hex, this.colors.now)));
      }
    }
  }

  private carriesAnything(leaf: MeasuredShape): boolean {
    return this.leaves
      .slice(this.leaves.indexOf(leaf) + 1)
      .some(({ ink }) => ink && leaf.outline && contains(leaf.outline, ink));
  }

  private under(leaf: MeasuredShape, area: Bounds | undefined): Grounds {
    const bounds =
      area && area.left <= area.right
        ? area
        : { left: leaf.frame.x, top: leaf.frame.y, right: leaf.frame.x, bottom: leaf.frame.y };
    const { old, now } = this.groundsAt(bounds);
    const through = (fillOfLayer: (layer: Shape) => Fill | undefined, ground: string): string | undefined =>
      groundThrough(this.layers.under(bounds, leaf), fillOfLayer, ground);
    return {
      old: through(({ element }) => this.old.get(element)?.fill, old),
      now: through(({ element }) => fillOf(element, this.colors.now), now),
    };
  }
}

/** It shows only where the picture is clear. */
function putBehindPicture(properties: Element, fill: ElementData): void {
  fillIn(properties)?.remove();
  (properties.child('a:prstGeom') ?? properties.child('a:custGeom'))?.insertAfter(fill);
}
