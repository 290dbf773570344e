// A number that prose parts from the rest of its list has no neighbour to vouch for it, and would alone stay typed.
import { hasReading, type Reading } from './markers.js';
import { LEAST_INDENT } from './typed-lists.js';
import type { WordItem } from './word-typed-lists.js';

export interface NumberedLine {
  readonly ordinal: number;
  readonly prefix: string;
  readonly readings: readonly Reading[];
  /** In points. */
  readonly position: number;
}

/** In paragraphs, counting empty ones. */
const FURTHEST = 8;

/** Adds those of a container's lines to `items` that line up with an item nearby, and have the number next to its. */
export function adoptStragglers(lines: readonly NumberedLine[], items: Map<number, WordItem>): void {
  for (const [step, inOrder] of [
    [1, lines],
    [-1, lines.toReversed()],
  ] as const) {
    inOrder.forEach((line, index) => {
      if (items.has(line.ordinal)) return;
      const neighbour = inOrder
        .slice(Math.max(0, index - FURTHEST), index)
        .findLast(
          ({ position, ordinal }) =>
            Math.abs(position - line.position) < LEAST_INDENT && Math.abs(ordinal - line.ordinal) <= FURTHEST,
        );
      const item = neighbour && items.get(neighbour.ordinal);
      if (!item?.numbered) return;
      const numbered = { ...item.numbered, number: item.numbered.number + step };
      if (!hasReading(line, numbered.scheme, numbered.number)) return;
      items.set(line.ordinal, { ...item, numbered, prefix: line.prefix, length: line.prefix.length });
    });
  }
}
