// The one colour that a fill comes closest to, for judging what can be read on it.
import type { ElementData } from '../../engine/xml/content.js';
import type { Element } from '../../engine/xml/element.js';
import { sum } from '../../sum.js';
import { childNamesOf, fillIn } from '../drawing/styles/box-style.js';
import { attributeOf } from '../schema-order.js';
import { fractionOf, isTrue } from '../values.js';
import type { Colors } from './inherited-colors.js';
import { colorIn, stopsOf, type Paint } from './paint.js';
import { contrast, rgbOf, shownColor } from './values.js';

export interface Shade {
  readonly hex: string;
  readonly opacity: number;
  /** Of a gradient: the most contrast that a stop has with `hex`. Infinity for a pattern. */
  readonly spread?: number;
}

/** A picture's colours are not known. */
export type Fill = Shade | 'picture';

export const PAPER = 'FFFFFF';
/** The contrast that a stop of a gradient may have with their mean, for the gradient to count as one colour. */
const EVEN_GRADIENT = 1.25;
/** Over a picture, a fill that is more opaque than this is taken for all that shows. */
const HIDES_PICTURE = 0.7;

export function shadeOf(color: ElementData | undefined, colors: Colors): Shade | undefined {
  const isAlpha = (child: ElementData | string): child is ElementData =>
    typeof child !== 'string' && child.name === 'a:alpha';
  const alpha = color?.children?.find(isAlpha);
  const hex =
    color &&
    shownColor({ ...color, children: color.children?.filter((child) => !isAlpha(child)) ?? [] }, colors);
  return hex === undefined
    ? undefined
    : { hex, opacity: fractionOf(alpha && attributeOf(alpha, 'val')) ?? 1 };
}

function mixed(under: string, { hex, opacity }: Shade): string {
  const [from, to] = [rgbOf(under), rgbOf(hex)];
  const channels = (['r', 'g', 'b'] as const).map((name) =>
    Math.round(255 * (from[name] + (to[name] - from[name]) * opacity)),
  );
  return Buffer.from(channels).toString('hex').toUpperCase();
}

/** `fill` is an `a:solidFill` or its like. */
export function statedFill(fill: Element, colors: Colors): Fill | undefined {
  if (fill.name === 'a:blipFill') return 'picture';
  if (fill.name === 'a:solidFill') return shadeOf(colorIn(fill), colors);
  const ground = fill.name === 'a:pattFill' ? shadeOf(colorIn(fill.child('a:bgClr')), colors) : undefined;
  return ground ? { ...ground, spread: Infinity } : meanOf(stopsOf(fill), colors);
}

function meanOf(stops: readonly ElementData[], colors: Colors): Shade | undefined {
  const shades = stops.flatMap((stop) => shadeOf(stop, colors) ?? []);
  if (shades.length === 0) return undefined;
  const mean = shades.reduce(
    (sofar, { hex }, index) => mixed(sofar, { hex, opacity: 1 / (index + 1) }),
    PAPER,
  );
  const fades = shades.some(({ opacity }) => opacity !== shades[0]?.opacity);
  return {
    hex: mean,
    opacity: sum(shades.map(({ opacity }) => opacity)) / shades.length,
    spread: fades ? Infinity : Math.max(...shades.map(({ hex }) => contrast(hex, mean))),
  };
}

/** A theme's picture or pattern is made of shades of the colour that links to it. */
function linkedFill(paint: Paint, link: Element | undefined, colors: Colors): Shade | undefined {
  if (typeof paint !== 'string') return shadeOf(paint, colors);
  const shade = shadeOf(colorIn(link), colors);
  return (link && meanOf(colors.gradient(link), colors)) ?? (shade && { ...shade, spread: Infinity });
}

/** Of a shape, a picture or a cell, with what it inherits. Undefined if it has none. */
export function fillOf(shape: Element, colors: Colors): Fill | undefined {
  if (shape.name === 'p:pic') return 'picture';
  if (shape.name !== 'a:tc' && !shape.name.endsWith(':sp')) return undefined;
  const names = childNamesOf(shape);
  let own = fillIn(shape.child(shape.name === 'a:tc' ? 'a:tcPr' : names.properties));
  for (let group = shape.parent; own?.name === 'a:grpFill' && group; group = group.parent) {
    own = fillIn(group.child('p:grpSpPr'));
  }
  if (own) return statedFill(own, colors);
  const { fill } = colors.shape(shape);
  if (fill === 'none' || isTrue(shape.get('useBgFill'))) return undefined;
  return linkedFill(fill, shape.child(names.style, 'a:fillRef'), colors) ?? 'picture';
}

/** Of a shape's outline, or of a connector. */
export function lineOf(shape: Element, colors: Colors): Fill | undefined {
  const names = childNamesOf(shape);
  const own = fillIn(shape.child(names.properties, 'a:ln'));
  return own ? statedFill(own, colors) : shadeOf(colorIn(shape.child(names.style, 'a:lnRef')), colors);
}

/** `own` is the part's `p:bg`, if it has one. */
export function backgroundFill(own: Element | undefined, colors: Colors): Fill | undefined {
  const stated = fillIn(own?.child('p:bgPr'));
  return stated
    ? statedFill(stated, colors)
    : linkedFill(colors.background(own), own?.child('p:bgRef'), colors);
}

/** Where a guess will not do: an uneven fill is as unknown as a picture. */
export const evenOnly = (fill: Fill | undefined): Fill | undefined =>
  typeof fill === 'object' && (fill.spread ?? 1) > EVEN_GRADIENT ? 'picture' : fill;

export const isOpaque = (fill: Fill | undefined): boolean => fill === 'picture' || fill?.opacity === 1;

/** What shows where a fill lies on a ground. Undefined stands for a picture. */
export function over(ground: string | undefined, fill: Fill | undefined): string | undefined {
  if (fill === undefined) return ground;
  if (fill === 'picture') return undefined;
  if (ground !== undefined) return mixed(ground, fill);
  return fill.opacity > HIDES_PICTURE ? fill.hex : undefined;
}
