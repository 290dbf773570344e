// Pictures that are anchored to the cells of a sheet.
import { each } from '../../../lib/authoring/handlers.js';
import type { Element, ElementData, OfficeFile, Part, PartInfo, Visitor } from '../../../lib/index.js';
import { NO_FRAME } from '../../../lib/office/drawing/geometry.js';
import { frameOf, sizeOfExtent } from '../../../lib/office/drawing/styles/box-style.js';
import { PIXEL } from '../../../lib/office/excel/layout/fonts.js';
import { Grid } from '../../../lib/office/excel/layout/grid.js';
import { emu, lengthOf, numberOf } from '../../../lib/office/values.js';
import { mapped, type Size } from '../../../lib/pictures/raster.js';
import { CENTRED } from '../swap.js';
import { checkResult } from '../visibility.js';
import { PictureShape, type Swaps } from './pictures.js';

/** The size between the two cells of an anchor, in points. */
export type MeasureAnchor = (anchor: Element) => Size;

const ANCHORS = ['xdr:twoCellAnchor', 'xdr:oneCellAnchor', 'xdr:absoluteAnchor'];
/** Those of Calibri 11. They only set how large the new picture is, never its proportions. */
const USUAL = { digit: 7 * PIXEL, rowHeight: 15 };
const LAST_ROW = 2 ** 20;

/**
 * Between two cells, a picture is stretched whenever their widths change, as they do with a new font. So the new one
 * is tied to the first cell alone, and has a size of its own.
 */
export function sheetPictures(part: Part, swaps: Swaps, measure: MeasureAnchor | undefined): Visitor {
  function replace(anchor: Element): void {
    const picture = PictureShape.of(anchor.child('xdr:pic'), swaps, part);
    const upright = picture?.hasSwappedSides ? picture.ownFrame : undefined;
    if (upright) anchor.child('xdr:ext')?.replaceWith(extentOf(upright));
    const size = picture && (statedSize(anchor) ?? measure?.(anchor));
    if (!picture || !size) return;
    const frame = { ...NO_FRAME, ...picture.ownFrame, ...size };
    const keepsFrame = picture.showsFrame || frame.rotation !== 0;
    const place = picture.placeIn(size, keepsFrame ? CENTRED : { x: 0, y: 0 });
    checkResult(part, picture.swap, { size, place, ink: picture.ink });
    if (keepsFrame) return picture.pad(place);
    // Excel keeps an offset within its cell, so the corner stays, and margins that the old picture had there stay too.
    const kept = { ...place, left: 0, top: 0 };
    const now = picture.resize(frame, kept, mapped(kept, place, picture.replacement.shown));
    (anchor.child('xdr:to') ?? anchor.child('xdr:ext'))?.replaceWith(extentOf(now));
    if (anchor.name === 'xdr:twoCellAnchor') anchor.rename('xdr:oneCellAnchor').set('editAs', undefined);
  }
  return each(ANCHORS, replace);
}

const extentOf = ({ width, height }: Size): ElementData => ({
  name: 'xdr:ext',
  attributes: { cx: emu(width), cy: emu(height) },
});

function statedSize(anchor: Element): Size | undefined {
  const extent = anchor.child('xdr:ext');
  const { width, height } = extent
    ? sizeOfExtent(extent)
    : (frameOf(anchor.child('xdr:pic', 'xdr:spPr', 'a:xfrm')) ?? NO_FRAME);
  return width > 0 && height > 0 ? { width, height } : undefined;
}

/** Some programs state no size for a picture. Only then is its sheet read. */
export async function measureFor(file: OfficeFile, drawing: PartInfo): Promise<MeasureAnchor | undefined> {
  const unsized: Element[] = [];
  await file.read(drawing, () => ({
    'xdr:twoCellAnchor': (anchor) => anchor.child('xdr:pic') && !statedSize(anchor) && unsized.push(anchor),
  }));
  const sheet = unsized.length > 0 ? file.referrers(drawing)[0]?.source : undefined;
  if (!sheet) return undefined;
  const grid = new Grid();
  const heights = new Map<number, number>();
  const noteRow = (row: Element): unknown =>
    row.get('ht') && heights.set(Number(row.get('r')), Number(row.get('ht')));
  await file.read(sheet, () => ({ ...grid.reader(), 'x:row': { start: noteRow } }));
  return (anchor) => {
    const read = (corner: string, name: string): string | undefined =>
      anchor.child(corner, name)?.text.trim();
    const range = (name: string): number[] =>
      ['xdr:from', 'xdr:to'].map((corner) => numberOf(read(corner, name)) ?? 0);
    const offset = (name: string): number =>
      (lengthOf(read('xdr:to', name)) ?? 0) - (lengthOf(read('xdr:from', name)) ?? 0);
    const [[left = 0, right = 0], [top = 0, bottom = 0]] = [range('xdr:col'), range('xdr:row')];
    let height = offset('xdr:rowOff');
    for (let row = top + 1; row <= Math.min(bottom, LAST_ROW); row++) {
      height += heights.get(row) ?? grid.defaultRowHeight ?? USUAL.rowHeight;
    }
    return { width: grid.widthOf(left + 1, right, USUAL.digit) + offset('xdr:colOff'), height };
  };
}
