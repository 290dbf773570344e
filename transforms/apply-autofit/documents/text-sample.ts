// Measures a new font on the document's own text: on the part of it that the font is going to set.
import { groupBy } from '../../../lib/group-by.js';
import type { RunFormat } from '../../../lib/office/word/formats.js';
import { isComplexScript, lookOf } from '../../../lib/office/word/layout/typeset.js';
import { LEAST_BOLD, styleOf } from '../../../lib/typography/fonts/names.js';
import { WidthRatios, type Look } from '../../../lib/typography/lines/width-ratios.js';
import type { FontLibrary } from '../../../lib/typography/metrics/font-library.js';
import type { Versions } from '../versions.js';
import type { Document, Tables } from './document.js';
import type { SampledRun } from './survey.js';

interface Sample {
  readonly text: string;
  readonly isComplex: boolean;
  readonly old: Look;
  /** Under the new styles, but with what the run itself stated in the input. */
  readonly now: RunFormat;
  readonly namesItsFont: boolean;
  /** What the new styles would give it if it named none. */
  readonly fontOfStyle: string;
}

const THEME_FONTS = ['+mj-lt', '+mn-lt'];

export class TextSample {
  readonly hasComplexScript: boolean;
  private readonly byOldFont: Map<string, Sample[]>;
  private readonly known = new Map<string, WidthRatios>();

  constructor(
    private readonly document: Document,
    private readonly fonts: FontLibrary,
  ) {
    const samples = document.runs.map((run) => this.sampleOf(run));
    this.byOldFont = groupBy(samples, ({ old }) => old.font);
    this.hasComplexScript = document.runs.some(({ text }) => isComplexScript(text));
  }

  /** Text that was bold or italic by the name of its old font may say so itself now. */
  ratiosFor({ old, now }: Versions<Look>): WidthRatios {
    const { weight = 0, italic } = styleOf(old.font);
    const change = {
      ...(now.bold && (!old.bold || weight >= LEAST_BOLD) && { bold: true }),
      ...(now.italic && (!old.italic || italic) && { italic: true }),
    };
    const key = [old.font, now.font, ...Object.keys(change)].join('\n');
    const ratios = this.known.get(key) ?? this.measure(old.font, now.font, change);
    this.known.set(key, ratios);
    return ratios;
  }

  private measure(oldFont: string, font: string, change: Partial<RunFormat>): WidthRatios {
    const ratios = new WidthRatios(this.fonts);
    for (const sample of oldFont === font ? [] : (this.byOldFont.get(oldFont) ?? [])) {
      const { text, isComplex, old, now } = sample;
      const renamed = this.mayBeRenamedTo(font, sample) && (isComplex ? { cs: font } : { latin: font });
      const look = lookOf({ ...now, ...change, ...renamed }, this.document.now.inherited, isComplex);
      if (look.font === font) ratios.add(text.replace(/[\t\n]/g, ''), old, look);
    }
    return ratios;
  }

  /**
   * What becomes of a font that a run names shows only in the rewrite, so such text counts for any successor. But a
   * heading is not given the theme's body font, nor the reverse.
   */
  private mayBeRenamedTo(font: string, { namesItsFont, fontOfStyle }: Sample): boolean {
    const { inherited } = this.document.now;
    const isOfTheme = (name: string): boolean => THEME_FONTS.some((link) => inherited.font(link) === name);
    const own = inherited.font(fontOfStyle);
    return namesItsFont && (font === own || !isOfTheme(font) || !isOfTheme(own));
  }

  private sampleOf({ text, stated, paragraphStyle }: SampledRun): Sample {
    const { old, now } = this.document;
    const formatIn = ({ cascade }: Tables): RunFormat =>
      cascade.ofRun(cascade.ofParagraph(paragraphStyle).run, stated);
    const isComplex = isComplexScript(text);
    return {
      text,
      isComplex,
      old: lookOf(formatIn(old), old.inherited, isComplex),
      now: formatIn(now),
      fontOfStyle: now.cascade.ofParagraph(paragraphStyle).run.latin,
      namesItsFont: (stated.latin ?? (isComplex ? stated.cs : undefined)) !== undefined,
    };
  }
}
