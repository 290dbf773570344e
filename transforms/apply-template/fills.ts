// The one colour that a fill comes closest to, for judging what can be read on it.
import type { Colors, Element, ElementData } from '../../lib/index.js';
import { colorIn } from '../../lib/office/color/paint.js';
import { rgbOf, shownColor } from '../../lib/office/color/values.js';
import { sum } from '../../lib/office/drawing/layout/table-layout.js';
import { childNamesOf, FILLS } from '../../lib/office/drawing/styles/box-style.js';
import { attributeOf } from '../../lib/office/schema-order.js';
import { fractionOf } from '../../lib/office/values.js';

export interface Shade {
  readonly hex: string;
  readonly opacity: number;
}

/** A picture's colours are not known. */
export type Fill = Shade | 'picture';

export const fillIn = (holder: Element | undefined): Element | undefined =>
  holder?.children().find(({ name }) => FILLS.includes(name));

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

export function mixed(under: string, { hex, opacity }: Shade): string {
  const [from, to] = [rgbOf(under), rgbOf(hex)];
  const channels = (['r', 'g', 'b'] as const).map((name) =>
    Math.round(255 * (from[name] + (to[name] - from[name]) * opacity)),
  );
  return Buffer.from(channels).toString('hex').toUpperCase();
}

/** `fill` is an `a:solidFill` or its like. */
export function statedFill(fill: Element, colors: Colors): Fill | undefined {
  if (fill.name === 'a:blipFill') return 'picture';
  const holders =
    fill.name === 'a:solidFill' ? [fill] : [...fill.descendants('a:gs'), ...fill.children('a:bgClr')];
  const shades = holders.flatMap((holder) => shadeOf(colorIn(holder), colors) ?? []);
  if (shades.length <= 1) return shades[0];
  return {
    hex: shades.reduce((mean, { hex }, index) => mixed(mean, { hex, opacity: 1 / (index + 1) }), '000000'),
    opacity: sum(shades.map(({ opacity }) => opacity)) / shades.length,
  };
}

/** Of a shape or a cell, with what it inherits. Undefined if it has none. */
export function fillOf(shape: Element, colors: Colors): Fill | undefined {
  const names = childNamesOf(shape);
  let own = fillIn(shape.child(shape.name === 'a:tc' ? 'a:tcPr' : names.properties));
  for (let group = shape.parent; own?.name === 'a:grpFill' && group; group = group.parent) {
    own = fillIn(group.child('p:grpSpPr'));
  }
  if (own) return statedFill(own, colors);
  const { fill } = colors.shape(shape);
  if (fill === 'none' || shape.get('useBgFill')) return undefined;
  // A theme's gradient is made of shades of the colour that links to it.
  return (
    shadeOf(fill === 'other' ? colorIn(shape.child(names.style, 'a:fillRef')) : fill, colors) ?? 'picture'
  );
}

/** `background` is a `p:bg`. */
export function backgroundFill(background: Element, colors: Colors): Fill | undefined {
  const own = fillIn(background.child('p:bgPr'));
  if (own) return statedFill(own, colors);
  const linked = colors.background(background);
  return shadeOf(typeof linked === 'string' ? colorIn(background.child('p:bgRef')) : linked, colors);
}

/** What shows where a fill lies on a ground. Undefined stands for a picture. */
export const over = (ground: string | undefined, fill: Fill | undefined): string | undefined =>
  fill === undefined
    ? ground
    : fill === 'picture'
      ? undefined
      : fill.opacity > 0.7 && !ground
        ? fill.hex
        : ground && mixed(ground, fill);
