/** The widths of one style of one font, as shares of the font size. */
export interface Face {
  /** Undefined for a character that the font lacks. */
  advance(codePoint: number): number | undefined;
  kerning(left: number, right: number): number;
  /** True when the widths are a guess from the font's name. */
  readonly estimated: boolean;
}

export interface FaceStyle {
  readonly bold: boolean;
  readonly italic: boolean;
}

/** Regular, bold, italic, bold italic. */
export const styleIndex = ({ bold, italic }: FaceStyle): number => (bold ? 1 : 0) + (italic ? 2 : 0);
