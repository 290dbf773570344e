// Turns a shape's paragraphs into widths, once, so that they can be laid out at any step.
import type { Element, Inheritance, ParagraphStyle, RunStyle, ShapeStyle } from '../../lib/index.js';
import { bulletSizeOf } from '../shared/bullet-size.js';
import { fontOf, slotOf } from '../shared/font-slots.js';
import { Counter, numberLabel } from '../shared/numbering.js';
import { attributeOf } from '../shared/schema-order.js';
import { contentOf } from './paragraph-content.js';
import { guessedWidth, substituteWidth, universalWidth } from './metrics/fallback-width.js';
import type { FontLibrary, FoundFace } from './metrics/font-library.js';

/** A character that takes no room, such as a tab or a line break, is a run of its own. Within a run, widths just add up. */
export interface MeasuredRun {
  /** Where it lies in the paragraph's text. */
  readonly start: number;
  readonly end: number;
  readonly size: number;
  readonly letterSpacing: number;
}

export interface MeasuredParagraph {
  readonly style: ParagraphStyle;
  /** With "\n" for a line break. */
  readonly text: string;
  /** Whether it has a tab, or several spaces in a row. */
  readonly hasGaps: boolean;
  /** The running sum of the advances before each UTF-16 unit, and at the end. An advance is a share of its run's size. */
  readonly offsets: readonly number[];
  readonly runs: readonly MeasuredRun[];
  /** The size of the paragraph mark, where it gives an empty line its height. */
  readonly endSize: number;
  /** `size` is in points at full size. */
  readonly bullet: { readonly width: number; readonly size: number } | undefined;
}

export interface MeasuredText {
  readonly paragraphs: readonly MeasuredParagraph[];
  readonly estimatedFonts: ReadonlySet<string>;
  readonly faces: ReadonlySet<FoundFace>;
  /** The letters that their font is known to lack, each with that font's name. */
  readonly missingLetters: ReadonlyMap<string, string>;
}

const RAISED_SCALE = 2 / 3;
/** An equation is not laid out. This is a generous share of the size for each of its characters. */
const MATH_WIDTH = 0.7;
/** A font without the no-break space or hyphen shows its plain one. */
const NO_BREAK_TWINS = new Map([
  [0xa0, 0x20],
  [0x2011, 0x2d],
]);
const SMALL_CAPS_SCALE = 0.8;
/** What PowerPoint falls back on when a file has no theme. */
const UNNAMED_FONT = 'Calibri';

/** Of the units from `start` to `end` of one run, in points, when it is set at `size`. */
export function widthOf(
  { offsets }: MeasuredParagraph,
  { letterSpacing }: MeasuredRun,
  size: number,
  start: number,
  end: number,
): number {
  return ((offsets[end] ?? 0) - (offsets[start] ?? 0)) * size + (end - start) * letterSpacing;
}

export const plainTextOf = ({ paragraphs }: MeasuredText): string =>
  paragraphs.map(({ text }) => text).join(' ');

/** Gathers the widths of one paragraph. */
class Widths {
  readonly offsets = [0];
  readonly runs: MeasuredRun[] = [];
  private total = 0;
  private runStart = 0;

  add(advance: number, style: RunStyle): void {
    if (advance === 0) this.endRun(style.size, style.letterSpacing);
    this.offsets.push((this.total += advance));
    if (advance === 0) this.endRun(style.size, 0);
  }

  endRun(size: number, letterSpacing: number): void {
    const end = this.offsets.length - 1;
    if (end > this.runStart) this.runs.push({ start: this.runStart, end, size, letterSpacing });
    this.runStart = end;
  }
}

const markOf = (paragraph: Element): Element | undefined =>
  paragraph.child('a:endParaRPr') ?? paragraph.children('a:r').at(-1)?.child('a:rPr');

export class TextMeasurer {
  private estimatedFonts = new Set<string>();
  private faces = new Set<FoundFace>();
  private missingLetters = new Map<string, string>();

  constructor(
    private readonly fonts: FontLibrary,
    private readonly inherited: Inheritance,
  ) {}

  measure(shape: ShapeStyle): MeasuredText {
    this.estimatedFonts = new Set();
    this.faces = new Set();
    this.missingLetters = new Map();
    const counter = new Counter();
    const paragraphs = (shape.textBody?.children('a:p') ?? []).map((paragraph) =>
      this.paragraph(paragraph, shape, counter),
    );
    return {
      paragraphs,
      estimatedFonts: this.estimatedFonts,
      faces: this.faces,
      missingLetters: this.missingLetters,
    };
  }

