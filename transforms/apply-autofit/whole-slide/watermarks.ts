// A picture that can hardly be seen is a watermark, and text may run over it.
import { relatedById } from '../../../lib/authoring/related.js';
import type { Element, OfficeFile, PartInfo } from '../../../lib/index.js';
import { library } from '../../../lib/libraries.js';
import { memoized } from '../../../lib/memoize.js';
import { fractionOf } from '../../../lib/office/values.js';

const FAINT = 0.15;
/** A larger picture is not decoded, and so counts as opaque. */
const MOST_PIXELS = 4e6;
const PNG_SIGNATURE = 0x89504e47;
const [WIDTH_AT, HEIGHT_AT, COLOR_TYPE_AT, INTERLACE_AT] = [16, 20, 25, 28];
const ALPHA_CHANNEL = 4;

export class Watermarks {
  private readonly opacityOf = memoized((image: PartInfo | undefined) =>
    image?.contentType === 'image/png' ? greatestOpacity(this.file.bytesOf(image)) : 1,
  );

  constructor(private readonly file: OfficeFile) {}

  /** What it returns tells whether the picture is one. That may decode the picture, so ask only where it matters. */
  testFor(picture: Element, owner: PartInfo): () => boolean {
    const blip = picture.child('p:blipFill', 'a:blip');
    const stated = fractionOf(blip?.child('a:alphaModFix')?.get('amt')) ?? 1;
    const id = blip?.get('r:embed');
    return () => stated <= FAINT || stated * this.opacityOf(relatedById(this.file, owner, id)) <= FAINT;
  }
}

function greatestOpacity(png: Buffer | undefined): number {
  if (!png || png.length <= INTERLACE_AT || png.readUInt32BE(0) !== PNG_SIGNATURE) return 1;
  const mayBeClear =
    (png.readUInt8(COLOR_TYPE_AT) & ALPHA_CHANNEL) !== 0 ||
    png.subarray(0, png.indexOf('IDAT')).includes('tRNS');
  if (!mayBeClear || png.readUInt32BE(WIDTH_AT) * png.readUInt32BE(HEIGHT_AT) > MOST_PIXELS) return 1;
  try {
    // Most pictures are opaque from their first row.
    return greatestIn(topRowOf(png)) === 1 ? 1 : greatestIn(png);
  } catch {
    // A damaged picture shows as a box with a cross.
    return 1;
  }
}

function topRowOf(png: Buffer): Buffer {
  const copy = Buffer.from(png);
  copy.writeUInt32BE(1, HEIGHT_AT);
  return png.readUInt8(INTERLACE_AT) === 0 ? copy : png;
}

function greatestIn(png: Buffer): number {
  const { data } = library('pngjs').PNG.sync.read(png, { checkCRC: false });
  let greatest = 0;
  for (let at = 3; at < data.length && greatest < 255; at += 4) greatest = Math.max(greatest, data[at] ?? 0);
  return greatest / 255;
}
