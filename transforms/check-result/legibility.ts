// When text in a document or a cell is hard to read, and when a word counts as cut.
import type { Contrast } from '../../lib/findings/catalogue/colors.js';
import type { Line } from '../../lib/typography/lines/break-lines.js';

/** Under this contrast, anyone would call it a fault. Pale text above it is often meant, as in a hint or a footer. */
const FAINT = 2;
/** Anything longer is an address or a hash, which nobody expects to stay whole. */
const LONGEST_WORD = 40;
const ADDRESS = /[/\\@_=]|\w\.\w+\.\w/;
const TWO_LETTERS = /[\p{L}\p{N}]{2}/u;

/** Text in the very colour of its ground was hidden on purpose, or lies on a picture. */
export const isPlainlyFaint = ({ text, ground, ratio }: Contrast): boolean =>
  ratio < FAINT && text !== ground;

/** The words that these lines cut between two letters or digits. A break beside a hyphen or a bracket reads well enough. */
export function cutWordsIn(lines: readonly Line[]): string[] {
  return lines.flatMap(({ cutWord, paragraph, end }) => {
    const isWord = cutWord !== undefined && cutWord.length <= LONGEST_WORD;
    return isWord && TWO_LETTERS.test(paragraph.text.slice(end - 1, end + 1)) ? cutWord : [];
  });
}

/** Authors often leave a path or a name from code cut, so that is a fault only if it was whole. */
export const isPlainWord = (word: string): boolean => !ADDRESS.test(word);
