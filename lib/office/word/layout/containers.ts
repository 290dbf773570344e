// Follows the tables and text boxes of a story as they stream past, to tell how much room a paragraph has.
import type { Visitor } from '../../../engine/transform/definition.js';
import type { Element } from '../../../engine/xml/element.js';
import { sum } from '../../../sum.js';
import { numberOf } from '../../values.js';
import type { Cascade, CellStyle } from '../cascade.js';
import { isOn, twipsIn } from '../elements.js';
import { textBoxOf } from './text-boxes.js';

/** A page's column, a cell or a text box. */
export interface Container {
  readonly kind: 'page' | 'cell' | 'box';
  /** In points. Infinity where lines do not wrap, or it is not known where. */
  width: number;
  cellStyle: CellStyle;
}

type CellMargins = Partial<Record<'left' | 'right' | 'top' | 'bottom', number>>;

export interface Table {
  style: string;
  /** Those of `firstRow` and `firstCol` that it turns on. */
  regions: string[];
  margins: CellMargins;
  columns: number[];
  row: Row;
}

interface Row {
  readonly index: number;
  column: number;
  leastHeight: number;
  isExact: boolean;
}

const USUAL_CELL_MARGIN = 5.4;
/** Generated files often have a grid of token widths, which Word ignores. */
const LEAST_REAL_GRID = 30;
const MARGIN_SIDES = new Map<string, keyof CellMargins>([
  ['w:left', 'left'],
  ['w:start', 'left'],
  ['w:right', 'right'],
  ['w:end', 'right'],
  ['w:top', 'top'],
  ['w:bottom', 'bottom'],
]);
const LOOK_BITS = { firstRow: 0x20, firstColumn: 0x80 };

const newRow = (index: number): Row => ({ index, column: 0, leastHeight: 0, isExact: false });

export class Containers {
  private readonly page: Container = { kind: 'page', width: 0, cellStyle: '' };
  private readonly open: Container[] = [];
  private readonly tables: Table[] = [];

  constructor(private readonly cascade: Cascade) {}

  get innermost(): Container {
    return this.open.at(-1) ?? this.page;
  }

  /** The innermost one that is open. */
  get table(): Readonly<Table> | undefined {
    return this.tables.at(-1);
  }

  handlers(): Visitor {
    const inTable = (handler: (table: Table, element: Element) => unknown) => (element: Element) => {
      const table = this.tables.at(-1);
      // A tracked change keeps the earlier properties under the same names.
      if (table && !element.parent?.name.endsWith('Change')) handler(table, element);
    };
    return {
      'w:tbl': {
        start: () => this.tables.push({ style: '', regions: [], margins: {}, columns: [], row: newRow(0) }),
        end: () => this.tables.pop(),
      },
      'w:tblPr': inTable((table, properties) => this.styleTable(table, properties)),
      'w:tblGrid': inTable(
        (table, grid) =>
          (table.columns = grid.children('w:gridCol').map((column) => twipsIn(column, 'w:w') ?? 0)),
      ),
      'w:trPr': inTable(({ row }, properties) => sizeRow(row, properties)),
      'w:tr': { end: inTable((table) => (table.row = newRow(table.row.index + 1))) },
      'w:tc': {
        start: inTable((table) => this.startCell(table)),
        end: inTable((table) => this.endCell(table)),
      },
      'w:tcPr': inTable((table, properties) => this.sizeCell(table, properties)),
      'w:txbxContent': {
        start: (content) => this.open.push({ kind: 'box', width: textBoxOf(content).width, cellStyle: '' }),
        end: () => this.open.pop(),
      },
    };
  }

  private styleTable(table: Table, properties: Element): void {
    const look = properties.child('w:tblLook');
    const shows = (name: keyof typeof LOOK_BITS): boolean =>
      !look || isOn(look, `w:${name}`, (parseInt(look.get('w:val') ?? '0', 16) & LOOK_BITS[name]) !== 0);
    table.style = properties.child('w:tblStyle')?.get('w:val') ?? '';
    table.regions = [
      ...(shows('firstColumn') ? ['firstCol'] : []),
      ...(shows('firstRow') ? ['firstRow'] : []),
    ];
    table.margins = [
      ...this.cascade
        .layersOf(table.style)
        .map(({ element }) => cellMarginsOf(element?.child('w:tblPr', 'w:tblCellMar'))),
      cellMarginsOf(properties.child('w:tblCellMar')),
    ].reduce((all, own) => ({ ...all, ...own }));
  }

  private startCell(table: Table): void {
    const { style, regions, row } = table;
    const own = regions.filter((region) => (region === 'firstRow' ? row.index : row.column) === 0);
    this.open.push({
      kind: 'cell',
      width: innerWidth(gridWidth(table, 1) ?? Infinity, table.margins),
      cellStyle: style && [style, ...own].join('\n'),
    });
  }

  private sizeCell(table: Table, properties: Element): void {
    const span = numberOf(properties.child('w:gridSpan')?.get('w:val')) ?? 1;
    const stated = properties.child('w:tcW');
    const width =
      gridWidth(table, span) ?? ((stated?.get('w:type') === 'dxa' && twipsIn(stated, 'w:w')) || Infinity);
    const margins = { ...table.margins, ...cellMarginsOf(properties.child('w:tcMar')) };
    this.innermost.width = innerWidth(
      isTurned(properties) ? table.row.leastHeight || Infinity : width,
      margins,
    );
    table.row.column += span - 1;
  }

  private endCell({ row }: Table): void {
    this.open.pop();
    row.column++;
  }
}

/** For a `w:tcPr`: whether its lines run up or down. */
export const isTurned = (properties: Element): boolean =>
  /^(bt|tb|rl|lr$)/.test(properties.child('w:textDirection')?.get('w:val') ?? '');

/** For a `w:tblCellMar` or a `w:tcMar`. It has no key for what is not stated. */
export function cellMarginsOf(element: Element | undefined): CellMargins {
  const margins: CellMargins = {};
  for (const side of element?.children() ?? []) {
    const [key, length] = [MARGIN_SIDES.get(side.name), twipsIn(side, 'w:w')];
    if (key && length !== undefined) margins[key] ??= length;
  }
  return margins;
}

function sizeRow(row: Row, properties: Element): void {
  const height = properties.child('w:trHeight');
  row.leastHeight = twipsIn(height, 'w:val') ?? 0;
  row.isExact = height?.get('w:hRule') === 'exact';
  row.column = numberOf(properties.child('w:gridBefore')?.get('w:val')) ?? 0;
}

function gridWidth({ columns, row }: Table, span: number): number | undefined {
  const width = sum(columns.slice(row.column, row.column + span));
  return width > 0 && sum(columns) >= LEAST_REAL_GRID ? width : undefined;
}

function innerWidth(
  width: number,
  { left = USUAL_CELL_MARGIN, right = USUAL_CELL_MARGIN }: CellMargins,
): number {
  return width - left - right;
}
