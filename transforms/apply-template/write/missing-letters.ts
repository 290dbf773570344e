import type { Element, Part } from '../../../lib/index.js';
import { aboutShape, aboutTableCell } from '../../../lib/office/drawing/about-shape.js';
import { FontNotes } from '../../../lib/office/drawing/font-notes.js';
import type { TextMeasurer } from '../../../lib/office/drawing/layout/measure-text.js';
import type { Reading } from '../../../lib/office/slide/measured-shape.js';
import type { Item } from '../slide/items.js';

/** Every text font has the letters and the punctuation of Western Europe. */
const UNUSUAL = /[^\p{ASCII}\u00a0-\u00ff–—‘’“”•…]/u;

/** Call it before the slide is edited, and its result afterwards, to warn of letters that the new fonts lack. */
export function prepareLetterCheck(
  items: readonly Item[],
  old: Reading,
): (part: Part, measurer: TextMeasurer) => void {
  const isUnusual = ({ text }: Element): boolean => UNUSUAL.test(text);
  const texts = items
    .flatMap(({ shown }) => shown)
    .filter(({ element }) => isUnusual(element))
    .flatMap(({ element, hasText }) =>
      (hasText ? [element] : element.descendants('a:tc').filter(isUnusual)).map((holder) => ({
        holder,
        about: hasText ? aboutShape(element) : aboutTableCell(element, holder),
        before: old.measurer.measure(old.inherited.shape(holder)),
      })),
    );
  return (part, measurer) => {
    const notes = new FontNotes(part);
    for (const { holder, about, before } of texts) {
      notes.add(measurer.measure(part.inherited.shape(holder)), () => ({ about, before }));
    }
  };
}