  private face(name: string, run: RunStyle): FoundFace {
    const face = this.fonts.face(name, run);
    this.faces.add(face);
    return face;
  }

  private paragraph(paragraph: Element, shape: ShapeStyle, counter: Counter): MeasuredParagraph {
    const style = shape.paragraph(paragraph);
    const widths = new Widths();
    let text = '';
    let first: RunStyle | undefined;
    for (const element of contentOf(paragraph)) {
      const isMath = element.name === 'm:r';
      const typed = element.name === 'a:br' ? '\n' : (element.child(isMath ? 'm:t' : 'a:t')?.text ?? '');
      if (typed === '') continue;
      const run = shape.run(style, element.child('a:rPr'));
      const shown = run.caps === 'all' ? typed.toUpperCase() : typed;
      if (isMath) {
        for (const { length } of shown) {
          widths.add(MATH_WIDTH, run);
          if (length > 1) widths.add(0, run);
        }
      } else this.addAdvances(shown, run, widths);
      text += shown;
      widths.endRun(run.size, run.letterSpacing);
      first ??= run;
    }
    const hasEmptyLine = text === '' || text.endsWith('\n');
    const number = counter.next({ level: style.level, marker: style.bullet.marker, empty: text === '' });
    return {
      style,
      text,
      hasGaps: /[\t\u3000]|[ \u00a0]{2}/.test(text),
      offsets: widths.offsets,
      runs: widths.runs,
      endSize: hasEmptyLine ? shape.run(style, markOf(paragraph)).size : 0,
      bullet: first && this.bullet(style, first, number),
    };
  }

  private addAdvances(text: string, run: RunStyle, widths: Widths): void {
    const scale = run.baseline === 0 ? 1 : RAISED_SCALE;
    const latinName = this.inherited.font(run.latin) || UNNAMED_FONT;
    const latin = this.face(latinName, run);
    const kerned = run.kerningFrom > 0 && run.size >= run.kerningFrom;
    for (let at = 0; at < text.length; at++) {
      let codePoint = text.codePointAt(at) ?? 0;
      let share = scale;
      if (run.caps === 'small') {
        const capital = String.fromCodePoint(codePoint).toUpperCase().codePointAt(0) ?? codePoint;
        if (capital !== codePoint) share *= SMALL_CAPS_SCALE;
        codePoint = capital;
      }
      const name = codePoint < 0x80 ? latinName : fontOf(codePoint, run, this.inherited).name || UNNAMED_FONT;
      const face = name === latinName ? latin : this.face(name, run);
      let advance = codePoint < 0x20 ? 0 : face.advance(codePoint);
      if (advance !== undefined && face.estimated) this.estimatedFonts.add(name);
      advance ??=
        face.advance(NO_BREAK_TWINS.get(codePoint) ?? codePoint) ??
        universalWidth(codePoint) ??
        this.unknownWidth(codePoint, face, run);
      if (kerned && at + 1 < text.length) advance += face.kerning(codePoint, text.charCodeAt(at + 1));
      widths.add(advance * share, run);
      if (codePoint > 0xffff) {
        widths.add(0, run);
        at++;
      }
    }
  }

  private unknownWidth(codePoint: number, face: FoundFace, run: RunStyle): number {
    if (!face.lacks(codePoint)) {
      this.estimatedFonts.add(face.name);
      return guessedWidth(codePoint);
    }
    const character = String.fromCodePoint(codePoint);
    // Other scripts have a font slot of their own, and are not expected of a Latin font.
    const isOwn = slotOf(codePoint, run.language) === fontOf(codePoint, run, this.inherited).slot;
    if (isOwn && /\p{L}/u.test(character)) this.missingLetters.set(character, face.name);
    return substituteWidth(codePoint, run);
  }

  private bullet(
    { bullet }: ParagraphStyle,
    run: RunStyle,
    number: number | undefined,
  ): MeasuredParagraph['bullet'] {
    if (bullet.marker.name === 'a:buNone') return undefined;
    const size = bulletSizeOf(bullet, run.size);
    if (bullet.marker.name === 'a:buBlip') return { width: 0.7, size };

    const label =
      number === undefined
        ? (attributeOf(bullet.marker, 'char') ?? '')
        : numberLabel(attributeOf(bullet.marker, 'type') ?? '', number);
    const face = this.face(
      this.inherited.font(attributeOf(bullet.font, 'typeface') ?? run.latin) || UNNAMED_FONT,
      run,
    );
    let width = 0;
    for (const character of label) {
      const codePoint = character.codePointAt(0) ?? 0;
      width += face.advance(codePoint) ?? universalWidth(codePoint) ?? guessedWidth(codePoint);
    }
    return { width, size };
  }
}
