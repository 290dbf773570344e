import type { Element } from '../../engine/xml/element.js';
import { literalOf } from './places/drawing.js';

export interface Slot {
  readonly slot: string;
  readonly color: Element;
  readonly hex: string;
}

export function slotsOf(scheme: Element): Slot[] {
  return scheme.children().flatMap((holder) => {
    const [color] = holder.children();
    const hex = color && literalOf(color);
    return color && hex !== undefined ? { slot: holder.name.replace('a:', ''), color, hex } : [];
  });
}
