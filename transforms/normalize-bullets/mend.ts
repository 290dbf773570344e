import { counting, each } from '../../lib/authoring/handlers.js';
import { fractionOf, type Dialect, type Element, type Part, type Visitor } from '../../lib/index.js';
import { LIST_LEVELS, mendOrder } from '../../lib/office/schema-order.js';

const PARAGRAPH_PROPERTIES = ['a:pPr', ...LIST_LEVELS];

export function mendingHandlers(part: Part): Visitor {
  const visitor = each(
    PARAGRAPH_PROPERTIES,
    counting(part, (properties) => mend(properties, part)),
  );
  visitor['a:p'] = counting(part, mendParagraph);
  return visitor;
}

/** Mends what makes Office offer a repair: order, duplicates, and values out of range. */
function mend(properties: Element, { percent }: Dialect): boolean {
  if (properties.children().length === 0) return false;
  const reordered = mendOrder(properties);
  const share = properties.child('a:buSzPct');
  const clamped = [
    clamp(share, 'val', 0.25, 4, fractionOf, percent),
    clamp(properties.child('a:buSzPts'), 'val', 100, 400_000),
    clamp(properties.child('a:buAutoNum'), 'startAt', 1, 32_767),
  ];
  return reordered || clamped.includes(true);
}

/** PptxGenJS repeats `a:pPr` before each run. The first holds what the author asked for. */
function mendParagraph(paragraph: Element): boolean {
  const [first, ...repeats] = paragraph.children('a:pPr');
  if (!first) return false;
  for (const repeat of repeats) repeat.remove();
  const isLate = paragraph.children()[0] !== first;
  if (isLate) paragraph.prepend(first);
  return isLate || repeats.length > 0;
}

function clamp(
  element: Element | undefined,
  attribute: string,
  least: number,
  most: number,
  read: (text: string) => number | undefined = Number,
  write: (value: number) => string = String,
): boolean {
  const text = element?.get(attribute);
  const value = text === undefined ? undefined : read(text);
  if (!element || value === undefined || !(value < least || value > most)) return false;
  return element.set(attribute, write(value < least ? least : most));
}
