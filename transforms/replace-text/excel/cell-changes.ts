import type { OfficeFile, PartInfo } from '../../../lib/index.js';
import { memoized } from '../../../lib/memoize.js';
import { eachSharedString, stringOf } from '../../../lib/office/excel/shared-strings.js';
import { folded } from '../../../lib/office/excel/strings.js';
import type { Replacer } from '../replacer.js';
import { CellIndex } from './cell-index.js';
import { hasWildcard, testFor } from './criteria.js';
import type { MatchedCell } from './matched-cells.js';

export interface ChangedCell extends MatchedCell {
  readonly newText: string;
}

/** Of the cells that have some text: all change, none does, only some do, or there are none. */
type Fate = 'changes' | 'stays' | 'mixed' | 'absent';

/** Past this many tests of a wildcard against a cell, any further wildcard counts as finding other cells. */
const MOST_WILDCARD_TESTS = 500_000;

/** What a run does to the cells of a workbook, for all that copies them or looks them up. */
export class CellChanges {
  readonly cells: readonly ChangedCell[];
  readonly index: CellIndex<ChangedCell>;
  /** The cells that come to equal another cell, or cease to. A lookup by cell may then find something else. */
  regrouped = new CellIndex<ChangedCell>([]);
  private readonly regroupedTexts = new Set<string>();
  private readonly staying: ReadonlySet<string>;
  /** One cell for each text that changes. */
  private readonly byText = new Map<string, ChangedCell>();
  /** The same, under both the old and the new text, folded. */
  private readonly byKey = new Map<string, ChangedCell[]>();
  private wildcardTests = 0;

  constructor(matched: readonly MatchedCell[], replacer: Replacer) {
    const preview = memoized((text) => replacer.preview(text));
    this.cells = matched.flatMap((cell) => (cell.isReached ? { ...cell, newText: preview(cell.text) } : []));
    this.index = new CellIndex(this.cells);
    this.staying = new Set(matched.flatMap((cell) => (cell.isReached ? [] : cell.text)));
    for (const cell of this.cells) {
      if (this.byText.has(cell.text)) continue;
      this.byText.set(cell.text, cell);
      for (const key of [cell.text, cell.newText].map(folded)) {
        const cells = this.byKey.get(key) ?? [];
        cells.push(cell);
        this.byKey.set(key, cells);
      }
    }
  }

  fateOf(text: string): Fate {
    if (this.byText.has(text)) return this.staying.has(text) ? 'mixed' : 'changes';
    return this.staying.has(text) ? 'stays' : 'absent';
  }

  /** A cell that the criterion found and no longer finds, or the reverse. The criterion may itself change. */
  affectedBy(criterion: string, newCriterion = criterion): ChangedCell | undefined {
    const [own] = this.affected(criterion, newCriterion);
    const isRegrouped = criterion !== newCriterion && this.regroupedTexts.has(criterion);
    return own ?? (isRegrouped ? this.byText.get(criterion) : undefined);
  }

  /** Any string may serve as a criterion. `sheets` are those that have strings of their own. */
  async findRegrouped(file: OfficeFile, sheets: readonly PartInfo[]): Promise<void> {
    if (this.cells.length === 0) return;
    const compare = memoized((text): void => {
      const own = this.byText.get(text);
      for (const other of this.affected(text, own?.newText ?? text)) {
        this.regroupedTexts.add(other.text).add(text);
        // Each changed text gets its own turn, so that many which become one take no quadratic time.
        if (own) return;
      }
    });
    await eachSharedString(file, compare);
    for (const sheet of sheets) {
      await file.read(sheet, () => ({ 'x:is': (holder) => compare(stringOf(holder)) }));
    }
    for (const { text, newText } of this.byText.values()) {
      compare(text);
      if (newText === '' || this.staying.has(text)) this.regroupedTexts.add(text);
    }
    this.regrouped = new CellIndex(this.cells.filter(({ text }) => this.regroupedTexts.has(text)));
  }

  private *affected(criterion: string, newCriterion: string): Generator<ChangedCell> {
    if (hasWildcard(criterion + newCriterion)) {
      const isTooMany = (this.wildcardTests += this.byText.size) > MOST_WILDCARD_TESTS;
      const [found, finds] = [testFor(criterion), testFor(newCriterion)];
      for (const cell of this.byText.values()) {
        if (isTooMany || found(cell.text) !== finds(cell.newText)) yield cell;
        if (isTooMany) return;
      }
      return;
    }
    const [key, newKey] = [folded(criterion), folded(newCriterion)];
    for (const candidates of [this.byKey.get(key), this.byKey.get(newKey)]) {
      for (const cell of candidates ?? []) {
        if ((folded(cell.text) === key) !== (folded(cell.newText) === newKey)) yield cell;
      }
    }
  }
}
