// Finds where on a slide the shape or cell of a warning lies.
import type { About, DescribedBox, Frame, Part } from '../../lib/index.js';
import { identityOf, textOf } from '../../lib/office/drawing/about-shape.js';
import { TextMeasurer } from '../../lib/office/drawing/layout/measure-text.js';
import {
  columnWidthsOf,
  layOutTable,
  measureTable,
  type Cell,
} from '../../lib/office/drawing/layout/table-layout.js';
import { tableIn } from '../../lib/office/slide/shape.js';
import { sum } from '../../lib/sum.js';
import type { FontLibrary } from '../../lib/typography/metrics/font-library.js';

interface Described {
  readonly shapeId: number | undefined;
  readonly text: string;
  /** A table's rows are as high as their text makes them, whatever the file says. */
  readonly grid: { columns: number[]; rows: number[]; cells: readonly Cell[] } | undefined;
}

const comparable = (text: string): string => text.replace(/[\s…]+/g, '').toUpperCase();

/** What it returns gives the frames on the slide that a warning names: none, one, or for an overlap two. */
export function locatorFor(slide: Part, fonts: FontLibrary): (about: About) => Frame[] {
  const boxes = slide.readBoxes((element, _box, { inherited }): Described => {
    const table = tableIn(element);
    const measured = table && measureTable(table, inherited, new TextMeasurer(fonts, inherited));
    return {
      shapeId: identityOf(element).shapeId,
      text: comparable(textOf(element)),
      grid: measured && {
        columns: columnWidthsOf(table),
        rows: layOutTable(measured).rowHeights,
        cells: measured.cells,
      },
    };
  });
  const own = boxes.filter(({ part }) => part.kind === 'slides' || part.kind === 'diagrams');
  return (about) => {
    const box = bestMatch(own, about);
    // What a text runs into may lie on the layout or the master.
    const other = about.other && (bestMatch(own, about.other) ?? bestMatch(boxes, about.other));
    return [...(box ? [frameOf(box, about)] : []), ...(other ? [frameOf(other, {})] : [])];
  };
}

/** Neither names nor ids are unique in real decks, and the shapes of SmartArt all go by the name of its frame. */
function bestMatch(
  boxes: readonly DescribedBox<Described>[],
  { shape, shapeId, text }: About,
): DescribedBox<Described> | undefined {
  const named = boxes.filter(
    ({ name, data }) => name === (shape ?? name) && data.shapeId === (shapeId ?? data.shapeId),
  );
  const words = comparable(text ?? '');
  const holding = words === '' ? [] : named.filter(({ data }) => data.text.includes(words));
  const onlyByText = shape === undefined && shapeId === undefined;
  return holding.find(({ data }) => data.text === words) ?? holding[0] ?? (onlyByText ? undefined : named[0]);
}

function frameOf(
  { frame, data: { grid } }: DescribedBox<Described>,
  { cell: place, wholeRow }: About,
): Frame {
  if (!grid) return frame;
  const { columns, rows, cells } = grid;
  const cell = cells.find(
    ({ firstRow, column }) => firstRow + 1 === place?.row && column + 1 === place.column,
  );
  if (!cell) return { ...frame, width: sum(columns), height: sum(rows) };
  return {
    ...frame,
    x: frame.x + (wholeRow ? 0 : sum(columns.slice(0, cell.column))),
    y: frame.y + sum(rows.slice(0, cell.firstRow)),
    width: wholeRow ? sum(columns) : cell.width,
    height: sum(rows.slice(cell.firstRow, cell.lastRow + 1)),
  };
}
