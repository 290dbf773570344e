// The numbers and bullets that Word puts before paragraphs.
import { numberLabel } from '../../drawing/numbering.js';
import type { Levels } from '../numbering.js';

const DRAWING_SCHEMES = new Map([
  ['lowerLetter', 'alphaLc'],
  ['upperLetter', 'alphaUc'],
  ['lowerRoman', 'romanLc'],
  ['upperRoman', 'romanUc'],
]);

/** Counts the items of one story. Its labels are close enough to measure. */
export class ListCounter {
  private readonly counts = new Map<Levels, number[]>();

  next(levels: Levels, index: number): string {
    const counts = this.counts.get(levels)?.slice(0, index + 1) ?? [];
    counts[index] = (counts[index] ?? 0) + 1;
    this.counts.set(levels, counts);
    return (levels[index]?.text ?? '').replace(/%(\d)/g, (_, digit: string) => {
      const { format = '', start = 1 } = levels[Number(digit) - 1] ?? {};
      const number = start + (counts[Number(digit) - 1] ?? 1) - 1;
      return format === 'none' ? '' : numberLabel(DRAWING_SCHEMES.get(format) ?? '', number);
    });
  }
}
