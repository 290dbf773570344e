// Text in shapes and tables, on its own fill or else on the slide's background.
import type { About, Colors, Element, Paint, Part, Visitor } from '../../../lib/index.js';
import { shownColor } from '../../../lib/office/color/values.js';
import { aboutShape, identityOf, textOf } from '../../../lib/office/drawing/about-shape.js';
import { isTemplate } from '../../../lib/office/drawing/shapes.js';
import { firstWords } from '../../../lib/wording/first-words.js';
import { Underlays } from './underlays.js';
import { isUnreadable, lossOf, type Pair } from './verdict.js';

/** Each shape is held whole, and checked at the end of its text, once all its colours have been edited. */
export function contrastInShapes(part: Part): Visitor {
  const counts = new Map<string, number>();
  let background: Element | undefined;
  const hold = ({ name }: Element): unknown => counts.set(name, (counts.get(name) ?? 0) + 1);

  let underlays: Underlays | undefined;
  const liesOnSomething = ({ name }: Element): boolean =>
    (underlays ??= new Underlays(part)).areUnder(name, (counts.get(name) ?? 0) - 1);

  /** `holdersIn` gives the shape itself, or its cells. */
  function check(shape: Element | undefined, holdersIn: (shape: Element) => Element[]): void {
    if (!shape || (isTemplate(part) && shape.children()[0]?.child('p:nvPr', 'p:ph'))) return;
    let asRead: Element[] | undefined;
    for (const [index, holder] of holdersIn(shape).entries()) {
      const after = runColors(holder, part.inherited.colors, part.kind === 'slides', background);
      if (!after.pairs.some(isUnreadable)) continue;
      const old = (asRead ??= holdersIn(shape.asRead()))[index] ?? holder;
      const before = runColors(old, part.inheritedAsRead.colors, true, background?.asRead()).pairs;
      // Where an earlier transform has removed runs, the others cannot be paired.
      const pairs = before.length === after.pairs.length ? before : after.pairs.map(() => worstOf(before));
      const loss = after.pairs.map((pair, run) => lossOf(pairs[run] ?? pair, pair)).find(Boolean);
      if (loss === undefined || (after.isOnBackground && liesOnSomething(shape))) continue;
      part.warn('low-contrast', loss, holder === shape ? aboutShape(shape) : aboutCell(shape, holder));
      return;
    }
  }

  const afterText = { end: ({ parent }: Element) => check(parent, (shape) => [shape]) };
  const afterTable = { end: ({ parent }: Element) => check(parent, (frame) => frame.descendants('a:tc')) };
  if (part.kind === 'diagrams') return { 'dsp:sp': hold, 'dsp:txBody': afterText };
  if (part.kind === 'drawings') return { 'xdr:sp': hold, 'xdr:txBody': afterText };
  return {
    'p:bg': (element) => (background = element),
    'p:sp': hold,
    'p:txBody': afterText,
    'p:graphicFrame': hold,
    'a:graphic': afterTable,
  };
}

const worstOf = (pairs: readonly Pair[]): Pair =>
  pairs.find(isUnreadable) ?? pairs[0] ?? [undefined, undefined];

function runColors(
  holder: Element,
  colors: Colors,
  hasBackground: boolean,
  background: Element | undefined,
): { pairs: Pair[]; isOnBackground: boolean } {
  const body = holder.children().find(({ name }) => name.endsWith(':txBody'));
  if (!body || !/\S/.test(body.text)) return { pairs: [], isOnBackground: false };
  const shape = colors.shape(holder);
  const isOnBackground = shape.fill === 'none' && hasBackground;
  const ground = shownColor(isOnBackground ? colors.background(background) : shape.fill, colors);
  const pairs: Pair[] = [];
  for (const paragraph of ground === undefined ? [] : body.children('a:p')) {
    for (const run of paragraph.children()) {
      if (!/\S/.test(run.child('a:t')?.text ?? '')) continue;
      const properties = run.child('a:rPr');
      const marker: Paint | undefined = properties?.child('a:highlight')?.children()[0]?.toJSON();
      pairs.push([
        shownColor(shape.text(paragraph, properties), colors),
        marker ? shownColor(marker, colors) : ground,
      ]);
    }
  }
  return { pairs, isOnBackground };
}

function aboutCell(table: Element, cell: Element): About {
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
