import { attributeOf } from '../schema-order.js';
import { fractionOf } from '../values.js';
import type { BulletStyle } from './styles/paragraph-style.js';

/** In points, beside text of the given size. */
export function bulletSizeOf({ size }: BulletStyle, textSize: number): number {
  const value = attributeOf(size, 'val');
  return size.name === 'a:buSzPts' ? Number(value) / 100 : textSize * (fractionOf(value) ?? 1);
}
