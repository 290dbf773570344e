// Chooses the size at which a new font takes no more room in a cell than the old one did.
import { clamp } from '../../../lib/clamp.js';
import { memoized } from '../../../lib/memoize.js';
import { PIXEL, widestDigitOf } from '../../../lib/office/excel/layout/fonts.js';
import { plainTextOf } from '../../../lib/office/excel/layout/rich-text.js';
import { WidthRatios, type Look } from '../../../lib/typography/lines/width-ratios.js';
import type { KeepSettings } from '../keeper.js';
import type { Versions } from '../versions.js';
import type { Workbook } from './workbook.js';

const SAMPLED_STRINGS = 300;
const SAMPLED_LENGTH = 60;
/** For the sake of the columns, text in the Normal font may come out this much wider or narrower than it was. */
const WIDEST = 1.02;
const NARROWEST = 0.93;
/** Excel keeps sizes in twentieths of a point. */
const FINEST = 20;
/** A smaller change in the width of a digit is lost in rounding. */
const SAME_DIGIT = 0.005;

const regular = (font: string): Look => ({ font, size: 1, bold: false, italic: false });

export class Sizer {
  /** The width of the old Normal font's digit, in which the columns were counted. */
  readonly digit: number;
  /** What the stored widths must be multiplied by for the columns to keep their size. Mostly 1. */
  readonly columnFactor: number;
  private readonly normalSize: number;
  private readonly factors = memoized((old) => memoized((now) => this.measure(regular(old), regular(now))));
  private readonly sample: string;

  constructor(
    private readonly workbook: Workbook,
    readonly settings: KeepSettings,
  ) {
    const { normal, strings } = workbook;
    const step = Math.ceil(strings.length / SAMPLED_STRINGS);
    this.sample = strings
      .filter((_, index) => index % step === 0)
      .map(({ now }) => plainTextOf(now).slice(0, SAMPLED_LENGTH).replace(/\s+/g, ' '))
      .join('');
    this.digit = widestDigitOf(normal.old, settings.fonts);
    this.normalSize = this.sizeOfNormal();
    const factor = this.digit / widestDigitOf({ ...normal.now, size: this.normalSize }, settings.fonts);
    this.columnFactor = Math.abs(factor - 1) < SAME_DIGIT ? 1 : factor;
  }

  /** Bold and plain text of one size stay alike. */
  kept({ old, now }: Versions<Look>): Look {
    if (old.font === now.font) return now;
    const { normal } = this.workbook;
    const isLikeNormal = old.font === normal.old.font && now.font === normal.now.font;
    if (isLikeNormal && now.size === normal.now.size) return { ...now, size: this.normalSize };
    const { text, digits } = this.factors(old.font)(now.font);
    return this.scaled(now, isLikeNormal ? this.normalSize / normal.now.size : Math.min(text, digits));
  }

  keptSize(fonts: Versions<string>, size: number): number {
    return this.kept({ old: { ...regular(fonts.old), size }, now: { ...regular(fonts.now), size } }).size;
  }

  /** To a tenth of a point. No size grows, or goes below the least. */
  scaled(look: Look, factor: number): Look {
    return factor >= 1
      ? look
      : { ...look, size: this.bounded(Math.round(look.size * factor * 10) / 10, look) };
  }

  private bounded(size: number, { size: stated }: Look): number {
    return clamp(size, Math.max(this.settings.minFontSize, 1), stated);
  }

  /**
   * Columns keep their size on paper and on a screen only if the digit keeps its width, or loses a whole number of
   * pixels in the same proportion. Such a size is taken if it suits the text.
   */
  private sizeOfNormal(): number {
    const { old, now } = this.workbook.normal;
    if (old.font === now.font) return now.size;
    const { text, digits } = this.factors(old.font)(now.font);
    const pixels = Math.max(1, Math.round(this.digit / PIXEL));
    const fewer = Math.min(1, Math.floor((pixels * Math.min(1, text * WIDEST)) / digits) / pixels);
    const suitsText = fewer === 1 || digits * fewer >= Math.min(1, text) * NARROWEST;
    return this.bounded(Math.round(now.size * (suitsText ? digits * fewer : text) * FINEST) / FINEST, now);
  }

  /** The factors at which the workbook's text, and the widest digit, are as wide as they were. */
  private measure(old: Look, now: Look): { text: number; digits: number } {
    const { fonts } = this.settings;
    const ratios = new WidthRatios(fonts);
    ratios.add(this.sample, old, now);
    return { text: ratios.ofFamily(old, now), digits: widestDigitOf(old, fonts) / widestDigitOf(now, fonts) };
  }
}
