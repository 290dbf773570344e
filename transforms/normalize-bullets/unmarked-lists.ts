// Finds a list that has levels but no markers, as generators write into text boxes. Prose must get no bullets.
import type { Element, Inheritance, ShapeStyle } from '../../lib/index.js';
import { LIST_LEVELS } from '../../lib/office/schema-order.js';
import { hasBullet, hasMarker } from './glyphs.js';
import { isCode, mayHoldList, type Item } from './read-items.js';

const LONGEST_ITEM = 160;
const SENTENCE_END = /[.!?…。！？]["'”’»]?\s*$/;
const LEAD_IN = /[:：]\s*$/;
const TWO_SENTENCES = /\p{Ll}{3}[.!?]\s+\p{Lu}|[。！？]./u;
/** A dash, an arrow, an emoji, a prompt or an outline number that the author typed, and that is not converted. */
const OWN_MARKER = /^\s*([\p{Pd}\p{So}\p{Sm}\p{Co}•·*]|\$ |\d+(\.\d+)+\.?\s)/u;

const isProse = ({ text }: Item): boolean =>
  text.length > LONGEST_ITEM || (TWO_SENTENCES.test(text) && SENTENCE_END.test(text));

/** The paragraphs that get a bullet. */
export function findUnmarked(
  items: readonly Item[],
  shape: ShapeStyle,
  inherited: Inheritance,
): Set<Element> {
  const lines = items.filter(({ text }) => text.trim() !== '');
  const isOther = (line: Item): boolean =>
    hasMarker(line.style) ||
    line.looksTyped ||
    OWN_MARKER.test(line.text) ||
    line.style.align === 'ctr' ||
    isCode(line, shape, inherited);
  if (!mayHoldList(shape) || shape.placeholder?.type === 'subTitle' || lines.some(isOther)) return new Set();

  const areSentences = lines.every(({ style, text }) => style.level === 0 || SENTENCE_END.test(text));
  // Before and after the list, a sentence or a line with a colon introduces it or sums it up.
  const mayBeEnd = (line: Item, index: number): boolean =>
    line.style.level > 0 ||
    (lines[index + 1]?.style.level ?? 0) > 0 ||
    !(isProse(line) || LEAD_IN.test(line.text) || (!areSentences && SENTENCE_END.test(line.text)));
  const list = lines
    .slice(lines.findIndex(mayBeEnd), lines.findLastIndex(mayBeEnd) + 1)
    .filter((line) => line.style.level > 0 || !isProse(line));
  const nested = list.filter(({ style }) => style.level > 0);
  // One indented sentence is a quotation, and indented paragraphs are the text under a heading.
  const isQuotation = nested.length === 1 && areSentences;
  if (list.length < 2 || isQuotation || 2 * nested.filter(isProse).length >= nested.length) return new Set();

  // A template that bullets only some of its levels means the others for headings and prose.
  const isChoosy = shape.placeholder && LIST_LEVELS.some((_, level) => hasBullet(shape.templateLevel(level)));
  return new Set(
    list
      .filter(({ style }) => !isChoosy || hasBullet(shape.templateLevel(style.level)))
      .map(({ paragraph }) => paragraph),
  );
}
