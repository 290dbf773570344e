import { fractionOf, type BulletStyle } from '../../lib/index.js';
import { attributeOf } from './schema-order.js';

/** In points, beside text of the given size. */
export function bulletSizeOf({ size }: BulletStyle, textSize: number): number {
  const value = attributeOf(size, 'val');
  return size.name === 'a:buSzPts' ? Number(value) / 100 : textSize * (fractionOf(value) ?? 1);
}
