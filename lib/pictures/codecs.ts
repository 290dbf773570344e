// The only file that knows the picture libraries. They are loaded when the first picture is.
import type { default as SharpFactory, Sharp } from 'sharp';
import { DeckpipeError, messageOf } from '../errors.js';
import { formatOf, type PictureFormat } from './formats.js';
import {
  orientationOfTag,
  orientedPart,
  orientedRaster,
  orientedSize,
  UPRIGHT,
  type Orientation,
} from './orientation.js';
import { ALPHA, CHANNELS, pixelsOf, sizeOf, WHOLE, type Raster, type Size } from './raster.js';

/** Why a picture has no pixels, in words that follow "as". */
export class UnreadablePicture extends Error {}

export class DamagedPicture extends UnreadablePicture {}

/** How many pixels to keep: the longer side, and the sum. */
export interface Detail {
  readonly side: number;
  readonly pixels: number;
}

interface Opened extends Size {
  readonly image: Sharp;
  readonly orientation: Orientation;
  /** True for printing inks with no profile that says how they look. */
  readonly isPlainCmyk?: boolean;
}

/** Its pixels lie as the file stores them. */
export interface DecodedRaster extends Raster {
  readonly orientation: Orientation;
}

/** As in CSS. It sets how an SVG's pixels compare with its millimetres. */
const SVG_DOTS_PER_INCH = 96;
export const PORTABLE_FORMATS: readonly (PictureFormat | undefined)[] = ['png', 'jpeg', 'gif'];
const JPEG_QUALITY = 95;
const ALL_DETAIL: Detail = { side: Infinity, pixels: Infinity };

let loading: Promise<typeof SharpFactory> | undefined;

/** The name is computed so that bundlers leave the library and its binary alone. */
function loadSharp(): Promise<typeof SharpFactory> {
  return (loading ??= (import(['sh', 'arp'].join('')) as Promise<{ default: typeof SharpFactory }>).then(
    ({ default: sharp }) => {
      // Its cache would only hold on to pictures that never come again.
      sharp.cache(false);
      return sharp;
    },
    (cause: unknown) => {
      const reason = messageOf(cause).split('\n')[0] ?? '';
      const message = `pictures are read with the package sharp, which did not load: ${reason}. Install it again.`;
      throw new DeckpipeError('UNSUPPORTED', message, { cause });
    },
  ));
}

/** An SVG is drawn with `svgSide` pixels on its longer side. Colour profiles are ignored, as Office does. */
async function open(bytes: Buffer, mostPixels: number, svgSide: number): Promise<Opened> {
  const sharp = await loadSharp();
  const format = formatOf(bytes);
  if (format === 'bmp') return openBitmap(bytes, mostPixels, sharp);
  const options = { limitInputPixels: false, ignoreIcc: true, failOn: 'error' } as const;
  if (format === 'svg') {
    // sharp draws an SVG anew at the size that it is resized to, in whatever units it states its own.
    const drawing = sharp(bytes, { ...options, density: SVG_DOTS_PER_INCH });
    const drawn = drawing.resize(svgSide, svgSide, { fit: 'inside' }).ensureAlpha();
    const { data, info } = await drawn.raw().toBuffer({ resolveWithObject: true });
    checkSize(info, mostPixels);
    return {
      image: fromPixels(data, info, sharp),
      width: info.width,
      height: info.height,
      orientation: UPRIGHT,
    };
  }
  const image = sharp(bytes, options);
  const { width, height, orientation, space, hasProfile, channels } = await image.metadata();
  checkSize({ width, height }, mostPixels);
  const isPlainCmyk = space === 'cmyk' && channels === CHANNELS && !hasProfile;
  return { image, width, height, orientation: orientationOfTag(orientation), isPlainCmyk };
}

const fromPixels = (data: Uint8Array, { width, height }: Size, sharp: typeof SharpFactory): Sharp =>
  sharp(data, { raw: { width, height, channels: CHANNELS }, limitInputPixels: false });

async function openBitmap(bytes: Buffer, mostPixels: number, sharp: typeof SharpFactory): Promise<Opened> {
  checkSize({ width: bytes.readInt32LE(18), height: Math.abs(bytes.readInt32LE(22)) }, mostPixels);
  const { decode } = await import('bmp-ts');
  const { data, width, height } = decode(bytes, { toRGBA: true });
  const image = fromPixels(data, { width, height }, sharp);
  // A bitmap without opacity comes out with none at all.
  const hasOpacity = data.some((value, at) => at % CHANNELS === ALPHA && value > 0);
  const opaque = hasOpacity
    ? image
    : sharp(await image.removeAlpha().png({ compressionLevel: 0 }).toBuffer());
  return { image: opaque, width, height, orientation: UPRIGHT };
}

