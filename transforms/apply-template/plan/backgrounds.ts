// Tells the old template's background pictures from those that are content, such as a map or the photos of an album.
import { touches } from '../../../lib/office/drawing/geometry.js';
import type { Item } from '../slide/items.js';
import { isOnMost } from '../../../lib/office/slide/furniture.js';

/** Nobody sets one background twice by chance, so two slides can be most. */
const LEAST_SLIDES = 2;

/** Whether a slide without text of its own has a ring or a callout that can only be about its background. */
export function isAnnotated(items: readonly Item[]): boolean {
  const marksBackground = (item: Item): boolean => {
    const { filled, outlined, geometry = '' } = item.shape?.style.box ?? {};
    const isRing = outlined && !filled && !item.hasText && /rect$|ellipse/i.test(geometry);
    const isAlone = items.every((other) => other === item || !other.ink || !touches(other.ink, item.bounds));
    return (isRing === true || /callout/i.test(geometry)) && isAlone;
  };
  return (
    !items.some(({ type, hasText }) => hasText && (type === 'obj' || type === 'body')) &&
    items.some(marksBackground)
  );
}

export class Backgrounds {
  /** Slides, by the digest of their background picture. */
  private readonly counts = new Map<string, number>();

  constructor(private readonly slides: number) {}

  isBehindMost(digest: string): boolean {
    return isOnMost(this.counts.get(digest) ?? 0, this.slides, LEAST_SLIDES);
  }

  /** Whether no other slide has a background picture. */
  isOnlyOne(digest: string): boolean {
    return this.counts.size === 1 && this.counts.get(digest) === 1;
  }

  add(digest: string): void {
    this.counts.set(digest, (this.counts.get(digest) ?? 0) + 1);
  }
}
