// Paints a layout's background, and its own and its master's shapes, into an `Artwork`.
import { relatedById } from '../../authoring/related.js';
import type { PartInfo } from '../../engine/package/part.js';
import type { OfficeFile } from '../../engine/transform/definition.js';
import type { Element } from '../../engine/xml/element.js';
import { decode, UnreadablePicture } from '../../pictures/codecs.js';
import { formatOf, isRaster } from '../../pictures/formats.js';
import type { Raster } from '../../pictures/raster.js';
import { backgroundFill, fillOf, PAPER, type Fill } from '../color/fill.js';
import type { Colors } from '../color/inherited-colors.js';
import { linkedColor } from '../color/values.js';
import { areaOf, rectangleOn, type Bounds } from '../drawing/geometry.js';
import { insetBy } from '../pictures/holders.js';
import { fractionOf } from '../values.js';
import { Artwork } from './artwork.js';
import type { Shape } from './shape.js';

interface ShownPicture {
  readonly owner: PartInfo;
  readonly id: string | undefined;
  readonly crop: Bounds;
  readonly opacity: number;
}

/** A shape that a layout or its master shows on each slide. */
export interface Ornament {
  readonly shape: Shape;
  readonly owner: PartInfo;
  readonly words: string;
}

/** A picture is decoded no finer than this. */
const DETAIL = { side: 400, pixels: 90_000 };
const PLAIN_SHAPES = /rect$/i;
/** Of the slide. Anything larger whose look is unknown is taken for a backdrop. */
const LARGEST_ORNAMENT = 0.5;

function pictureIn(holder: Element | undefined, owner: PartInfo): ShownPicture | undefined {
  const blip = holder?.child('a:blip');
  const opacity = fractionOf(blip?.child('a:alphaModFix')?.get('amt')) ?? 1;
  return blip && { owner, id: blip.get('r:embed'), crop: insetBy(holder?.child('a:srcRect')), opacity };
}

/** Serves one template, and decodes each of its pictures once. */
export class LayoutPainter {
  private readonly rasters = new Map<PartInfo, Raster | undefined>();

  constructor(private readonly file: OfficeFile) {}

  /** `background` is the `p:bg` of the layout or of its master, with the part that holds it. */
  async paint(
    colors: Colors,
    slide: Bounds,
    background: readonly [Element | undefined, PartInfo],
    ornaments: readonly Ornament[],
  ): Promise<Artwork> {
    const artwork = new Artwork({ width: slide.right, height: slide.bottom });
    const [stated, holder] = background;
    artwork.paint(slide, linkedColor('bg1', colors) ?? PAPER);
    if (stated) {
      const picture = pictureIn(stated.child('p:bgPr', 'a:blipFill'), holder);
      await this.paintLayer(artwork, slide, backgroundFill(stated, colors), picture);
    }
    for (const { shape, owner, words } of ornaments.filter((each) => each.shape.isShown)) {
      const { element, frame, isShape, style } = shape;
      const [area, fill] = [rectangleOn(frame), fillOf(element, colors)];
      const picture = pictureIn(element.child('p:blipFill') ?? element.child('p:spPr', 'a:blipFill'), owner);
      const isPlain = PLAIN_SHAPES.test(style.box.geometry) && frame.rotation % 180 === 0;
      const isPainted = isPlain && (await this.paintLayer(artwork, area, fill, picture));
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

  private async paintLayer(
    artwork: Artwork,
    area: Bounds,
    fill: Fill | undefined,
    picture: ShownPicture | undefined,
  ): Promise<boolean> {
    const raster = picture && (await this.rasterOf(picture));
    if (raster) artwork.paintPicture(area, raster, picture.crop, picture.opacity);
    else if (typeof fill === 'object') artwork.paint(area, fill.hex, fill.opacity);
    return raster !== undefined || typeof fill === 'object';
  }

  private async rasterOf({ owner, id }: ShownPicture): Promise<Raster | undefined> {
    const { file, rasters } = this;
    const part = relatedById(file, owner, id);
    if (!part || rasters.has(part)) return part && rasters.get(part);
    const bytes = file.bytesOf(part);
    rasters.set(part, undefined);
    try {
      if (bytes && isRaster(formatOf(bytes))) {
        rasters.set(part, await decode(bytes, DETAIL, file.limits.picturePixels));
      }
    } catch (error) {
      if (!(error instanceof UnreadablePicture)) throw error;
    }
    return rasters.get(part);
  }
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