function checkSize({ width, height }: Size, mostPixels: number): void {
  if (width * height <= mostPixels) return;
  throw new UnreadablePicture(
    `its ${width} by ${height} pixels are over the picturePixels limit of ${mostPixels}`,
  );
}

async function orUnreadable<Result>(work: () => Promise<Result>): Promise<Result> {
  try {
    return await work();
  } catch (cause) {
    if (cause instanceof DeckpipeError || cause instanceof UnreadablePicture) throw cause;
    throw new DamagedPicture('it is damaged', { cause });
  }
}

function reduced({ width, height }: Size, { side, pixels }: Detail): Size {
  const scale = Math.min(1, side / Math.max(width, height), Math.sqrt(pixels / (width * height)));
  return { width: Math.max(1, Math.round(width * scale)), height: Math.max(1, Math.round(height * scale)) };
}

async function rasterOf(opened: Opened, detail: Detail): Promise<DecodedRaster> {
  const { image, isPlainCmyk, width, height, orientation } = opened;
  const size = reduced({ width, height }, detail);
  const scaled = image.resize({ ...size, fit: 'fill', kernel: 'linear' });
  const channels = isPlainCmyk
    ? scaled.pipelineColourspace('cmyk').toColourspace('cmyk')
    : scaled.toColourspace('srgb').ensureAlpha();
  // Unlike a Buffer of sharp's, this is freed as soon as it is dropped.
  const { data } = await channels.raw({ depth: 'uchar' }).toUint8Array();
  return { ...size, data: isPlainCmyk ? fromInks(data) : data, stored: { width, height }, orientation };
}

/** By the plain formula, as browsers and most converters do. sharp would assume a printer's profile. */
function fromInks(data: Uint8Array): Uint8Array {
  for (let at = 0; at < data.length; at += CHANNELS) {
    const light = 1 - (data[at + ALPHA] ?? 0) / 255;
    for (let channel = at; channel < at + ALPHA; channel++) {
      data[channel] = (255 - (data[channel] ?? 0)) * light;
    }
    data[at + ALPHA] = 255;
  }
  return data;
}

export function decode(bytes: Buffer, detail: Detail, mostPixels: number): Promise<DecodedRaster> {
  return orUnreadable(async () => rasterOf(await open(bytes, mostPixels, detail.side), detail));
}

/** Decodes only that share of the rows, from the top. */
export function decodeTop(
  bytes: Buffer,
  share: number,
  detail: Detail,
  mostPixels: number,
): Promise<DecodedRaster> {
  return orUnreadable(async () => {
    const opened = await open(bytes, mostPixels, detail.side);
    const band = { width: opened.width, height: Math.ceil(opened.height * share) };
    return rasterOf(
      { ...opened, ...band, image: opened.image.extract({ left: 0, top: 0, ...band }) },
      detail,
    );
  });
}

/** An upright PNG of the picture or of a part of it, with at most `side` pixels on its longer side. */
export function toPng(bytes: Buffer, side: number, mostPixels: number, part = WHOLE): Promise<Buffer> {
  return orUnreadable(async () => {
    const opened = await open(bytes, mostPixels, side);
    const { orientation } = opened;
    const area = pixelsOf(orientedPart(part, orientation), orientedSize(opened, orientation));
    return opened.image
      .autoOrient()
      .extract({ left: area.left, top: area.top, ...sizeOf(area) })
      .resize({ width: side, height: side, fit: 'inside', withoutEnlargement: true })
      .png()
      .toBuffer();
  });
}

/**
 * A picture that every viewer shows alike: the same bytes where they will do, or else a PNG. Some viewers turn a
 * picture as its EXIF data say and some do not, so such a one is turned for good.
 */
export function toPortable(bytes: Buffer, mostPixels: number): Promise<Buffer> {
  return orUnreadable(async () => {
    const format = formatOf(bytes);
    const opened = await open(bytes, mostPixels, 1);
    if (opened.orientation === UPRIGHT && PORTABLE_FORMATS.includes(format)) return bytes;
    if (format === 'jpeg') return opened.image.autoOrient().jpeg({ quality: JPEG_QUALITY }).toBuffer();
    const raster = orientedRaster(await rasterOf(opened, ALL_DETAIL), opened.orientation);
    return fromPixels(raster.data, raster, await loadSharp())
      .png()
      .toBuffer();
  });
}
