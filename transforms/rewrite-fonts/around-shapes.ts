import { each } from '../../lib/authoring/handlers.js';
import type { Element, Visitor } from '../../lib/index.js';
import { TEXT_SHAPES } from '../../lib/office/drawing/shapes.js';

const TEXT_BODIES = ['p:txBody', 'a:txBody', 'dsp:txBody', 'xdr:txBody', 'cdr:txBody'];

/** `before` sees each shape before its fonts are renamed, and what it returns is called after that. */
export function aroundShapes(before: (shape: Element) => (() => void) | undefined): Visitor {
  let after: (() => void) | undefined;
  const end = (): void => {
    after?.();
    after = undefined;
  };
  return {
    ...each([...TEXT_SHAPES, 'dsp:sp'], (shape) => (after = before(shape))),
    ...Object.fromEntries(TEXT_BODIES.map((name) => [name, { end }])),
  };
}
