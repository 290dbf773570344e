// Gives a shape's paragraphs to typography as plain runs, with their inherited styles and theme fonts resolved.
import type { Element } from '../../../engine/xml/element.js';
import { lengthOfRuns, type Paragraph } from '../../../typography/lines/paragraph.js';
import { RunMeasurer, type FontFindings, type TextRun } from '../../../typography/lines/run-measurer.js';
import type { Faces } from '../../../typography/metrics/font-library.js';
import { fontOf, slotOf } from '../../fonts/slots.js';
import { attributeOf } from '../../schema-order.js';
import { Counter, numberLabel } from '../numbering.js';
import { paragraphsOf } from '../shapes.js';
import type { BoxStyle } from '../styles/box-style.js';
import type { Inheritance } from '../styles/inheritance.js';
import { bulletSizeOf, type ParagraphStyle } from '../styles/paragraph-style.js';
import type { RunStyle } from '../styles/run-style.js';
import type { ShapeStyle } from '../styles/shape-style.js';
import { contentOf } from './paragraph-content.js';

export type MeasuredParagraph = Paragraph<ParagraphStyle>;

export interface MeasuredText extends FontFindings {
  readonly paragraphs: readonly MeasuredParagraph[];
}

const PICTURE_BULLET_WIDTH = 0.7;
/** An equation is not laid out. This is a generous share of the size for each of its characters. */
const MATH_WIDTH = 0.7;
/** What PowerPoint falls back on when a file has no theme. */
const UNNAMED_FONT = 'Calibri';

export const plainTextOf = ({ paragraphs }: MeasuredText): string =>
  paragraphs.map(({ text }) => text).join(' ');

const markOf = (paragraph: Element): Element | undefined =>
  paragraph.child('a:endParaRPr') ?? paragraph.children('a:r').at(-1)?.child('a:rPr');

export const isSlideNumber = (run: Element): boolean =>
  run.name === 'a:fld' && run.get('type') === 'slidenum';

export const holdsSlideNumber = (element: Element): boolean =>
  element.descendants('a:fld').some(isSlideNumber);

export function shownTextOf(run: Element, inherited: Inheritance): string {
  if (run.name === 'a:br') return '\n';
  const stored = run.child(run.name === 'm:r' ? 'm:t' : 'a:t')?.text ?? '';
  // Some programs store a prompt in a slide number, such as "<number>". A layout's stands for two digits.
  return isSlideNumber(run) && /\D/.test(stored) ? String(inherited.slideNumber ?? '00') : stored;
}

export class TextMeasurer {
  constructor(
    private readonly fonts: Faces,
    private readonly inherited: Inheritance,
  ) {}

  measure(shape: ShapeStyle): MeasuredText {
    const measurer = new RunMeasurer(this.fonts);
    const counter = new Counter();
    const paragraphs = paragraphsOf(shape).map((paragraph) =>
      this.paragraph(paragraph, shape, measurer, counter),
    );
    const { estimatedFonts, faces, missingLetters } = measurer;
    return { paragraphs, estimatedFonts, faces, missingLetters };
  }

  /** One paragraph in one style, with a line feed for each break. */
  measurePlain(text: string, style: ParagraphStyle): MeasuredParagraph {
    const measured = new RunMeasurer(this.fonts).measure([this.run(text, style.run, false)]);
    return { style, ...measured, endSize: 0, bullet: undefined };
  }

  private paragraph(
    paragraph: Element,
    shape: ShapeStyle,
    measurer: RunMeasurer,
    counter: Counter,
  ): MeasuredParagraph {
    const style = shape.paragraph(paragraph);
    const content: TextRun[] = [];
    for (const element of contentOf(paragraph)) {
      const isMath = element.name === 'm:r';
      const text = shownTextOf(element, this.inherited);
      if (text !== '') content.push(this.run(text, shape.run(style, element.child('a:rPr')), isMath));
    }
    const { text, hasGaps, offsets, runs } = measurer.measure(content);
    const hasEmptyLine = text === '' || text.endsWith('\n');
    const number = counter.next({ level: style.level, marker: style.bullet.marker, empty: text === '' });
    return {
      style,
      text,
      hasGaps,
      offsets,
      runs,
      endSize: hasEmptyLine ? shape.run(style, markOf(paragraph)).size : 0,
      bullet: content[0] && this.bullet(style, content[0], number, measurer),
    };
  }

  private run(text: string, style: RunStyle, isMath: boolean): TextRun {
    return {
      text,
      font: this.inherited.font(style.latin) || UNNAMED_FONT,
      size: style.size,
      bold: style.bold,
      italic: style.italic,
      letterSpacing: style.letterSpacing,
      caps: style.caps,
      isRaised: style.baseline !== 0,
      isKerned: style.kerningFrom > 0 && style.size >= style.kerningFrom,
      fontOf: (codePoint) => {
        const { name, slot } = fontOf(codePoint, style, this.inherited);
        // A script whose own slot is empty falls to the Latin font, which is not expected to have it.
        return { name: name || UNNAMED_FONT, isExpected: slot === slotOf(codePoint, style.language) };
      },
      fixedAdvance: isMath ? MATH_WIDTH : undefined,
    };
  }

  private bullet(
    { bullet }: ParagraphStyle,
    first: TextRun,
    number: number | undefined,
    measurer: RunMeasurer,
  ): MeasuredParagraph['bullet'] {
    if (bullet.marker.name === 'a:buNone') return undefined;
    const size = bulletSizeOf(bullet, first.size);
    if (bullet.marker.name === 'a:buBlip') return { width: PICTURE_BULLET_WIDTH, size };

    const label =
      number === undefined
        ? (attributeOf(bullet.marker, 'char') ?? '')
        : numberLabel(attributeOf(bullet.marker, 'type') ?? '', number);
    const font = this.inherited.font(attributeOf(bullet.font, 'typeface') ?? first.font) || UNNAMED_FONT;
    return { width: measurer.widthOfLabel(label, font, first), size };
  }
}

export interface BoxedText {
  readonly box: BoxStyle;
  readonly text: MeasuredText;
}

export const boxedTextOf = (style: ShapeStyle, inherited: Inheritance, fonts: Faces): BoxedText => ({
  box: style.box,
  text: new TextMeasurer(fonts, inherited).measure(style),
});

/** Whether all that decides how much room two texts take is the same. */
export function isSameText(one: BoxedText, other: BoxedText): boolean {
  return textLengthOf(one.text) === textLengthOf(other.text) && fingerprintOf(one) === fingerprintOf(other);
}

/** Of all the text on one line, in points. */
export function textLengthOf({ paragraphs }: MeasuredText): number {
  return paragraphs.reduce((length, paragraph) => length + lengthOfRuns(paragraph), 0);
}

function fingerprintOf({ box, text }: BoxedText): string {
  const paragraphs = text.paragraphs.map(({ style: { bullet, run, ...style }, ...rest }) => [
    style,
    rest,
    bullet.marker.name,
    run.size,
  ]);
  return JSON.stringify([box, paragraphs, [...text.estimatedFonts]]);
}
