// The ways in which Office stores a piece of text.
import type { Element } from '../../lib/index.js';
import { decodeExcelString, encodeExcelString } from '../shared/excel-strings.js';
import type { Piece } from './replacer.js';

export function contentPiece(element: Element): Piece {
  return { text: element.text, write: (text = '') => (element.text = text) };
}

export function attributePiece(element: Element, name: string): Piece {
  return { text: element.get(name) ?? '', write: (text = '') => element.set(name, text) };
}

/** For the `t` of a run. A run that has nothing left is removed. */
export function runPiece(element: Element): Piece {
  return {
    text: element.text,
    write(text) {
      const run = element.parent;
      if (text === undefined) {
        element.remove();
        if (run?.children().every(({ name }) => name.endsWith(':rPr'))) run.remove();
        return;
      }
      const gains = (edge: RegExp): boolean => edge.test(text) && !edge.test(element.text);
      // Word and Excel ignore a space at either end, unless they are told not to.
      if (element.name !== 'a:t' && (gains(/^\s/) || gains(/\s$/))) element.set('xml:space', 'preserve');
      element.text = text;
    },
  };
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
