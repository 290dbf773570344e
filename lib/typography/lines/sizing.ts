/** How large text is set. */
export interface Sizing {
  /** The size shown for a size that the text states, in points. */
  readonly sizeOf: (size: number) => number;
  /** The share of percentage line spacing that is taken away. */
  readonly lineReduction: number;
  /** Multiplies every width, to allow for error. Above 1, lines also break only where every viewer would break them. */
  readonly stretch?: number;
}

export const stretched = ({ sizeOf, lineReduction }: Sizing, stretch: number): Sizing => ({
  sizeOf,
  lineReduction,
  stretch,
});

export const AS_STATED: Sizing = { sizeOf: (size) => size, lineReduction: 0 };
