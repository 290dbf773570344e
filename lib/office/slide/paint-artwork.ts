// Paints a layout's background, and its own and its master's shapes, into an `Artwork`.
import type { PartInfo } from '../../engine/package/part.js';
import type { Element } from '../../engine/xml/element.js';
import { backgroundFill, fillOf, PAPER, type Fill } from '../color/fill.js';
import type { Colors } from '../color/inherited-colors.js';
import { linkedColor } from '../color/values.js';
import { areaOf, rectangleOn, type Bounds } from '../drawing/geometry.js';
import { Artwork } from './artwork.js';
import { pictureIn, type Rasters, type ShownPicture } from './rasters.js';
import type { Shape } from './shape.js';

/** A shape that a layout or its master shows on each slide. */
export interface Ornament {
  readonly shape: Shape;
  readonly owner: PartInfo;
  readonly words: string;
}

const PLAIN_SHAPES = /rect$/i;
/** Of the slide. Anything larger whose look is unknown is taken for a backdrop. */
const LARGEST_ORNAMENT = 0.5;

/** `background` is the `p:bg` of the layout or of its master, with the part that holds it. */
export async function paintLayout(
  pictures: Rasters,
  colors: Colors,
  slide: Bounds,
  [stated, holder]: readonly [Element | undefined, PartInfo],
  ornaments: readonly Ornament[],
): Promise<Artwork> {
  const artwork = new Artwork({ width: slide.right, height: slide.bottom });
  async function paintLayer(
    area: Bounds,
    fill: Fill | undefined,
    picture: ShownPicture | undefined,
  ): Promise<boolean> {
    const raster = picture && (await pictures.of(picture));
    if (raster) artwork.paintPicture(area, raster, picture.crop, picture.opacity);
    else if (typeof fill === 'object') artwork.paint(area, fill.hex, fill.opacity);
    return raster !== undefined || typeof fill === 'object';
  }

  artwork.paint(slide, linkedColor('bg1', colors) ?? PAPER);
  if (stated) await paintLayer(slide, backgroundFill(stated, colors), pictureIn(stated, holder));
  for (const { shape, owner, words } of ornaments.filter((each) => each.shape.isShown)) {
    const { element, frame, isShape, style } = shape;
    const [area, fill] = [rectangleOn(frame), fillOf(element, colors)];
    const isPlain = PLAIN_SHAPES.test(style.box.geometry) && frame.rotation % 180 === 0;
    const isPainted = isPlain && (await paintLayer(area, fill, pictureIn(element, owner)));
    const shows = !isShape || fill !== undefined || (style.box.outlined && !isPlain);
    if (words || (shows && !isPainted && areaOf(area) < LARGEST_ORNAMENT * areaOf(slide))) {
      artwork.mark(area);
    } else if (isPlain && (style.box.outlined || fill) && isShape) {
      markThinParts(artwork, area, style.box.outlined);
    }
  }
  artwork.markEdges();
  return artwork;
}

/** In points. A thinner bar may fall between the centres of the cells. */
const THIN = 8;

function markThinParts(artwork: Artwork, area: Bounds, outlined: boolean): void {
  const { left, top, right, bottom } = area;
  const sides = [
    { ...area, right: left },
    { ...area, left: right },
    { ...area, bottom: top },
    { ...area, top: bottom },
  ];
  if (outlined || Math.min(right - left, bottom - top) < THIN) for (const side of sides) artwork.mark(side);
}
