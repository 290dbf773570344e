// The smaller fonts that tight cells get. A mend serves all the like cells of a column, so that the column stays even.
import type { Element, PartInfo } from '../../../lib/index.js';
import type { WorkbookStyles } from '../../../lib/office/excel/styles.js';
import type { Cell } from './row-cells.js';
import { writeSize } from './write-sizes.js';

/** Excel's own limits. */
const MOST_FONTS = 512;
const MOST_FORMATS = 65_490;

/** A copy of a font or a format, at another size. */
interface Copy {
  readonly original: number;
  readonly size: number;
}

const keyOf = (column: number, format: number): string => `${column} ${format}`;

/** Copies that are added to the end of a list. */
class Copies {
  readonly all: Copy[] = [];
  private readonly indices = new Map<string, number>();

  constructor(readonly first: number) {}

  indexOf({ original, size }: Copy): number {
    const key = `${original} ${size}`;
    if (!this.indices.has(key)) this.indices.set(key, this.first + this.all.push({ original, size }) - 1);
    return this.indices.get(key) as number;
  }
}

export class Mends {
  /** The factors for the runs of shared strings, by index. */
  readonly ofStrings = new Map<number, number>();
  /** By the name of the sheet's part, and then by `keyOf`. */
  private readonly ofCells = new Map<string, Map<string, Copy>>();
  private readonly fonts: Copies;
  private readonly formats: Copies;
  /** An upper bound on the copies of each kind that the mends need. */
  private readonly wanted = new Set<string>();

  constructor(
    private readonly styles: WorkbookStyles,
    private readonly mayEditStyles: boolean,
  ) {
    this.fonts = new Copies(styles.fonts.length);
    this.formats = new Copies(styles.formats.length);
  }

  /** Returns false if the cell cannot be given that size. `factor` is for the runs that have a font of their own. */
  add(sheet: PartInfo, { column, style, content, stringIndex }: Cell, size: number, factor: number): boolean {
    const isRich = typeof content === 'object' && typeof content.now !== 'string';
    const room = Math.min(MOST_FONTS - this.fonts.first, MOST_FORMATS - this.formats.first);
    const copy = `${style.index} ${size}`;
    const isFull = this.wanted.size >= room && !this.wanted.has(copy);
    if (!this.mayEditStyles || isFull || (isRich && stringIndex === undefined)) return false;
    this.wanted.add(copy);
    if (isRich && stringIndex !== undefined) {
      this.ofStrings.set(stringIndex, Math.min(factor, this.ofStrings.get(stringIndex) ?? 1));
    }
    const ofSheet = this.ofCells.get(sheet.name) ?? new Map<string, Copy>();
    const key = keyOf(column, style.index);
    ofSheet.set(key, { original: style.index, size: Math.min(size, ofSheet.get(key)?.size ?? size) });
    this.ofCells.set(sheet.name, ofSheet);
    return true;
  }

  /** Numbers the copies. Call it once all mends are known. */
  settle(): void {
    for (const ofSheet of this.ofCells.values()) {
      for (const copy of ofSheet.values()) this.formats.indexOf(copy);
    }
    for (const copy of this.formats.all) this.fontOf(copy);
  }

  /** Gives the format that a cell gets in place of its own. Undefined for a sheet without mends. */
  formatsIn(sheet: PartInfo): ((column: number, format: number) => number | undefined) | undefined {
    const ofSheet = this.ofCells.get(sheet.name);
    if (!ofSheet) return undefined;
    return (column, format) => {
      const copy = ofSheet.get(keyOf(column, format));
      return copy && this.formats.indexOf(copy);
    };
  }

  extendFonts(list: Element): void {
    extend(list, this.fonts, (font, { size }) => writeSize(font, size));
  }

  extendFormats(list: Element): void {
    extend(list, this.formats, (format, copy) => [
      format.set('fontId', this.fontOf(copy)),
      format.set('applyFont', 1),
    ]);
  }

  private fontOf({ original, size }: Copy): number {
    return this.fonts.indexOf({ original: this.styles.formats[original]?.font ?? 0, size });
  }
}

function extend(
  list: Element,
  { all, first }: Copies,
  edit: (element: Element, copy: Copy) => unknown,
): void {
  if (all.length === 0) return;
  const originals = list.descendants(list.name === 'x:fonts' ? 'x:font' : 'x:xf');
  for (const copy of all) {
    const element = (originals[copy.original] ?? originals[0])?.copy();
    if (!element) return;
    edit(element, copy);
    list.append(element);
  }
  list.set('count', first + all.length);
}
