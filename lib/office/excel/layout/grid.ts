// All that a sheet says of its grid outside its rows. Some of it comes after them.
import { Survey } from '../../../authoring/surveys.js';
import type { PartInfo } from '../../../engine/package/part.js';
import type { PackageReader, Visitor } from '../../../engine/transform/definition.js';
import { isTrue, numberOf } from '../../values.js';
import { areaOf, liesIn, type Area, type Position } from '../areas.js';
import { PIXEL } from './fonts.js';

const LAST_COLUMN = 16_384;
const USUAL_DIGITS = 8;
/** The margins and the grid line of a cell. */
export const CELL_PADDING = 5 * PIXEL;

const keyOf = (row: number, column: number): number => row * LAST_COLUMN + column;

export class Grid {
  defaultRowHeight: number | undefined;
  /** Whether rows without a height of their own keep the default, whatever they hold. */
  isDefaultHeightFixed = false;
  hidesUnlistedRows = false;
  isProtected = false;
  /** The formats that columns give to the cells which the sheet does not list. */
  readonly columnFormats: { readonly first: number; readonly last: number; readonly format: number }[] = [];
  /** The last of the elements that come before `x:sheetFormatPr`, or that element itself. */
  lastLeadingElement: string | undefined;
  private baseDigits = USUAL_DIGITS;
  private defaultDigits: number | undefined;
  /** By column, in digits. */
  private readonly widths: number[] = [];
  /** By their first cell. */
  private readonly merges = new Map<number, Area>();
  /** Where conditions apply, each with the indices of the formats that it may give. */
  private readonly conditions: { readonly areas: Area[]; readonly formats: number[] }[] = [];

  reader(): Visitor {
    return {
      ...this.sizeReader(),
      'x:sheetProtection': (protection) => (this.isProtected = isTrue(protection.get('sheet'))),
      'x:mergeCell': (merge) => {
        const area = areaOf(merge.get('ref') ?? '');
        if (area) this.merges.set(keyOf(area.top, area.left), area);
      },
      'x:conditionalFormatting': (format) => {
        const areas = (format.get('sqref')?.split(' ') ?? []).flatMap((reference) => areaOf(reference) ?? []);
        this.conditions.push({
          areas,
          formats: format.children('x:cfRule').map((rule) => Number(rule.get('dxfId'))),
        });
      },
    };
  }

  /** For what comes before the rows: the sizes of rows and columns. */
  sizeReader(): Visitor {
    const leading = (element: { name: string; parent?: { name: string } | undefined }): void => {
      if (element.parent?.name === 'x:worksheet') this.lastLeadingElement = element.name;
    };
    return {
      'x:sheetPr': leading,
      'x:dimension': leading,
      'x:sheetViews': leading,
      'x:sheetFormatPr': (format) => {
        leading(format);
        this.baseDigits = numberOf(format.get('baseColWidth')) ?? USUAL_DIGITS;
        this.defaultDigits = numberOf(format.get('defaultColWidth'));
        this.defaultRowHeight = numberOf(format.get('defaultRowHeight'));
        this.isDefaultHeightFixed = isTrue(format.get('customHeight'));
        this.hidesUnlistedRows = isTrue(format.get('zeroHeight'));
      },
      'x:col': (columns) => {
        const width = isTrue(columns.get('hidden')) ? 0 : numberOf(columns.get('width'));
        const last = Math.min(Number(columns.get('max')), LAST_COLUMN);
        const first = Math.max(1, Number(columns.get('min')));
        const format = numberOf(columns.get('style'));
        if (format !== undefined && width !== 0) this.columnFormats.push({ first, last, format });
        if (width === undefined) return;
        for (let column = first; column <= last; column++) this.widths[column] = width;
      },
    };
  }

  /** In digits of that width. */
  defaultWidth(digit: number): number {
    return this.defaultDigits ?? this.baseDigits + CELL_PADDING / digit;
  }

  /** Of the columns from `first` to `last`, in points. */
  widthOf(first: number, last: number, digit: number): number {
    let digits = 0;
    for (let column = first; column <= Math.min(last, LAST_COLUMN); column++) {
      digits += this.widths[column] ?? this.defaultWidth(digit);
    }
    return digits * digit;
  }

  mergeAt({ row, column }: Position): Area | undefined {
    return this.merges.size > 0 ? this.merges.get(keyOf(row, column)) : undefined;
  }

  hasConditionAt(position: Position): boolean {
    return this.conditions.some(({ areas }) => areas.some((area) => liesIn(position, area)));
  }

  /** Where a conditional format may make text bold. `boldWhenApplied` is that of the workbook's styles. */
  boldAreas(boldWhenApplied: readonly boolean[]): Area[] {
    return this.conditions.flatMap(({ areas, formats }) =>
      formats.some((index) => boldWhenApplied[index]) ? areas : [],
    );
  }
}

export const worksheetsOf = (file: PackageReader): PartInfo[] =>
  file.parts.filter(({ kind, contentType }) => kind === 'sheets' && /worksheet/i.test(contentType));

/** Of the sheets that the run selects. */
export const gridSurvey = new Survey(
  (file) => worksheetsOf(file).filter((sheet) => file.isSelected(sheet)),
  () => () => {
    const grid = new Grid();
    return { visitor: grid.reader(), result: grid };
  },
);
