// What a warning says of its shape, so that a person can find it: names such as "TextBox 12" tell nobody much.
import type { About } from '../../engine/transform/report.js';
import type { Element } from '../../engine/xml/element.js';
import { firstWords } from '../../wording/first-words.js';

/** With a space for each break and each paragraph's end. */
export function textOf(holder: Element): string {
  const pieceOf = (child: Element): string =>
    child.name === 'a:br' ? ' ' : child.text.replace(/^\s*\n\s*|\s*\n\s*$/g, '');
  return holder
    .descendants('a:p')
    .map((paragraph) => paragraph.children().map(pieceOf).join(''))
    .join(' ');
}

/** The name and id of a shape, picture or graphic frame on a slide. */
export function identityOf(shape: Element): Pick<About, 'shape' | 'shapeId'> {
  const identity = shape.children()[0]?.child('p:cNvPr');
  const id = Number(identity?.get('id'));
  return { shape: identity?.get('name'), shapeId: Number.isInteger(id) ? id : undefined };
}

export function aboutShape(shape: Element): About {
  return { ...identityOf(shape), text: firstWords(textOf(shape)) };
}

export function aboutTableCell(table: Element, cell: Element): About {
  const row = cell.parent;
  return {
    ...identityOf(table),
    text: firstWords(textOf(cell)),
    cell: row?.parent && {
      row: row.parent.children('a:tr').indexOf(row) + 1,
      column: row.children('a:tc').indexOf(cell) + 1,
    },
  };
}
