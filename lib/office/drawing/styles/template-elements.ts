// The one reading of a layout or a master. Its text styles, its colours and its artwork are all worked out from this.
import type { Element } from '../../../engine/xml/element.js';
import type { Handlers } from '../../../engine/xml/visitor.js';
import { ShapeTree, showsTemplate, type Place } from '../../slide/shape-tree.js';
import { placeholderOf, type Placeholder } from './placeholders.js';

export type TextStyle = 'title' | 'body' | 'other';

export interface TemplateElements {
  readonly placeholders: [Placeholder, Element][];
  /** All its other shapes, from back to front. */
  readonly artwork: [Element, Place][];
  /** A master's. */
  readonly textStyles: Partial<Record<TextStyle, Element>>;
  background: Element | undefined;
  showsMaster: boolean;
}

export function readTemplateElements(read: (handlers: Handlers) => void): TemplateElements {
  const found: TemplateElements = {
    placeholders: [],
    artwork: [],
    textStyles: {},
    background: undefined,
    showsMaster: true,
  };
  const tree = new ShapeTree((shape, place) => {
    const placeholder = placeholderOf(shape);
    if (!placeholder) found.artwork.push([shape, place]);
    else if (shape.name === 'p:sp') found.placeholders.push([placeholder, shape]);
  });
  const note = (style: TextStyle) => (list: Element) => (found.textStyles[style] = list);
  read({
    ...tree.handlers,
    'p:sldLayout': { start: (root) => (found.showsMaster = showsTemplate(root)) },
    'p:bg': (background) => (found.background = background),
    'p:titleStyle': note('title'),
    'p:bodyStyle': note('body'),
    'p:notesStyle': note('body'),
    'p:otherStyle': note('other'),
  });
  return found;
}
