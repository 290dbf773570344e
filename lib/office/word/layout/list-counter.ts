// The numbers and bullets that Word puts before paragraphs.
import { numberLabel } from '../../drawing/numbering.js';
import { overrideParagraph, type ParagraphFormat, type Stated } from '../formats.js';
import type { Level, Levels, Numbering } from '../numbering.js';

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

/** A list's indents win over those of the style, unless it is the style that names the list. `base` is the style's. */
export function listed(
  stated: Stated<ParagraphFormat>,
  base: ParagraphFormat,
  numbering: Numbering,
  counter: ListCounter,
): { format: ParagraphFormat; level: Level | undefined; label: string } {
  const levels = numbering.lists.get(stated.list ?? base.list);
  const index = stated.level ?? base.level;
  const level = levels?.[index];
  if (!levels || !level) return { format: overrideParagraph(base, stated), level: undefined, label: '' };
  const styleWins = stated.list === undefined && base.marginLeft + Math.abs(base.indent) !== 0;
  const format = overrideParagraph(styleWins ? base : overrideParagraph(base, level.paragraph), stated);
  const number = counter.next(levels, index);
  // The widths of symbol fonts are not known, and any bullet is far narrower than its indent.
  return { format, level, label: (level.format === 'bullet' ? '•' : number) + level.suffix };
}
