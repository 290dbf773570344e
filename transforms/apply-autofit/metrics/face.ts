/** The widths of one style of one font, as shares of the font size. */
export interface Face {
  /** Undefined for a character whose width is not known. */
  advance(codePoint: number): number | undefined;
  kerning(left: number, right: number): number;
  /** For such a character: whether the font is known not to have it. */
  lacks(codePoint: number): boolean;
  /** True when the widths are a guess from the font's name. */
  readonly estimated: boolean;
}

export interface FaceStyle {
  readonly bold: boolean;
  readonly italic: boolean;
}

/** Regular, bold, italic, bold italic. */
export const styleIndex = ({ bold, italic }: FaceStyle): number => (bold ? 1 : 0) + (italic ? 2 : 0);
