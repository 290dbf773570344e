// Holds the text of one cell against its room. Lengths are in points.
import { DOUBT, wrappedLines, type CellText } from '../../../lib/office/excel/layout/cell-text.js';
import { PIXEL } from '../../../lib/office/excel/layout/fonts.js';
import type { Look } from '../../../lib/typography/lines/width-ratios.js';
import { cutWordsIn, isPlainWord } from '../legibility.js';
import { Grade, type CellFault } from './cell-faults.js';

/** Text may reach this far into the margins of its cell, and still be read. */
const USABLE_MARGIN = 3 * PIXEL;
/** Long text in a list is commonly left clipped, to be read in the formula bar. A label this short is meant to show. */
const LONGEST_LABEL = 40;
/** In the General format, a longer number gives way to this, and not to ###. */
const SHORTEST_EXPONENT = '1E+10';
/** The shares of a line that a row must hide for each grade. Less than the first is only blank space. */
const HIDDEN_LINES = [0.15, 0.45, 0.9, 1.9];
/** LibreOffice sets the lines of these fonts at this share of Excel's pitch, so its rows hold more of them. */
const TIGHTER_ELSEWHERE = new Map([['Calibri', 0.82]]);

/** The most that programs differ in the room that a cell has. */
const doubtOf = (width: number): number => width * DOUBT + USABLE_MARGIN;

const gradeOf = (textWidth: number, room: number): number =>
  Math.min(Grade.plain, Math.max(Grade.none, Math.ceil((textWidth - room) / doubtOf(room))));

export function numberFaultOf({ width, paragraph }: CellText, room: number, isGeneral: boolean): CellFault {
  const grade = gradeOf(width, room);
  const isShortened = isGeneral && paragraph.text.length > SHORTEST_EXPONENT.length;
  return isShortened ? { kind: 'exponent', grade, isOnlyIfNew: true } : { kind: 'hashes', grade };
}

export function clippingOf({ paragraph: { text, offsets }, width }: CellText, room: number): CellFault {
  // Spaces at the end are not missed.
  const inked = (offsets[text.trimEnd().length] ?? 0) / (offsets.at(-1) || 1);
  const grade = gradeOf(width * inked, room);
  return { kind: 'clipped', grade, isOnlyIfNew: grade < Grade.plain || text.length > LONGEST_LABEL };
}

interface Wrapping {
  /** How many lines a text has if all doubt goes in its favour, and if none does. */
  readonly fewest: number;
  readonly most: number;
  readonly cut?: CellFault | undefined;
}

export const ONE_LINE: Wrapping = { fewest: 1, most: 1 };

/** `height` is the least that the cell may have. */
export function wrap(text: CellText, room: number, height: number): Wrapping {
  if (text.width <= room && !text.paragraph.text.includes('\n')) return ONE_LINE;
  const tight = linesIn(text, room);
  const isFine = tight.word === undefined && tight.count * text.pitch <= height;
  const loose = isFine ? tight : linesIn(text, room + doubtOf(room));
  const word = loose.word ?? tight.word;
  const grade = loose.word === undefined ? Grade.nearMiss : Grade.plain;
  return {
    fewest: loose.count,
    most: tight.count,
    cut: word === undefined ? undefined : { kind: 'cut-word', grade, word, isOnlyIfNew: !isPlainWord(word) },
  };
}

/** Without the blank lines at the end. `word` is the first that is cut. */
function linesIn(text: CellText, width: number): { count: number; word: string | undefined } {
  const lines = wrappedLines(text, width);
  return { count: lines.findLastIndex(({ spans }) => spans.length > 0) + 1, word: cutWordsIn(lines)[0] };
}

export function lowRowOf(
  { fewest, most }: Wrapping,
  { pitch }: CellText,
  look: Look,
  height: number,
): CellFault {
  const gradeFor = (lines: number, each: number): number =>
    HIDDEN_LINES.filter((least) => lines - height / each > least).length;
  const grade = Math.max(gradeFor(fewest, pitch), Math.min(gradeFor(most, pitch), Grade.nearMiss));
  const leastGrade = gradeFor(fewest, pitch * (TIGHTER_ELSEWHERE.get(look.font) ?? 1));
  return {
    kind: 'low-row',
    grade,
    leastGrade,
    isOnlyIfNew: grade < Grade.plain || leastGrade < Grade.slight,
  };
}
