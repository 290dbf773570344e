// Pictures that have no frame of their own: fills, backgrounds, bullets and a sheet's backdrop.
import { ancestorOf, each } from '../../../lib/authoring/handlers.js';
import type { Element, Groups, Part, Visitor } from '../../../lib/index.js';
import { schemeColor } from '../../../lib/office/color/names.js';
import type { Bounds } from '../../../lib/office/drawing/geometry.js';
import { shownSize } from '../../../lib/office/drawing/groups.js';
import { DEFAULT_BOX, frameOf, overrideBox } from '../../../lib/office/drawing/styles/box-style.js';
import { setPlace } from '../../../lib/office/drawing/write-frame.js';
import { HOLDERS, insetBy } from '../../../lib/office/pictures/holders.js';
import { fractionOf } from '../../../lib/office/values.js';
import type { Size } from '../../../lib/pictures/raster.js';
import type { NewPicture } from '../load-rules.js';
import { CENTRED, fitted, inkInFrame, naturalFrameOf, type Swap } from '../swap.js';
import { pointToNew, stretch } from './blip.js';
import { partOf, swapFor, type Swaps } from './pictures.js';
import { pointToNew as pointVmlToNew } from './vml.js';

/** Stands in for the id of a picture that is to go. No relationship can have it, as it is no XML name. */
export const REMOVED_ID = '#removed';

/** Held whole, so that a fill's handler can see the size of its shape. */
const SHAPES = ['p:sp', 'dsp:spPr', 'xdr:spPr', 'wps:spPr', 'cdr:spPr', 'p:grpSpPr'];

/** These also take any picture that the handlers of its frame have passed over. */
export function fillPictures(part: Part, swaps: Swaps, groups: Groups): Visitor {
  function frameAround(holder: Element): Size | undefined {
    if (ancestorOf(holder, 'p:bg', 'a:bgFillStyleLst')) return part.inherited.slideSize;
    const shape = holder.parent?.parent;
    const frame =
      shape?.name === 'p:sp'
        ? part.inherited.shape(shape).box.frame
        : frameOf(holder.parent?.child('a:xfrm'));
    return frame && shape && shownSize(frame, groups.scaleOf(shape));
  }

  function replace(holder: Element): void {
    const swap = swapFor(holder, swaps);
    if (!swap) return;
    const { replacement } = swap.rule;
    if (!replacement) return remove(holder, part);
    if (!holder.child('a:blip')) {
      pointVmlToNew(holder, swap, part);
      if (holder.name === 'v:fill' && holder.get('type') === 'frame') holder.set('aspect', 'atMost');
      return;
    }
    pointToNew(holder, swap, part);
    const tile = holder.child('a:tile');
    if (tile) return scaleTile(tile, swap, replacement, part);
    if (holder.name === 'a:buBlip') return;
    const ink = inkInFrame(swap, insetBy(holder.child('a:stretch', 'a:fillRect')));
    const place = fitted(replacement, ink, frameAround(holder) ?? naturalFrameOf(swap), CENTRED);
    if (shrinkShapeTo(holder, place)) stretch(holder, part, replacement.shown);
    else stretch(holder, part, replacement.shown, place);
  }

  return { ...each(SHAPES, () => undefined), ...each(HOLDERS, replace) };
}

/** A bare rectangle is only a frame for its picture. LibreOffice ignores a fill's margins, but not its frame. */
function shrinkShapeTo(holder: Element, place: Bounds): boolean {
  const properties = holder.parent;
  const [shape, transform] = [properties?.parent, properties?.child('a:xfrm')];
  const frame = frameOf(transform);
  if (shape?.name !== 'p:sp' || !transform || !frame || shape.child('p:txBody')?.text.trim()) return false;
  if (properties?.child('a:prstGeom')?.get('prst') !== 'rect' || overrideBox(DEFAULT_BOX, shape).outlined) {
    return false;
  }
  setPlace(transform, partOf(frame, place));
  return true;
}

/** A shape outlives the picture that fills it. Anything else goes with its picture, once its id leads nowhere. */
function remove(holder: Element, part: Part): void {
  part.count();
  if (holder.name === 'a:blipFill' && holder.parent?.name === 'p:bgPr') {
    holder.replaceWith({ name: 'a:solidFill', children: [schemeColor('bg1')] });
  } else if (holder.name === 'a:blipFill') holder.replaceWith({ name: 'a:noFill' });
  else if (!holder.child('a:blip')) holder.remove();
  else holder.child('a:blip')?.replaceWith({ name: 'a:blip', attributes: { 'r:embed': REMOVED_ID } });
}

/** The new tile is as large as fits in the old. */
function scaleTile(tile: Element, swap: Swap, { size }: NewPicture, part: Part): void {
  const old = swap.size ? naturalFrameOf(swap) : size;
  const scale = Math.min(
    (old.width * Math.abs(fractionOf(tile.get('sx')) ?? 1)) / size.width,
    (old.height * Math.abs(fractionOf(tile.get('sy')) ?? 1)) / size.height,
  );
  for (const name of ['sx', 'sy']) tile.set(name, part.percent(scale));
  tile.parent?.child('a:srcRect')?.remove();
}
