import type { Element, Part, Visitor } from '../../lib/index.js';

/** The DrawingML shapes that hold text of their own, in slides, workbooks and charts. */
export const TEXT_SHAPES = ['p:sp', 'a:tc', 'xdr:sp', 'cdr:sp'];

export const VML_SHAPES = 'shape group rect roundrect oval line polyline arc curve image background'
  .split(' ')
  .map((name) => `v:${name}`);

/** One handler for several elements. */
export function each(names: readonly string[], handler: (element: Element) => unknown): Visitor {
  const visitor: Visitor = {};
  for (const name of names) visitor[name] = handler;
  return visitor;
}

/** Where several have a handler for an element, they are called in turn. Those must be of one kind, and only one may go `byTag`. */
export function combined(visitors: readonly Visitor[]): Visitor {
  const all: Visitor = {};
  for (const visitor of visitors) {
    for (const [name, second] of Object.entries(visitor)) {
      const first = all[name];
      if (typeof first === 'function' && typeof second === 'function') {
        all[name] = (element) => [first(element), second(element)];
      } else if (typeof first === 'object' && typeof second === 'object') {
        const start = (element: Element): unknown => [first.start?.(element), second.start?.(element)];
        const end = (element: Element): unknown => [first.end?.(element), second.end?.(element)];
        all[name] = Object.assign({}, first, second, { start, end });
      } else all[name] = second;
    }
  }
  return all;
}

/** A handler that counts a change whenever `edit` returns true. */
export function counting(part: Part, edit: (element: Element) => boolean): (element: Element) => void {
  return (element) => {
    if (edit(element)) part.count();
  };
}

export function isTemplate({ kind }: Part): boolean {
  return kind === 'layouts' || kind === 'masters' || kind === 'notes-masters' || kind === 'handouts';
}

/** Whether it lies in the record of a tracked change, which holds the formatting of the past. */
export function isHistory(element: Element): boolean {
  for (let above = element.parent; above; above = above.parent) {
    if (above.name.endsWith('PrChange')) return true;
  }
  return false;
}
