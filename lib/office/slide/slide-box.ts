import type { PartInfo } from '../../engine/package/part.js';
import type { BoxStyle, Frame } from '../drawing/styles/box-style.js';

/** One thing that a slide shows, and where. */
export interface SlideBox extends Pick<BoxStyle, 'geometry' | 'adjustments' | 'filled' | 'outlined'> {
  /** A `graphic` is a chart, an embedded object, or SmartArt that has no drawing. */
  readonly kind: 'shape' | 'picture' | 'connector' | 'table' | 'graphic';
  readonly name: string;
  /** The slide, its layout or master, or the drawing of a SmartArt diagram. */
  readonly part: PartInfo;
  /** The name of its element, and how many elements of that name come before it in the part. */
  readonly element: string;
  readonly index: number;
  /** On the slide, in points, with its groups applied. All 0 if neither it nor a layout says. */
  readonly frame: Frame;
  readonly hidden: boolean;
  /** Inside alternate content: a number for that content, and for its branch. A viewer shows one branch. */
  readonly alternate: { readonly content: number; readonly branch: number } | undefined;
  /** For a shape of SmartArt: the data that PowerPoint redraws it from. */
  readonly diagramData: PartInfo | undefined;
}

/** A box, with what a transform made of its element. */
export interface DescribedBox<Data> extends SlideBox {
  readonly data: Data;
}
