import type { Element } from '../engine/xml/element.js';
import { lengthOf } from './values.js';

export const VML_SHAPES = 'shape group rect roundrect oval line polyline arc curve image background'
  .split(' ')
  .map((name) => `v:${name}`);

/** In points. Undefined for a member of a group, whose size is in the group's own units. */
export function vmlSizeOf(shape: Element | undefined): { width: number; height: number } | undefined {
  const [width, height] = ['width', 'height'].map((side) =>
    lengthOf(new RegExp(`(?:^|;)\\s*${side}:\\s*([\\d.]+[a-z]{2})`).exec(shape?.get('style') ?? '')?.[1]),
  );
  return width === undefined || height === undefined ? undefined : { width, height };
}
