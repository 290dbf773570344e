// Moves and scales the frames of free content, with its lines, columns and rows.
import { walk } from '../../../lib/authoring/handlers.js';
import type { Element } from '../../../lib/index.js';
import { frameAt, type Bounds } from '../../../lib/office/drawing/geometry.js';
import { frameOf } from '../../../lib/office/drawing/styles/box-style.js';
import { setPlace, writeFrame } from '../../../lib/office/drawing/write-frame.js';
import { VML_OFFICE } from '../../../lib/office/pictures/holders.js';
import { transformOf } from '../../../lib/office/slide/shape.js';
import { emu, lengthOf } from '../../../lib/office/values.js';
import { VmlStyle } from '../../../lib/office/vml.js';
import type { SlidePlan } from '../plan/slide-plan.js';
import type { Item } from '../slide/items.js';
import { movedFrame, type Move } from '../slide/move.js';

/** Lengths that a group's scale does not reach, by element. */
const LENGTHS = new Map<string, readonly string[]>([
  ...['a:ln', 'a:lnL', 'a:lnR', 'a:lnT', 'a:lnB', 'a:gridCol'].map((name) => [name, ['w']] as const),
  ['a:tr', ['h']],
  ['a:outerShdw', ['blurRad', 'dist']],
]);

/** A zoom's picture of its slide, which is placed from the corner of its frame. */
const ZOOM_PICTURE = '{http://schemas.microsoft.com/office/powerpoint/2016/6/main}spPr';

const VML_PLACE = ['left', 'top', 'width', 'height'];

export function moveItem(item: Item, move: Move): void {
  for (const shape of item.shapes) {
    const properties = shape.children().find(({ name }) => /:(sp|grpSp)Pr$/.test(name));
    const isGroup = properties?.name.endsWith('grpSpPr') === true;
    if (properties && isGroup) fixMemberSpace(properties, item);
    const frame =
      frameOf(transformOf(shape)) ?? item.leaves.find(({ element }) => element === shape)?.ownFrame;
    if (frame && properties) writeFrame(properties, movedFrame(frame, move));
    // A graphic frame has the picture of an embedded object in it, and SmartArt's shapes a frame for their text.
    const others = isGroup
      ? []
      : [
          ...(properties ? shape.children('dsp:txXfrm') : [transformOf(shape)]),
          ...shape.descendants('p:pic').map(transformOf),
        ];
    for (const transform of others) {
      const own = frameOf(transform);
      if (transform && own) setPlace(transform, movedFrame(own, move));
    }
  }
  if (move.scale !== 1) walk(item.element, (element) => scaleLengths(element, move.scale));
}

/** For a shape at the top level of its slide. */
export function stretchTo(shape: Element, bounds: Bounds): void {
  const properties = shape.child('p:spPr');
  if (properties) writeFrame(properties, frameAt(bounds));
}

/** Older viewers draw embedded objects and controls from a VML shape of their own. */
export function moveVmlShape(shape: Element, { move, objects }: Pick<SlidePlan, 'move' | 'objects'>): void {
  if (shape.parent?.name === 'v:group') return;
  const style = new VmlStyle(shape);
  const [x = 0, y = 0, width = 0, height = 0] = VML_PLACE.map(
    (name) => style.length(name) + style.length(`margin-${name}`),
  );
  const own = { x, y, width, height, rotation: 0, flipH: false, flipV: false };
  // Its own place is rounded to pixels.
  const frame = movedFrame(objects?.get(shape.get(`${VML_OFFICE}spid`) ?? shape.get('id')) ?? own, move);
  for (const [index, length] of [frame.x, frame.y, frame.width, frame.height].entries()) {
    const name = VML_PLACE[index] ?? '';
    style.setLength(name, length - style.length(`margin-${name}`));
  }
}

/** A group scales its members only if it says what space they lie in. */
function fixMemberSpace(properties: Element, { bounds }: Item): void {
  const stated = (child: string): boolean =>
    ['cx', 'cy'].some((side) => Number(properties.child('a:xfrm', child)?.get(side)) > 0);
  if (stated('a:ext') && stated('a:chExt')) return;
  const frame = frameAt(bounds);
  writeFrame(properties, frame);
  const transform = properties.child('a:xfrm');
  for (const name of ['a:chOff', 'a:chExt']) transform?.child(name)?.remove();
  transform?.append(
    { name: 'a:chOff', attributes: { x: emu(frame.x), y: emu(frame.y) } },
    { name: 'a:chExt', attributes: { cx: emu(frame.width), cy: emu(frame.height) } },
  );
}

function scaleLengths(element: Element, scale: number): void {
  const zoomed = element.name === ZOOM_PICTURE ? frameOf(element.child('a:xfrm')) : undefined;
  if (zoomed) writeFrame(element, movedFrame(zoomed, { scale, x: 0, y: 0 }));
  for (const name of LENGTHS.get(element.name) ?? []) {
    const length = lengthOf(element.get(name));
    if (length) element.set(name, emu(length * scale));
  }
}

/** A motion path is in shares of the slide's width and height. `x` and `y` are what those shares are multiplied by. */
export function scaleMotion(timing: Element, x: number, y: number): void {
  for (const motion of timing.descendants('p:animMotion')) {
    let count = 0;
    const scaled = (number: string): string =>
      String(Number((Number(number) * (count++ % 2 === 0 ? x : y)).toFixed(5)));
    motion.set('path', motion.get('path')?.replace(/-?\d*\.?\d+(e[-+]?\d+)?/gi, scaled));
  }
}
