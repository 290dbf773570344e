// Writes the titles' new size where they inherit it, so that new slides get it too.
import type { Element, Part, Visitor } from '../../../lib/index.js';
import { isTitle } from '../../../lib/office/drawing/layout/text-box.js';
import { placeholderOf } from '../../../lib/office/drawing/styles/placeholders.js';
import { numberOf } from '../../../lib/office/values.js';
import type { EvenSizes } from './even-sizes.js';

/** For a layout or a master. */
export function templateTitleHandlers(part: Part, evenSizes: EvenSizes): Visitor {
  function resize(list: Element | undefined): void {
    const defaults = list?.child('a:lvl1pPr', 'a:defRPr');
    const size = evenSizes.titleSize(numberOf(defaults?.get('sz'), 100) ?? NaN);
    if (size !== undefined && defaults?.set('sz', Math.round(size * 100))) part.count();
  }
  return {
    'p:titleStyle': resize,
    'p:sp': (shape) =>
      isTitle({ placeholder: placeholderOf(shape) }) && resize(shape.child('p:txBody', 'a:lstStyle')),
  };
}
