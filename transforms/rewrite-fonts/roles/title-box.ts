// Many slides have no title placeholder, and a text box that plainly serves as their title.
import type { DescribeBox, Element, Part, ShapeStyle } from '../../../lib/index.js';
import { isTitle } from '../../../lib/office/drawing/layout/text-box.js';
import { placeholderOf } from '../../../lib/office/drawing/styles/templates.js';

interface Text {
  readonly isTitle: boolean;
  /** The largest size in it. */
  readonly size: number;
  readonly isShort: boolean;
  readonly hasHeadingFont: boolean;
}

interface PlacedText extends Text {
  readonly index: number;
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
const FURNITURE = ['dt', 'ftr', 'sldNum'];

const hasWords = ({ text }: Element): boolean => /\p{L}/u.test(text);

function textOf(style: ShapeStyle): Text | undefined {
  if (FURNITURE.includes(style.placeholder?.type ?? '')) return undefined;
  const paragraphs = (style.textBody?.children('a:p') ?? [])
    .filter(hasWords)
    .map((element) => ({ element, style: style.paragraph(element) }));
  if (paragraphs.length === 0) return undefined;
  const runs = paragraphs.flatMap((paragraph) =>
    paragraph.element
      .children('a:r')
      .filter(hasWords)
      .map((run) => style.run(paragraph.style, run.child('a:rPr'))),
  );
  const length = paragraphs.reduce((sum, { element }) => sum + element.text.trim().length, 0);
  const isList = paragraphs.some((paragraph) => paragraph.style.bullet.marker.name !== 'a:buNone');
  return {
    isTitle: isTitle(style),
    size: runs.reduce((largest, { size }) => Math.max(largest, size), 0),
    isShort: length <= LONGEST && paragraphs.length <= MOST_PARAGRAPHS && !isList,
    hasHeadingFont: runs.some(({ latin }) => latin === '+mj-lt'),
  };
}

const describe: DescribeBox<Text | undefined> = (_element, box, _part, style) =>
  box.kind === 'shape' && box.part.kind === 'slides' && !box.hidden ? textOf(style) : undefined;

const mayBeTitle = (text: Text | undefined): boolean =>
  text !== undefined && text.isShort && (text.size >= LEAST_SIZE || text.hasHeadingFont);

/** It is shown each `p:sp` of one part, in order. A slide is read ahead only if one of them may be its title. */
export class TitleBox {
  private index = -1;
  private hasTitle = false;
  private found: { index: number | undefined } | undefined;

  constructor(private readonly part: Part) {}

  isTitle(shape: Element): boolean {
    const { part } = this;
    this.index++;
    if (isTitle({ placeholder: placeholderOf(shape) })) {
      this.hasTitle ||= hasWords(shape);
      return true;
    }
    if (this.hasTitle || part.kind !== 'slides') return false;
    if (!this.found && hasWords(shape) && mayBeTitle(textOf(part.inherited.shape(shape)))) {
      const texts = part
        .readBoxes(describe)
        .flatMap(({ data, index, frame }) => (data ? { ...data, index, top: frame.y } : []));
      this.found = { index: titleAmong(texts, part.inherited.slideSize?.height ?? 0)?.index };
    }
    return this.found?.index === this.index;
  }
}

function titleAmong(texts: readonly PlacedText[], slideHeight: number): PlacedText | undefined {
  if (texts.some((text) => text.isTitle)) return undefined;
  const leadOf = (text: PlacedText): number =>
    text.size / texts.reduce((most, other) => (other === text ? most : Math.max(most, other.size)), 0);
  const candidates = texts
    .filter(mayBeTitle)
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
