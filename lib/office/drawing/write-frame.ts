import type { Element } from '../../engine/xml/element.js';
import { emu } from '../values.js';
import type { Frame } from './styles/box-style.js';

const ANGLE_UNITS = 60_000;

/** `transform` is an `a:xfrm` or its like. Its turn and flips stay. */
export function setPlace(transform: Element, { x, y, width, height }: Frame): void {
  for (const child of [...transform.children('a:off'), ...transform.children('a:ext')]) child.remove();
  transform.prepend(
    { name: 'a:off', attributes: { x: emu(x), y: emu(y) } },
    { name: 'a:ext', attributes: { cx: emu(width), cy: emu(height) } },
  );
}

/** `properties` is a `p:spPr` or its like. If it has no transform, the new one is turned and flipped as `frame` is. */
export function writeFrame(properties: Element, frame: Frame): void {
  const { rotation, flipH, flipV } = frame;
  const attributes = {
    rot: Math.round(rotation * ANGLE_UNITS) || undefined,
    flipH: flipH ? 1 : undefined,
    flipV: flipV ? 1 : undefined,
  };
  if (!properties.child('a:xfrm')) properties.prepend({ name: 'a:xfrm', attributes });
  const transform = properties.child('a:xfrm');
  if (transform) setPlace(transform, frame);
}
