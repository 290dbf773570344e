import type { FaceStyle } from '../metrics/face.js';
import { guessedWidth, substituteWidth, universalWidth } from '../metrics/fallback-width.js';
import type { Faces, FoundFace } from '../metrics/font-library.js';
import type { MeasuredRun, MeasuredRuns } from './paragraph.js';

/** Text in one style, from any format. Lengths are in points. */
export interface TextRun extends FaceStyle {
  /** With "\n" for a line break. */
  readonly text: string;
  readonly font: string;
  readonly size: number;
  readonly letterSpacing?: number;
  /** `small` or `all`, where letters show as capitals. */
  readonly caps?: string;
  /** True for superscript and subscript. */
  readonly isRaised?: boolean;
  readonly isKerned?: boolean;
  /** Where other scripts have other fonts. `isExpected` says that the font is meant for this character's script. */
  readonly fontOf?: (codePoint: number) => { name: string; isExpected: boolean };
  /** For text that is not set in a font, such as an equation: each character's advance, as a share of the size. */
  readonly fixedAdvance?: number | undefined;
}

/** Every run gets the same fields, which keeps the measuring of many fast. A spread would not. */
export const textRun = (text: string, look: Omit<TextRun, 'text'>): TextRun => ({
  text,
  font: look.font,
  size: look.size,
  bold: look.bold,
  italic: look.italic,
  letterSpacing: look.letterSpacing,
  caps: look.caps,
  isRaised: look.isRaised,
  isKerned: look.isKerned,
  fontOf: look.fontOf,
  fixedAdvance: look.fixedAdvance,
});

/** What measuring a text showed of its fonts. */
export interface FontFindings {
  readonly estimatedFonts: ReadonlySet<string>;
  readonly faces: ReadonlySet<FoundFace>;
  /** The letters that their font is known to lack, each with that font's name. */
  readonly missingLetters: ReadonlyMap<string, string>;
}

const RAISED_SCALE = 2 / 3;
const SMALL_CAPS_SCALE = 0.8;
/** A font without the no-break space or hyphen shows its plain one. */
const NO_BREAK_TWINS = new Map([
  [0xa0, 0x20],
  [0x2011, 0x2d],
]);

/** Turns the runs of one text's paragraphs into widths. */
export class RunMeasurer implements FontFindings {
  readonly estimatedFonts = new Set<string>();
  readonly faces = new Set<FoundFace>();
  readonly missingLetters = new Map<string, string>();

  constructor(private readonly fonts: Faces) {}

  measure(runs: readonly TextRun[]): MeasuredRuns {
    const widths = new Widths();
    let text = '';
    for (const run of runs) {
      const shown = run.caps === 'all' ? run.text.toUpperCase() : run.text;
      if (run.fixedAdvance === undefined) this.addAdvances(shown, run, widths);
      else for (const { length } of shown) widths.add(run.fixedAdvance, length, run);
      text += shown;
      widths.endRun(run.size, run.letterSpacing);
    }
    return {
      text,
      hasGaps: /[\t\u3000]|[ \u00a0]{2}/.test(text),
      offsets: widths.offsets,
      runs: widths.runs,
    };
  }

  /** For a bullet or a list's number, as a share of its size. */
  widthOfLabel(label: string, font: string, style: FaceStyle): number {
    const face = this.face(font, style);
    let width = 0;
    for (const character of label) {
      const codePoint = character.codePointAt(0) ?? 0;
      width += face.advance(codePoint) ?? universalWidth(codePoint) ?? guessedWidth(codePoint);
    }
    return width;
  }

  private face(name: string, style: FaceStyle): FoundFace {
    const face = this.fonts.face(name, style);
    this.faces.add(face);
    return face;
  }

  private addAdvances(text: string, run: TextRun, widths: Widths): void {
    const scale = run.isRaised ? RAISED_SCALE : 1;
    const ownFace = this.face(run.font, run);
    for (let at = 0; at < text.length; at++) {
      let codePoint = text.codePointAt(at) ?? 0;
      let share = scale;
      if (run.caps === 'small') {
        const capital = String.fromCodePoint(codePoint).toUpperCase().codePointAt(0) ?? codePoint;
        if (capital !== codePoint) share *= SMALL_CAPS_SCALE;
        codePoint = capital;
      }
      const name = codePoint < 0x80 || !run.fontOf ? run.font : run.fontOf(codePoint).name;
      const face = name === run.font ? ownFace : this.face(name, run);
      let advance = codePoint < 0x20 ? 0 : face.advance(codePoint);
      if (advance !== undefined && face.estimated) this.estimatedFonts.add(name);
      advance ??=
        face.advance(NO_BREAK_TWINS.get(codePoint) ?? codePoint) ??
        universalWidth(codePoint) ??
        this.unknownWidth(codePoint, face, run);
      if (run.isKerned && at + 1 < text.length) advance += face.kerning(codePoint, text.charCodeAt(at + 1));
      const units = codePoint > 0xffff ? 2 : 1;
      widths.add(advance * share, units, run);
      at += units - 1;
    }
  }

  private unknownWidth(codePoint: number, face: FoundFace, run: TextRun): number {
    if (!face.lacks(codePoint)) {
      this.estimatedFonts.add(face.name);
      return guessedWidth(codePoint);
    }
    const character = String.fromCodePoint(codePoint);
    const isExpected = run.fontOf?.(codePoint).isExpected ?? true;
    if (isExpected && /\p{L}/u.test(character)) this.missingLetters.set(character, face.name);
    return substituteWidth(codePoint, run);
  }
}

/** Gathers the widths of one paragraph. */
class Widths {
  readonly offsets = [0];
  readonly runs: MeasuredRun[] = [];
  private total = 0;
  private runStart = 0;

  /** For a character of one or two UTF-16 units. */
  add(advance: number, units: number, run: TextRun): void {
    if (advance === 0) this.endRun(run.size, run.letterSpacing);
    this.offsets.push((this.total += advance));
    if (advance === 0) this.endRun(run.size);
    if (units > 1) this.add(0, 1, run);
  }

  endRun(size: number, letterSpacing = 0): void {
    const end = this.offsets.length - 1;
    if (end > this.runStart) this.runs.push({ start: this.runStart, end, size, letterSpacing });
    this.runStart = end;
  }
}
