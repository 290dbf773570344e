import { each } from '../../../lib/authoring/handlers.js';
import { finding } from '../../../lib/findings/finding.js';
import type { Element, Part, Visitor } from '../../../lib/index.js';
import { X14 } from '../../../lib/office/excel/namespaces.js';
import { decodeExcelString, encodeExcelAttribute } from '../../../lib/office/excel/strings.js';
import { firstWords } from '../../../lib/wording/first-words.js';
import type { Copies } from './copies.js';

export const FILTERS = ['x:filters', 'x:customFilter', `${X14}customFilter`];
const LONGEST_VALUE = 255;

/** A filter's values follow the cells that it shows. */
export function filterHandlers(part: Part, copies: Copies): Visitor {
  /** Returns false if a ticked value has become that of a blank cell. */
  function follow(filter: Element, isTicked: boolean): boolean {
    const value = decodeExcelString(filter.get('val') ?? '');
    // A filter of numbers or dates holds them as they are shown.
    const wanted = /\p{L}/u.test(value) || copies.changesInCells(value) ? copies.newTextOf(value) : value;
    const isAllowed = wanted.length <= LONGEST_VALUE && (wanted !== '' || isTicked);
    const newValue = isAllowed ? wanted : value;
    const missed = isTicked
      ? copies.missedBy(plain(value), plain(newValue))
      : copies.missedBy(value, newValue);
    if (missed !== undefined) {
      part.warn(finding('text-left/filter', { text: firstWords(value), changed: firstWords(missed) }));
    }
    if (newValue === value) return true;
    filter.set('val', encodeExcelAttribute(newValue));
    part.count();
    return newValue !== '';
  }
  return each(FILTERS, (element) => {
    if (element.name !== 'x:filters') follow(element, false);
    for (const filter of element.children().filter(({ name }) => name.endsWith('filter'))) {
      if (follow(filter, true)) continue;
      filter.remove();
      element.set('blank', '1');
    }
  });
}

/** A ticked value has no wildcards. */
const plain = (value: string): string => value.replace(/[*?~]/g, '~$&');
