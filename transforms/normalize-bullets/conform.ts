import type { BulletStyle, Element, ParagraphStyle } from '../../lib/index.js';
import { dropChild, isSame, putChild } from '../../lib/office/schema-order.js';
import { emu } from '../../lib/office/values.js';
import type { Look } from './house-style.js';

const CHOICES = ['color', 'size', 'font', 'marker'] as const satisfies readonly (keyof BulletStyle)[];

export function hasLook(style: Look, look: Look): boolean {
  return (
    CHOICES.every((choice) => isSame(style.bullet[choice], look.bullet[choice])) &&
    emu(style.marginLeft) === emu(look.marginLeft) &&
    emu(style.indent) === emu(look.indent)
  );
}

/**
 * Gives a paragraph or a list level the look with the fewest overrides: what it would inherit anyway is dropped,
 * the rest is written. Returns whether anything changed.
 */
export function conform(properties: Element, look: Look, inherited: ParagraphStyle | undefined): boolean {
  const choices = CHOICES.map((choice) => {
    const wanted = look.bullet[choice];
    return isSame(inherited?.bullet[choice], wanted)
      ? dropChild(properties, wanted.name)
      : putChild(properties, wanted);
  });
  const length = (attribute: string, wanted: number, base: number | undefined): boolean =>
    properties.set(attribute, base !== undefined && emu(base) === emu(wanted) ? undefined : emu(wanted));
  return [
    ...choices,
    length('marL', look.marginLeft, inherited?.marginLeft),
    length('indent', look.indent, inherited?.indent),
  ].includes(true);
}
