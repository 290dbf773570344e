// The ways in which Office stores a piece of text.
import { finding } from '../../lib/findings/finding.js';
import type { Element, Part } from '../../lib/index.js';
import { decodeExcelString, encodeExcelString } from '../../lib/office/excel/strings.js';
import { firstWords } from '../../lib/wording/first-words.js';
import type { Objection, Piece, Replacer } from './replacer.js';

const LONGEST_NUMBER_FORMAT = 255;

export function contentPiece(element: Element): Piece {
  return { text: element.text, write: (text = '') => (element.text = text) };
}

export function attributePiece(element: Element, name: string): Piece {
  return oneLine({ text: element.get(name) ?? '', write: (text = '') => element.set(name, text) });
}

/** For a place that has no second line: a new line break becomes a space. */
export function oneLine(piece: Piece): Piece {
  if (piece.text.includes('\n')) return piece;
  return { ...piece, write: (text) => piece.write(text?.replaceAll('\n', ' ')) };
}

/** For the `t` of a run. A run that has nothing left is removed. */
export function runPiece(element: Element): Piece {
  return { text: element.text, write: (text) => writeRunText(element, text) };
}

/** For a line break between runs or in one. It can only be removed. */
export function breakPiece(element: Element): Piece {
  return {
    text: '\n',
    write: () => (element.name === 'a:br' ? element.remove() : writeRunText(element, undefined)),
  };
}

export const textOfPieces = (pieces: readonly Piece[] = []): string =>
  pieces.map(({ text }) => text).join('');

export function writeRunText(element: Element, text: string | undefined): void {
  const run = element.parent;
  if (text === undefined) {
    element.remove();
    if (run?.children().every(({ name }) => name.endsWith(':rPr'))) run.remove();
    return;
  }
  const gains = (space: RegExp): boolean => space.test(text) && !space.test(element.text);
  // Word and Excel ignore a space at either end, unless they are told not to.
  if (element.name !== 'a:t' && [/^\s/, /\s$/, /\n/].some(gains)) element.set('xml:space', 'preserve');
  element.text = text;
}

/** In a deck's or a document's run, a line feed that was there already is only white space. */
export function linesOf(text: string, element: Element): string[] {
  return element.text.includes('\n') ? [text] : text.split('\n');
}

/** The same, with Excel's codes for characters undone. */
export function decoded(piece: Piece): Piece {
  return {
    text: decodeExcelString(piece.text),
    write: (text) => piece.write(text && encodeExcelString(text)),
  };
}

/** Of one of Excel's strings, plain or rich. */
export function stringPieces(holder: Element): Piece[] {
  return holder.children().flatMap((child) => {
    const text = child.name === 'x:r' ? child.child('x:t') : child.name === 'x:t' ? child : undefined;
    return text ? decoded(runPiece(text)) : [];
  });
}

/** For a place in which Office allows only so many characters. */
export const atMost =
  (length: number): Objection =>
  (before, after) =>
    after.length > Math.max(length, before.length)
      ? finding('text-left/too-long', { text: firstWords(before), most: length })
      : undefined;

/** A number format shows what it has in quotes. */
export function replaceInNumberFormat(format: Element, part: Part, replacer: Replacer): void {
  const tokens = (format.get('formatCode') ?? '').match(/"[^"]*"|[\\_*]?./gs) ?? ([] as string[]);
  tokens.forEach((token, index) => {
    if (!/^".+"$/s.test(token)) return;
    const write = (text = ''): unknown => (tokens[index] = `"${text.replaceAll('"', '"\\""')}"`);
    const room = LONGEST_NUMBER_FORMAT - tokens.join('').length + token.length - '""'.length;
    if (replacer.replace([oneLine({ text: token.slice(1, -1), write })], part, atMost(room))) {
      format.set('formatCode', tokens.join(''));
    }
  });
}

/** Gives a function to call with each paragraph of a part, before its text is replaced, to check it against the last. */
export function seamChecker(
  part: Part,
  replacer: Replacer,
): (paragraph: Element, stretches: readonly (readonly Piece[])[]) => void {
  let last: { parent: Element | undefined; text: string } | undefined;
  return ({ parent }, stretches) => {
    if (last && last.parent === parent) replacer.checkSeam(last.text, textOfPieces(stretches[0]), part);
    last = { parent, text: textOfPieces(stretches.at(-1)) };
  };
}
