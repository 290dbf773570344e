// What lies under each shape of the free content, on the old template and on the new.
import type { Colors, Element, ElementData } from '../../../lib/index.js';
import { colorIn } from '../../../lib/office/color/paint.js';
import { contrast, tinted, toneOf } from '../../../lib/office/color/values.js';
import { centreOf, contains, type Bounds } from '../../../lib/office/drawing/geometry.js';
import { childNamesOf } from '../../../lib/office/drawing/styles/box-style.js';
import { putChild } from '../../../lib/office/schema-order.js';
import { fillIn, fillOf, over, shadeOf, statedFill, type Fill, type Shade } from '../fills.js';
import type { Leaf } from '../slide/leaf.js';
import { isDark, readableOn, solid, typed, type Grounds } from './readable.js';

const INVISIBLE = 1.25;
const PALE_TINT = 0.7;

/** A pale panel, such as one behind code, may be a tint of a theme colour that is nearly black in the new theme. */
const hasDarkened = (was: Fill | undefined, is: Fill | undefined): is is Shade =>
  typeof was === 'object' &&
  typeof is === 'object' &&
  toneOf(was.hex).lightness > 75 &&
  toneOf(is.hex).lightness < 66;

const lineOf = (shape: Element, colors: Colors): Fill | undefined => {
  const names = childNamesOf(shape);
  const own = fillIn(shape.child(names.properties, 'a:ln'));
  return own ? statedFill(own, colors) : shadeOf(colorIn(shape.child(names.style, 'a:lnRef')), colors);
};

/** The fills of a slide's free content, before and after. */
export class Underlays {
  private readonly old = new Map<Element, { fill: Fill | undefined; line: Fill | undefined }>();
  private readonly filled: Leaf[];

  /** Make it before the slide is edited. */
  constructor(
    private readonly leaves: readonly Leaf[],
    cells: readonly Element[],
    private readonly colors: { readonly old: Colors; readonly now: Colors },
    private readonly groundsAt: (area: Bounds) => { old: string; now: string },
  ) {
    for (const element of [...leaves.map((leaf) => leaf.element), ...cells]) {
      this.old.set(element, { fill: paintOf(element, colors.old), line: lineOf(element, colors.old) });
    }
    this.filled = leaves.filter(
      ({ element, isShown, outline }) => isShown && outline && this.old.get(element)?.fill,
    );
  }

  /** `holder` is the leaf's element, or one of its cells. */
  groundsOf(leaf: Leaf, holder: Element): Grounds {
    const under = this.under(leaf, leaf.text?.lines.whole ?? leaf.ink);
    return {
      old: over(under.old, this.old.get(holder)?.fill),
      now: over(under.now, fillOf(holder, this.colors.now)),
    };
  }

  /** White arrows from a dark slide would vanish on a light one, and so would the white strokes of a clear picture. */
  keepShapesVisible(): void {
    for (const leaf of this.leaves) {
      const { element, style } = leaf;
      const properties = element.child(childNamesOf(element).properties);
      const { old, now } = leaf.outline ? this.under(leaf, leaf.outline) : { old: undefined, now: undefined };
      if (!properties || old === undefined || now === undefined) continue;
      const before = this.old.get(element);
      const vanishes = (was: Fill | undefined, is: Fill | undefined): is is Exclude<Fill, 'picture'> =>
        typeof was === 'object' &&
        typeof is === 'object' &&
        contrast(was.hex, old) > 2 &&
        contrast(is.hex, now) < INVISIBLE;
      const line = lineOf(element, this.colors.now);
      const fill = fillOf(element, this.colors.now);
      if (element.name === 'p:pic') {
        if (isDark(old) !== isDark(now) && !style.box.filled) putBehindPicture(properties, solid(typed(old)));
      } else if (leaf.hasText && !isDark(now) && hasDarkened(before?.fill, fill)) {
        fillIn(properties)?.replaceWith(solid(typed(tinted(fill.hex, PALE_TINT))));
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

  private carriesAnything(leaf: Leaf): boolean {
    return this.leaves
      .slice(this.leaves.indexOf(leaf) + 1)
      .some(({ ink }) => ink && leaf.outline && contains(leaf.outline, ink));
  }

  private under(leaf: Leaf, area: Bounds | undefined): Grounds {
    const bounds =
      area && area.left <= area.right
        ? area
        : { left: leaf.frame.x, top: leaf.frame.y, right: leaf.frame.x, bottom: leaf.frame.y };
    const { x, y } = centreOf(bounds);
    const position = this.leaves.indexOf(leaf);
    let grounds: Grounds = this.groundsAt(bounds);
    for (const other of this.filled) {
      if (!other.outline || !contains(other.outline, { left: x, top: y, right: x, bottom: y })) continue;
      if (this.leaves.indexOf(other) >= position) break;
      grounds = {
        old: over(grounds.old, this.old.get(other.element)?.fill),
        now: over(grounds.now, paintOf(other.element, this.colors.now)),
      };
    }
    return grounds;
  }
}

const paintOf = (element: Element, colors: Colors): Fill | undefined =>
  element.name === 'p:pic'
    ? 'picture'
    : element.name.endsWith(':sp') || element.name === 'a:tc'
      ? fillOf(element, colors)
      : undefined;

/** It shows only where the picture is clear. */
function putBehindPicture(properties: Element, fill: ElementData): void {
  fillIn(properties)?.remove();
  (properties.child('a:prstGeom') ?? properties.child('a:custGeom'))?.insertAfter(fill);
}
