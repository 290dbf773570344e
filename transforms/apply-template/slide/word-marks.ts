// Finds the boxes that were drawn over words: to hide them, to ring them, to highlight them or to make them a link.
import { memoized } from '../../../lib/memoize.js';
import {
  areaOf,
  around,
  clipped,
  contains,
  grown,
  rectangleOn,
  sizeOf,
  touches,
  type Bounds,
} from '../../../lib/office/drawing/geometry.js';
import { lettersOf, type Letter } from '../../../lib/office/slide/letters.js';
import type { MeasuredShape } from '../../../lib/office/slide/measured-shape.js';
import { tableIn } from '../../../lib/office/slide/shape.js';

export interface WordMark {
  readonly mark: MeasuredShape;
  readonly text: MeasuredShape;
  /** Whether it is filled, and lies in front. */
  readonly hides: boolean;
  readonly letters: readonly Letter[];
  /** Which of those letters it marks. */
  readonly marked: readonly number[];
}

const MARK_SHAPES = /^(rect|roundRect|ellipse|frame|flowChartProcess)$/;
/** Of a letter, or of a word. */
const LEAST_SHARE = 0.35;
/** In heights of a letter: how far a mark may reach above and under its words. A taller box is a panel. */
const MOST_MARGIN = 1.5;

/** The same for a patch, on all sides, and the fewest letters that it hides. Anything else only overlaps them. */
const PATCH = { mostMargin: 2, leastLetters: 3, shareOfLetter: 0.75 };

const mayBeMark = ({ element, frame, style, outline }: MeasuredShape): boolean =>
  ['p:sp', 'p:pic'].includes(element.name) &&
  frame.rotation === 0 &&
  MARK_SHAPES.test(style.box.geometry) &&
  outline !== undefined;

/** A picture, or a box with a label such as "Redacted". */
const isPatch = ({ isShape, hasText }: MeasuredShape): boolean => !isShape || hasText;

export const isUnder = (box: Bounds, letter: Bounds, share = LEAST_SHARE): boolean =>
  areaOf(clipped(letter, box)) > share * areaOf(letter);

/** `leaves` are those that a slide shows, from back to front. */
export function findWordMarks(leaves: readonly MeasuredShape[]): WordMark[] {
  const marks = leaves.filter(mayBeMark);
  const texts = marks.length > 0 ? leaves.filter((leaf) => leaf.hasText || tableIn(leaf.element)) : [];
  const inks = texts.flatMap((text) => (text.ink ? { text, ink: text.ink } : []));
  const lettersIn = memoized(lettersOf);
  return marks.flatMap((mark) => {
    const box = rectangleOn(mark.frame);
    const found = inks.flatMap(({ text, ink }) =>
      text !== mark && touches(box, ink)
        ? (markOn(text, lettersIn(text), mark, leaves.indexOf(mark) > leaves.indexOf(text)) ?? [])
        : [],
    );
    // A box around several labels belongs to none of them.
    const hiding = found.filter(({ hides }) => hides);
    return hiding.length > 0 || found.length > 1 ? hiding : found;
  });
}

function markOn(
  text: MeasuredShape,
  letters: readonly Letter[],
  mark: MeasuredShape,
  isInFront: boolean,
): WordMark | undefined {
  const box = rectangleOn(mark.frame);
  const hides = isInFront && (mark.style.box.filled || !mark.isShape);
  if (isPatch(mark) && !hides) return undefined;
  const marked = indexesUnder(box, letters, hides && isEstimated(text));
  const words = around(marked.map((index) => letters[index]));
  const first = letters[marked[0] ?? -1];
  if (!words || !first || (!hides && marked.length === letters.length)) return undefined;
  if (isPatch(mark)) {
    const isSnug = contains(grown(words, PATCH.mostMargin * sizeOf(first).height), box);
    const hidden = letters.filter((letter) => isUnder(box, letter, PATCH.shareOfLetter));
    if (!isSnug || hidden.length < PATCH.leastLetters) return undefined;
  }
  const { top, bottom } = grown(words, MOST_MARGIN * sizeOf(first).height);
  return top <= box.top && box.bottom <= bottom ? { mark, text, hides, letters, marked } : undefined;
}

/** Where the widths of the letters are a guess, only whole words can be told. */
function indexesUnder(box: Bounds, letters: readonly Letter[], byWords: boolean): number[] {
  const under = new Set(letters.filter((letter) => isUnder(box, letter)));
  for (const word of new Set(byWords ? [...under].map((letter) => letter.word) : [])) {
    const own = letters.filter((letter) => letter.word === word);
    const isMarked = own.filter((letter) => under.has(letter)).length >= LEAST_SHARE * own.length;
    for (const letter of own) {
      if (isMarked) under.add(letter);
      else under.delete(letter);
    }
  }
  return letters.flatMap((letter, index) => (under.has(letter) ? index : []));
}

/** Whether any of its fonts has no metrics. */
export const isEstimated = ({
  holders,
  reading: { inherited, measurer },
}: Pick<MeasuredShape, 'holders' | 'reading'>): boolean =>
  holders.some((holder) => measurer.measure(inherited.shape(holder)).estimatedFonts.size > 0);
