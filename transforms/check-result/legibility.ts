// When text in a document or a cell is hard to read, and when a word counts as cut.
import type { Contrast } from '../../lib/findings/catalogue/colors.js';

/** Under this contrast, anyone would call it a fault. Pale text above it is often meant, as in a hint or a footer. */
const FAINT = 2;
/** Anything longer is an address or a hash, which nobody expects to stay whole. */
const LONGEST_WORD = 30;
const ADDRESS = /[/\\@_=]|\w\.\w+\.\w/;

/** Text in the very colour of its ground was hidden on purpose, or lies on a picture. */
export const isPlainlyFaint = ({ text, ground, ratio }: Contrast): boolean =>
  ratio < FAINT && text !== ground;

export const isPlainWord = (word: string): boolean => word.length <= LONGEST_WORD && !ADDRESS.test(word);
