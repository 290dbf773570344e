// Small questions about Word's elements, which need no styles to answer.
import type { Element } from '../../engine/xml/element.js';
import { lengthOf, TWIPS_PER_POINT } from '../values.js';

const TRUE = ['1', 'true', 'on'];

export const valueOf = (element: Element | undefined): string | undefined => element?.get('w:val');

/** In points. */
export const twipsIn = (element: Element | undefined, attribute: string): number | undefined =>
  lengthOf(element?.get(attribute), TWIPS_PER_POINT);

export function isOn(flag: Element, attribute = 'w:val', unstated = true): boolean {
  const value = flag.get(attribute);
  return value === undefined ? unstated : TRUE.includes(value);
}

export function runText(run: Element): string {
  return run
    .children('w:t')
    .map(({ text }) => text)
    .join('');
}

export function paragraphOf({ parent }: Element): Element | undefined {
  return parent && (parent.name === 'w:p' ? parent : paragraphOf(parent));
}

/** A paragraph's `w:pPr`. It comes first, so a long paragraph without one is not searched to its end for each run. */
export function propertiesOf(paragraph: Element | undefined): Element | undefined {
  const first = paragraph?.firstElement;
  return first?.name === 'w:pPr' ? first : undefined;
}

/** The id that a paragraph names, or ''. */
export const styleIdOf = (paragraph: Element | undefined): string =>
  valueOf(propertiesOf(paragraph)?.child('w:pStyle')) ?? '';

/** Whether it lies in the record of a tracked change, which holds the formatting of the past. */
export function isHistory(element: Element): boolean {
  for (let above = element.parent; above; above = above.parent) {
    if (above.name.endsWith('PrChange')) return true;
  }
  return false;
}
