// Pictures in the text of a document, or floating over it.
import type { Element, Part, Visitor } from '../../../lib/index.js';
import { NO_FRAME, sideByThirds, type Bounds } from '../../../lib/office/drawing/geometry.js';
import { sizeOfExtent } from '../../../lib/office/drawing/styles/box-style.js';
import { HOLDERS } from '../../../lib/office/pictures/holders.js';
import { setAttributes } from '../../../lib/office/schema-order.js';
import { emu, lengthOf } from '../../../lib/office/values.js';
import { WHOLE, type Size } from '../../../lib/pictures/raster.js';
import { CENTRED, type Alignment } from '../swap.js';
import { checkResult } from '../visibility.js';
import { dropStaleWords } from './blip.js';
import { partOf, PictureShape, swapFor, type Swaps } from './pictures.js';

const SIDES: Record<string, number> = { left: 0, start: 0, top: 0, center: 0.5, right: 1, end: 1, bottom: 1 };
/** In points. It only has to tell a page's thirds apart. */
const USUAL_WIDTH = { page: 600, text: 460 };
/** A wrapping outline runs to this in both directions. */
const POLYGON_UNITS = 21_600;
const RELATIVE_SIZE = /\}sizeRel[HV]$/;

/** The side that a picture in the line keeps to: that of its paragraph, or of the tab stop before it. */
export class LineSide {
  value = 0;

  readonly handlers: Visitor = {
    'w:p': { start: () => (this.value = 0) },
    'w:jc': (jc) => jc.parent?.name === 'w:pPr' && (this.value = SIDES[jc.get('w:val') ?? ''] ?? 0),
    // Headers have a stop in the middle, and one at the right.
    'w:tab': (tab) => tab.parent?.name === 'w:r' && (this.value = Math.min(1, this.value + 0.5)),
    'w:ptab': (tab) => (this.value = SIDES[tab.get('w:alignment') ?? ''] ?? 0),
  };
}

export function wordPictures(part: Part, swaps: Swaps, line: LineSide): Visitor {
  function replace(drawing: Element): void {
    const picture = PictureShape.of(drawing.child('a:graphic', 'a:graphicData', 'pic:pic'), swaps, part);
    const extent = drawing.child('wp:extent');
    if (!picture || !extent) return;
    if (picture.hasSwappedSides) swapSides(drawing, extent);
    const size = sizeOfExtent(extent);
    const frame = { ...NO_FRAME, ...picture.ownFrame, x: 0, y: 0, ...size };
    const isInline = drawing.name === 'wp:inline';
    const keepsFrame = picture.showsFrame || frame.rotation !== 0;
    const alignment = isInline ? { x: line.value, y: 0.5 } : floatingAlignment(drawing, size);
    const place = picture.placeIn(size, keepsFrame ? CENTRED : alignment);
    const identity = drawing.child('wp:docPr');
    dropStaleWords(identity);
    checkResult(part, picture.swap, { size, place, ink: picture.ink }, { shape: identity?.get('name') });
    if (keepsFrame) return picture.pad(place);
    const now = partOf(frame, place);
    picture.resize({ ...now, x: 0, y: 0 }, WHOLE);
    setAttributes(extent, { cx: emu(now.width), cy: emu(now.height) });
    const margins = {
      left: now.x,
      top: now.y,
      right: size.width - now.x - now.width,
      bottom: size.height - now.y - now.height,
    };
    if (isInline) keepFootprint(extent, margins);
    else moveAnchor(drawing, margins);
  }
  return { 'wp:inline': replace, 'wp:anchor': replace };
}

/** The extent is that of the frame before it is turned. Its effect extent may hold what the turn added or took. */
function swapSides(drawing: Element, extent: Element): void {
  const { width, height } = sizeOfExtent(extent);
  setAttributes(extent, { cx: emu(height), cy: emu(width) });
  const widening = (height - width) / 2;
  const growth = { l: widening, t: -widening, r: widening, b: -widening };
  const effect = drawing.child('wp:effectExtent');
  for (const [side, grown] of Object.entries(growth)) {
    effect?.set(side, emu(Math.max(0, (lengthOf(effect.get(side)) ?? 0) - Math.max(0, grown))));
  }
  if (drawing.name === 'wp:anchor') moveAnchor(drawing, { left: -widening, top: widening });
}

function floatingAlignment(anchor: Element, { width }: Size): Alignment {
  const [across, down] = [anchor.child('wp:positionH'), anchor.child('wp:positionV')];
  const offset = lengthOf(across?.child('wp:posOffset')?.text.trim());
  const room = across?.get('relativeFrom') === 'page' ? USUAL_WIDTH.page : USUAL_WIDTH.text;
  const stated = (position: Element | undefined): number | undefined =>
    SIDES[position?.child('wp:align')?.text.trim() ?? ''];
  return { x: stated(across) ?? sideByThirds((offset ?? 0) + width / 2, room), y: stated(down) ?? 0.5 };
}

/** The room that the picture gives up stays blank around it, so that no line or page breaks anew. */
function keepFootprint(extent: Element, margins: Bounds): void {
  if (!extent.parent?.child('wp:effectExtent')) extent.insertAfter({ name: 'wp:effectExtent' });
  const effect = extent.parent?.child('wp:effectExtent');
  for (const side of ['left', 'top', 'right', 'bottom'] as const) {
    const name = side.charAt(0);
    effect?.set(name, emu((lengthOf(effect.get(name)) ?? 0) + margins[side]));
  }
}

function moveAnchor(anchor: Element, { left, top }: Pick<Bounds, 'left' | 'top'>): void {
  for (const [name, by] of Object.entries({ 'wp:positionH': left, 'wp:positionV': top })) {
    for (const offset of anchor.descendants(name).flatMap((position) => position.children('wp:posOffset'))) {
      offset.text = String(emu((lengthOf(offset.text.trim()) ?? 0) + by));
    }
  }
  for (const child of anchor.children()) if (RELATIVE_SIZE.test(child.name)) child.remove();
  // It followed the old picture's ink.
  const corners = [
    [0, 0],
    [0, 1],
    [1, 1],
    [1, 0],
    [0, 0],
  ].map(([x = 0, y = 0], at) => ({
    name: at === 0 ? 'wp:start' : 'wp:lineTo',
    attributes: { x: x * POLYGON_UNITS, y: y * POLYGON_UNITS },
  }));
  anchor
    .descendants('wp:wrapPolygon')[0]
    ?.replaceWith({ name: 'wp:wrapPolygon', attributes: { edited: 0 }, children: corners });
}

/** An empty picture content control would show a prompt for a picture, so it goes with its picture. */
export function pictureControls(part: Part, swaps: Swaps): Visitor {
  function isRemoved(holder: Element): boolean {
    const swap = swapFor(holder, swaps);
    return swap !== undefined && !swap.rule.replacement;
  }

  return {
    'w:sdt'(control) {
      if (!control.child('w:sdtPr', 'w:picture')) return;
      const holders = HOLDERS.flatMap((name) => control.descendants(name));
      if (holders.length === 0 || !holders.every(isRemoved)) return;
      // It may lie around a paragraph or a cell, which must stay.
      control.replaceWith(...(control.child('w:sdtContent')?.children() ?? []));
      part.count();
    },
  };
}
