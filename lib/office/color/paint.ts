import type { ElementData } from '../../engine/xml/content.js';
import type { Element } from '../../engine/xml/element.js';
import { childNamesOf, fillIn } from '../drawing/styles/box-style.js';
import { LIST_LEVELS } from '../schema-order.js';

/** A plain colour, as the element that states it, such as `a:schemeClr`. `other` is a gradient, picture or pattern. */
export type Paint = ElementData | 'none' | 'other';

/** A theme's fills, in which `phClr` stands for the colour of whatever refers to them. */
export type ThemeFills = ReadonlyMap<number, Paint>;

/** The fill among the children of `holder`. */
export function paintIn(holder: Element | undefined): Paint | undefined {
  const fill = fillIn(holder);
  return fill && paintOf(fill);
}

export function paintOf(fill: Element): Paint {
  if (fill.name === 'a:noFill') return 'none';
  return (fill.name === 'a:solidFill' ? colorIn(fill) : undefined) ?? 'other';
}

export function colorIn(holder: Element | undefined): ElementData | undefined {
  return holder
    ?.children()
    .find(({ name }) => name.endsWith('Clr'))
    ?.toJSON();
}

export function levelPaint(list: Element | undefined, level: number): Paint | undefined {
  return paintIn(list?.child(LIST_LEVELS[level] ?? '', 'a:defRPr'));
}

/** `link` is an `a:fillRef` or a `p:bgRef`. */
export function linkedPaint(link: Element | undefined, fills: () => ThemeFills): Paint | undefined {
  if (!link) return undefined;
  const index = Number(link.get('idx'));
  if (index % 1000 === 0) return 'none';
  const fill = fills().get(index) ?? 'other';
  return typeof fill === 'string' ? fill : (withLinkColor(fill, link) ?? 'other');
}

/** A colour of the theme's fills, with that of the link to it in place of `phClr`. */
export function withLinkColor(color: ElementData, link: Element): ElementData | undefined {
  if (color.attributes?.val !== 'phClr') return color;
  const own = colorIn(link);
  return own && { ...own, children: [...(own.children ?? []), ...(color.children ?? [])] };
}

export const stopsOf = (gradient: Element): ElementData[] =>
  gradient.descendants('a:gs').flatMap((stop) => colorIn(stop) ?? []);

/** What a shape itself says of its fill. */
export function paintOfShape(shape: Element, fills: () => ThemeFills): Paint | undefined {
  const { properties, style } = childNamesOf(shape);
  return paintIn(shape.child(properties)) ?? linkedPaint(shape.child(style, 'a:fillRef'), fills);
}

export function backgroundOf(background: Element, fills: () => ThemeFills): Paint | undefined {
  return paintIn(background.child('p:bgPr')) ?? linkedPaint(background.child('p:bgRef'), fills);
}
