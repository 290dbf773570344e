// Where and how often a logo, a bar or a line of small print lies on a deck's slides.
import { areaOf, centreOf, clipped, holds, sizeOf, type Bounds } from '../drawing/geometry.js';

/** Two slides may share a shape by chance. */
export const LEAST_SLIDES = 3;
/** The share of the slide's height at its top and bottom. At the sides it is half that share of the width. */
const RIM = 0.2;

/** Of the slide's width or height. */
const BANNER = 0.95;
/** Of the slide's area. A picture that was fitted by hand leaves a margin. */
const FULL_SLIDE = 0.88;

export const spansSlide = (bounds: Bounds, slide: Bounds): boolean =>
  sizeOf(bounds).width > BANNER * slide.right || sizeOf(bounds).height > BANNER * slide.bottom;

export const fillsSlide = ({ bounds }: { readonly bounds: Bounds }, slide: Bounds): boolean =>
  areaOf(clipped(bounds, slide)) > FULL_SLIDE * areaOf(slide);

export const isOnMost = (count: number, slides: number, least = LEAST_SLIDES): boolean =>
  count >= least && count > slides / 2;

export function isOnRim(bounds: Bounds, { right: width, bottom: height }: Bounds): boolean {
  const middle = {
    left: (RIM / 2) * width,
    top: RIM * height,
    right: (1 - RIM / 2) * width,
    bottom: (1 - RIM) * height,
  };
  return !holds(middle, centreOf(bounds));
}
