import type { Part, Visitor } from '../engine/transform/definition.js';
import type { Element } from '../engine/xml/element.js';
import type { StreamingHandler } from '../engine/xml/visitor.js';

/** One handler for several elements. */
export function each(names: readonly string[], handler: (element: Element) => unknown): Visitor {
  const visitor: Visitor = {};
  for (const name of names) visitor[name] = handler;
  return visitor;
}

type Handler = NonNullable<Visitor[string]>;

/** One visitor from several. Where they have handlers for the same element, of any kinds, those are called in turn. */
export function combined(part: Part, visitors: readonly Visitor[]): Visitor {
  const all: Visitor = {};
  for (const visitor of visitors) {
    for (const name in visitor) {
      const first = all[name];
      const second = visitor[name];
      all[name] =
        first && second ? inTurn(asStreaming(first, part), asStreaming(second, part)) : (first ?? second);
    }
  }
  return all;
}

function asStreaming(handler: Handler, part: Part): StreamingHandler<Part> {
  if (typeof handler === 'function') return { start: handler, needsWhole: true };
  if (!handler.byTag) return handler;
  return { ...handler, start: (element) => [handler.byTag?.(element, part), handler.start?.(element)] };
}

function inTurn(first: StreamingHandler<Part>, second: StreamingHandler<Part>): Handler {
  return {
    start: (element) => [first.start?.(element), second.start?.(element)],
    end: (element) => [first.end?.(element), second.end?.(element)],
    needsWhole: first.needsWhole === true || second.needsWhole === true,
  };
}

/** A handler that counts a change whenever `edit` returns true. */
export function counting(part: Part, edit: (element: Element) => boolean): (element: Element) => void {
  return (element) => {
    if (edit(element)) part.count();
  };
}

/** Calls back with an element that is held whole, and then with each element in it. */
export function walk(element: Element, visit: (element: Element) => unknown): void {
  visit(element);
  for (const child of element.children()) walk(child, visit);
}

/** For reading only: an element that was not edited is not copied. */
export const asRead = (element: Element): Element => (element.edited ? element.asRead() : element);

export function ancestorOf(element: Element, ...names: string[]): Element | undefined {
  let above = element.parent;
  while (above && !names.includes(above.name)) above = above.parent;
  return above;
}
