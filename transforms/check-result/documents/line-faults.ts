// What can be wrong with the lines of one paragraph.
import { finding } from '../../../lib/findings/finding.js';
import type { Section } from '../../../lib/office/word/layout/sections.js';
import { linesOf } from '../../../lib/office/word/layout/typeset.js';
import type { Line } from '../../../lib/typography/lines/break-lines.js';
import type { Fault } from '../fault-list.js';
import { cutWordsIn, isPlainWord } from '../legibility.js';
import type { ShownParagraph } from './paragraphs.js';

/** A fault before it is given its place. */
export type Flaw = Omit<Fault, 'position' | 'about'> & Partial<Pick<Fault, 'about'>>;

/** In points. Programs differ this much in the width of a cell, and in that of a word. */
const WIDTH_DOUBT = 1.5;
/** In points. Less than this past the paper's edge loses only a margin or a border. */
const PAST_EDGE = 6;
/** Words, a tab, and more words. A typed list item has only a sign or a number before its tab. */
const TABBED = /\p{L}\p{L}.*\t.*\S/u;

export function cutWordIn({ lines, set, width }: ShownParagraph): Flaw | undefined {
  const words = new Set(cutWordsIn(lines));
  const [word] = words;
  if (word === undefined) return undefined;
  const isCertain = isPlainWord(word) && cutWordsIn(linesOf(set, width + WIDTH_DOUBT)).includes(word);
  return {
    kind: 'cut-word',
    extent: words.size,
    tolerance: 0,
    telling: isCertain ? 'always' : 'if-new',
    found: finding('cut-word/box', { word }),
  };
}

/** Such a line may be meant to wrap, so it is a fault only if it did not. */
export function wrappedTabsIn({ lines, set, text }: ShownParagraph): Flaw | undefined {
  if (!text.includes('\t')) return undefined;
  const unbrokenAround = ({ start }: Line): string =>
    set.text.slice(set.text.lastIndexOf('\n', start) + 1).split('\n', 1)[0] ?? '';
  const wrapped = lines.filter((line, index) => line.wraps && !lines[index - 1]?.wraps);
  const extent = wrapped.filter((line) => TABBED.test(unbrokenAround(line))).length;
  if (extent === 0) return undefined;
  return { kind: 'tabs', extent, tolerance: 0, telling: 'if-new', found: finding('overflow/tabbed-line') };
}

/** For a paragraph outside tables and boxes. */
export function widePictureIn({ pieces, format }: ShownParagraph, section: Section): Flaw | undefined {
  const widest = pieces.reduce((most, { object }) => Math.max(most, object?.width ?? 0), 0);
  if (widest === 0) return undefined;
  const left = format.marginLeft + Math.min(0, format.indent);
  return pastEdge('picture', left + widest - section.width - section.margins.right);
}

export function pastEdge(what: 'table' | 'picture', points: number): Flaw | undefined {
  if (points <= 0) return undefined;
  return {
    kind: `wide-${what}`,
    extent: points,
    tolerance: PAST_EDGE,
    telling: points > PAST_EDGE ? 'always' : 'never',
    found: finding('off-page/content', { what, points: Math.round(points) }),
  };
}
