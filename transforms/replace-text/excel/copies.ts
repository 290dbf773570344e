import type { Replacer } from '../replacer.js';
import type { CellChanges } from './cell-changes.js';

/** Decides for a text that repeats a cell's: a filter's value, a list's entry, a pivot table's item. */
export class Copies {
  /** `isInScope` decides where no cell has the text. */
  constructor(
    private readonly changes: CellChanges,
    private readonly replacer: Replacer,
    private readonly isInScope: boolean,
  ) {}

  /** It changes if all the cells with that text do. */
  newTextOf(text: string): string {
    const fate = this.changes.fateOf(text);
    return fate === 'changes' || (fate === 'absent' && this.isInScope) ? this.replacer.preview(text) : text;
  }

  /** The old text of a cell that the copy found and no longer finds, or the reverse. */
  missedBy(text: string, newText = text): string | undefined {
    return this.changes.affectedBy(text, newText)?.text;
  }

  changesInCells(text: string): boolean {
    return ['changes', 'mixed'].includes(this.changes.fateOf(text));
  }
}
