import { lengthOf, type Element, type Part, type Visitor } from '../../lib/index.js';
import { noteFonts } from './font-notes.js';
import { layOut } from './layout.js';
import type { TextMeasurer } from './measure-text.js';
import { FULL_SIZE } from './steps.js';

const SIDE_MARGIN = 7.2;
const END_MARGIN = 3.6;
const TOLERANCE = 0.01;

/** Cells have no autofit: their rows grow. Follows a table row by row, and reports one that outgrows the slide. */
export function tableHandlers(part: Part, measurer: TextMeasurer): Visitor {
  let name = '';
  let bottom = 0;
  let columns: number[] = [];
  /** Cells that span rows: how many rows each has left, and how far down it must reach. */
  let open: { rowsLeft: number; bottom: number }[] = [];

  function cellHeight(cell: Element, column: number): number {
    const properties = cell.child('a:tcPr');
    // Vertical text wraps at the row's height, and does not push it.
    if ((properties?.get('vert') ?? 'horz') !== 'horz') return 0;
    const margin = (side: string, preset: number): number => lengthOf(properties?.get(side)) ?? preset;
    const width = columns
      .slice(column, column + Number(cell.get('gridSpan') ?? 1))
      .reduce((sum, each) => sum + each, 0);
    const style = part.inherited.shape(cell);
    const room = width - margin('marL', SIDE_MARGIN) - margin('marR', SIDE_MARGIN);
    const text = measurer.measure(style);
    noteFonts(part, text);
    const { height } = layOut(text.paragraphs, style.box, room, FULL_SIZE);
    return height + margin('marT', END_MARGIN) + margin('marB', END_MARGIN);
  }

  return {
    'p:nvGraphicFramePr': (properties) => (name = properties.child('p:cNvPr')?.get('name') ?? ''),
    'p:xfrm': (transform) => (bottom = lengthOf(transform.child('a:off')?.get('y')) ?? 0),
    'a:tblGrid'(grid) {
      columns = grid.children('a:gridCol').map((column) => lengthOf(column.get('w')) ?? 0);
      open = [];
    },
    'a:tr'(row) {
      row.children('a:tc').forEach((cell, column) => {
        if (['hMerge', 'vMerge'].some((merge) => ['1', 'true'].includes(cell.get(merge) ?? ''))) return;
        open.push({ rowsLeft: Number(cell.get('rowSpan') ?? 1), bottom: bottom + cellHeight(cell, column) });
      });
      bottom += lengthOf(row.get('h')) ?? 0;
      for (const cell of open) if (--cell.rowsLeft <= 0) bottom = Math.max(bottom, cell.bottom);
      open = open.filter(({ rowsLeft }) => rowsLeft > 0);
    },
    'a:tbl': {
      end() {
        const slideHeight = part.inherited.slideSize?.height ?? Infinity;
        if (bottom <= slideHeight * (1 + TOLERANCE)) return;
        part.warn(
          'overflow',
          `the table reaches ${Math.round(bottom - slideHeight)} pt past the bottom of the slide`,
          { shape: name },
        );
      },
    },
  };
}
