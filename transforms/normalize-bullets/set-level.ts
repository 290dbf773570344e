// A level brings text formatting of its own. A paragraph that changes level must not change font, or grow.
import type { Element, RunStyle, ShapeStyle } from '../../lib/index.js';
import {
  ensureChild,
  hasChild,
  isSame,
  LIST_LEVELS,
  putChild,
  TEXT_RUNS,
} from '../../lib/office/schema-order.js';
import { centipoints } from '../../lib/office/values.js';

export const TEXT_COLORS = ['a:solidFill', 'a:gradFill'];
const FONT_SLOTS = ['latin', 'ea', 'cs'] as const;

const attributesOf = ({ size, bold, italic, caps }: RunStyle): Record<string, string | number> => ({
  sz: centipoints(size),
  b: Number(bold),
  i: Number(italic),
  cap: caps,
});

/** The colour that the shape's own list style gives the text of a level. */
export function listColorOf(shape: ShapeStyle, level: number): Element | undefined {
  const defaults = shape.textBody?.child('a:lstStyle', LIST_LEVELS[level] ?? '', 'a:defRPr');
  return defaults?.children().find(({ name }) => TEXT_COLORS.includes(name));
}

/** In a placeholder, text may take the smaller size that the template gives its new level. */
export function setLevel(paragraph: Element, level: number, shape: ShapeStyle): void {
  const before = shape.paragraph(paragraph);
  const properties = ensureChild(paragraph, 'a:pPr');
  properties.set('lvl', level);
  const after = shape.paragraph(paragraph);
  if (after.align !== before.align) properties.set('algn', before.align);

  const size = shape.placeholder ? Math.min(before.run.size, after.run.size) : before.run.size;
  const given = attributesOf(after.run);
  const attributes = Object.entries(attributesOf({ ...before.run, size })).filter(
    ([name, value]) => value !== given[name],
  );
  const color = listColorOf(shape, before.level)?.toJSON();
  const children = [
    ...(color && !isSame(color, listColorOf(shape, level)?.toJSON()) ? [color] : []),
    ...FONT_SLOTS.filter((slot) => before.run[slot] !== after.run[slot]).map((slot) => ({
      name: `a:${slot}`,
      attributes: { typeface: before.run[slot] },
    })),
  ];
  if (attributes.length + children.length === 0) return;

  for (const run of paragraph.children().filter(({ name }) => TEXT_RUNS.includes(name))) {
    const own = ensureChild(run, 'a:rPr');
    for (const [name, value] of attributes) own.set(name, own.get(name) ?? value);
    for (const child of children) if (!hasChild(own, child.name)) putChild(own, child);
  }
}
