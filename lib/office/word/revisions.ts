import type { Element } from '../../engine/xml/element.js';

/** Whether it lies in the record of a tracked change, which holds the formatting of the past. */
export function isHistory(element: Element): boolean {
  for (let above = element.parent; above; above = above.parent) {
    if (above.name.endsWith('PrChange')) return true;
  }
  return false;
}
