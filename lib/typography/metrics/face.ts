/** As shares of the font size. In Word and Excel, a single-spaced line is as high as their sum. */
export interface VerticalMetrics {
  readonly ascent: number;
  /** Below the baseline, as a positive number. */
  readonly descent: number;
  readonly lineGap: number;
}

/** Of a single-spaced line in Word or Excel, as a share of the font size. */
export const lineHeightOf = ({ vertical }: Face): number =>
  vertical.ascent + vertical.descent + vertical.lineGap;

export interface FontFile {
  readonly path: string;
  /** Which font of a collection it is. */
  readonly index: number;
}

/** The measures of one style of one font, as shares of the font size. */
export interface Face {
  /** Undefined for a character whose width is not known. */
  advance(codePoint: number): number | undefined;
  kerning(left: number, right: number): number;
  /** For such a character: whether the font is known not to have it. */
  lacks(codePoint: number): boolean;
  /** True when the widths are a guess from the font's name. */
  readonly estimated: boolean;
  readonly vertical: VerticalMetrics;
}

export interface FaceStyle {
  readonly bold: boolean;
  readonly italic: boolean;
}

/** Regular, bold, italic, bold italic. */
export const styleIndex = ({ bold, italic }: FaceStyle): number => (bold ? 1 : 0) + (italic ? 2 : 0);

/** The built-in tables have them in thousandths. */
export function verticalMetricsFrom([
  ascent = 0,
  descent = 0,
  lineGap = 0,
]: readonly number[]): VerticalMetrics {
  return { ascent: ascent / 1000, descent: descent / 1000, lineGap: lineGap / 1000 };
}

/** For a font of which nothing better is known. */
export const USUAL_VERTICAL: VerticalMetrics = { ascent: 0.92, descent: 0.25, lineGap: 0 };
