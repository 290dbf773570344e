// Moves and scales the frames of free content, with its lines, columns and rows.
import { walk } from '../../../lib/authoring/handlers.js';
import type { Element } from '../../../lib/index.js';
import { frameAt } from '../../../lib/office/drawing/geometry.js';
import { frameOf } from '../../../lib/office/drawing/styles/box-style.js';
import { setPlace, writeFrame } from '../../../lib/office/drawing/write-frame.js';
import { emu, lengthOf } from '../../../lib/office/values.js';
import { VmlStyle } from '../../../lib/office/vml.js';
import type { Item } from '../slide/items.js';
import { transformOf } from '../slide/leaf.js';
import { movedFrame, type Move } from '../slide/move.js';

/** Lengths that a group's scale does not reach, by element. */
const LENGTHS = new Map<string, readonly string[]>([
  ...['a:ln', 'a:lnL', 'a:lnR', 'a:lnT', 'a:lnB', 'a:gridCol'].map((name) => [name, ['w']] as const),
  ['a:tr', ['h']],
  ['a:outerShdw', ['blurRad', 'dist']],
]);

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

/** The side that its text is aligned to stays. */
export function widen(shape: Element, factor: number, align: string | undefined): void {
  const transform = transformOf(shape);
  const frame = frameOf(transform);
  if (!transform || !frame) return;
  const share = align === 'ctr' ? 0.5 : align === 'r' ? 1 : 0;
  setPlace(transform, { ...frame, x: frame.x - share * (factor - 1) * frame.width, width: factor * frame.width });
}

/** Older viewers draw embedded objects and controls from a VML shape of their own. */
export function moveVmlShape(shape: Element, { scale, x, y }: Move): void {
  const style = new VmlStyle(shape);
  if (shape.parent?.name === 'v:group') return;
  const shifts = { left: x, top: y, width: 0, height: 0, 'margin-left': 0, 'margin-top': 0 };
  for (const [name, shift] of Object.entries(shifts)) {
    if (shift !== 0 || style.get(name) !== undefined) style.setLength(name, style.length(name) * scale + shift);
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
