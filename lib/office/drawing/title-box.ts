// Many slides have no title placeholder, and a text box that plainly serves as their title.
import type { Element } from '../../engine/xml/element.js';
import { sum } from '../../sum.js';
import { isTitle } from './layout/text-box.js';
import { paragraphsOf, runsOf } from './shapes.js';
import { FOOTER_TYPES } from './styles/placeholders.js';
import type { ShapeStyle } from './styles/shape-style.js';

interface TitleClues {
  readonly isTitle: boolean;
  /** The largest size in it. */
  readonly size: number;
  readonly isShort: boolean;
  readonly hasHeadingFont: boolean;
}

interface PlacedText extends TitleClues {
  readonly top: number;
}

const LEAST_SIZE = 18;
const LONGEST = 120;
const MOST_PARAGRAPHS = 3;
/** A title is larger than all other text by this factor, or lies in the top of the slide and is as large as any. */
const STANDS_OUT = 1.3;
const TOP = 0.22;
/** The least size is also that of any new box, so there a label must not win because autofit shrank its neighbours. */
const LEAD_AT_LEAST_SIZE = 1.2;
/** One that has the heading font already stays the title when autofit has made it smaller. */
const STILL_LARGE = 0.7;

export const hasWords = ({ text }: Element): boolean => /\p{L}/u.test(text);

export function titleCluesOf(style: ShapeStyle): TitleClues | undefined {
  if (FOOTER_TYPES.includes(style.placeholder?.type ?? '')) return undefined;
  const paragraphs = paragraphsOf(style).filter(hasWords);
  if (paragraphs.length === 0) return undefined;
  const runs = paragraphs
    .flatMap((paragraph) => runsOf(paragraph, style))
    .flatMap(([run, look]) => (run.name === 'a:r' && hasWords(run) ? look : []));
  // Not a paragraph's own text, which holds the white space of indented XML too.
  const length = sum(
    paragraphs.flatMap((paragraph) => paragraph.descendants('a:t')).map(({ text }) => text.length),
  );
  const isList = paragraphs.some((paragraph) => style.paragraph(paragraph).bullet.marker.name !== 'a:buNone');
  return {
    isTitle: isTitle(style),
    size: runs.reduce((largest, { size }) => Math.max(largest, size), 0),
    isShort: length <= LONGEST && paragraphs.length <= MOST_PARAGRAPHS && !isList,
    hasHeadingFont: runs.some(({ latin }) => latin === '+mj-lt'),
  };
}

/** Undefined if the slide has a title placeholder with words, or no plain title. */
export function titleAmong<Text extends PlacedText>(
  texts: readonly Text[],
  slideHeight: number,
): Text | undefined {
  if (texts.some((text) => text.isTitle)) return undefined;
  const leadOf = (text: PlacedText): number =>
    text.size / texts.reduce((most, other) => (other === text ? most : Math.max(most, other.size)), 0);
  const candidates = texts
    .filter(({ isShort, size, hasHeadingFont }) => isShort && (size >= LEAST_SIZE || hasHeadingFont))
    .sort((one, other) => other.size - one.size || one.top - other.top);
  const [known, ...alike] = candidates.filter(({ hasHeadingFont }) => hasHeadingFont);
  if (known && alike.length === 0 && leadOf(known) >= STILL_LARGE) return known;
  const [largest] = candidates;
  if (!largest) return undefined;
  // Of like boxes side by side, as over columns, none is the title.
  const hasPeer = texts.some(
    (other) => other !== largest && other.size >= largest.size && other.top < largest.top + largest.size,
  );
  const leastLead = largest.size > LEAST_SIZE ? 1 : LEAD_AT_LEAST_SIZE;
  const isOnTop = largest.top < slideHeight * TOP && leadOf(largest) >= leastLead && !hasPeer;
  return isOnTop || leadOf(largest) >= STANDS_OUT ? largest : undefined;
}
