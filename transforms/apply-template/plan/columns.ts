// Decides whether a slide's body text can flow anew, or must keep its lines because shapes point into it.
import type { Element } from '../../../lib/index.js';
import { areaOf, around, grown, sizeOf, touches, type Bounds } from '../../../lib/office/drawing/geometry.js';
import { specialClassOf } from '../../../lib/typography/fonts/classes.js';
import type { Item } from '../slide/items.js';
import type { Content } from './content.js';
import type { Stage } from './stage.js';

/** Texts above each other, which go into one placeholder. */
export type Column = readonly [Item, ...Item[]];

/** Where the free content lies, seen from the text. */
export type Side = 'left' | 'right' | 'top' | 'bottom';

/** In points: how close a shape, and how close an arrow or a brace, may come to a text without being about it. */
const NEAR = { shape: 2, pointer: 45 };
const POINTERS = /arrow|brace|bracket|callout|line|connector/i;
/** Of the slide. Anything smaller beside a text is a label for one of its lines. */
const LEAST_FIGURE = 0.04;
/** Lines with a bullet. Fewer are a note beside a figure. */
const LEAST_LIST = 3;
/** More paragraphs without a bullet are a listing, whatever their font. */
const MOST_PROSE = 14;
/** Text with this share of its letters in a monospaced font is code. */
const LEAST_CODE = 0.6;
/** A text box is a body if it has this share of the slide's width, and several paragraphs or this many letters. */
const BODY = { leastWidth: 0.3, leastLetters: 80 };
/** Layouts have room for no more. */
export const MOST_COLUMNS = 2;
/** Two texts are one column if they share this much of the narrower one's width. */
const SAME_COLUMN = 0.5;
/** A filled box with more lines is a panel, and counts as a figure. */
const MOST_LABEL_LINES = 3;
/** So many arrows, or so many shapes of any kind, make a diagram of their own. */
const DIAGRAM = { leastPointers: 4, leastShapes: 6 };

export const inkOf = (items: readonly Item[]): Bounds | undefined => around(items.map(({ ink }) => ink));

export const inReadingOrder = (items: readonly Item[]): Item[] =>
  [...items].sort((one, other) => one.bounds.top - other.bounds.top);

/** Code and equations depend on their line ends, and a panel on its frame. */
export function canFlow({ shape, shapes }: Item): boolean {
  if (!shape || shapes.length > 1 || shape.frame.rotation !== 0 || shape.style.box.direction !== 'horz') {
    return false;
  }
  const hasOwnLook =
    shape.element.child('p:spPr', 'a:solidFill') ??
    shape.element.child('p:spPr', 'a:gradFill') ??
    shape.element.child('p:spPr', 'a:blipFill') ??
    shape.element.child('p:style');
  if (!shape.isPlainText && (hasOwnLook !== undefined || !shape.style.placeholder)) return false;
  let [code, all] = [0, 0];
  for (const run of shape.element.descendants('a:r')) {
    const font = run.parent && shape.style.run(shape.style.paragraph(run.parent), run.child('a:rPr')).latin;
    all += run.text.length;
    if (font && specialClassOf(font) === 'monospace') code += run.text.length;
  }
  return code < LEAST_CODE * all || all === 0;
}

/** On a slide without body placeholders, a list or two are its bodies, and so is any longer text beside mere figures. */
export function textBoxBodies({ bodies, free }: Content, slide: Bounds): Item[] {
  const paragraphsOf = ({ shape }: Item): Element[] =>
    shape?.style.textBody?.children('a:p').filter(({ text }) => /\S/.test(text)) ?? [];
  const isList = (item: Item): boolean =>
    (item.shape?.text?.block.rows.filter(({ line }) => line.paragraph.bullet).length ?? 0) >= LEAST_LIST;
  const isBody = (item: Item): boolean =>
    canFlow(item) &&
    sizeOf(item.bounds).width > BODY.leastWidth * slide.right &&
    (paragraphsOf(item).length > 1 || item.element.text.length > BODY.leastLetters) &&
    (isList(item) || paragraphsOf(item).length <= MOST_PROSE);
  const boxes = bodies.length === 0 ? free.filter(isBody) : [];
  const isRestFigures = free.every((item) => boxes.includes(item) || !item.shape);
  return boxes.length <= MOST_COLUMNS && (isRestFigures || boxes.every(isList)) ? boxes : [];
}

/** Joined texts share one shape, and so its link, its animation and its comments. */
export const canJoin = ({ old, content }: Stage, item: Item): boolean =>
  !old.references.isInUse(item) && ![...content.marks.values()].includes(item);

/** From left to right. Undefined if the bodies do not lie in plain columns. */
export function columnsOf(stage: Stage, bodies: readonly Item[]): Column[] | undefined {
  if (!bodies.every(canFlow)) return undefined;
  const columns: [Item, ...Item[]][] = [];
  for (const body of inReadingOrder(bodies)) {
    const { left, right } = body.bounds;
    const above = columns.filter(
      ([{ bounds }]) =>
        Math.min(right, bounds.right) - Math.max(left, bounds.left) >
        SAME_COLUMN * Math.min(right - left, sizeOf(bounds).width),
    );
    const [column] = above;
    if (!column) columns.push([body]);
    else if (
      above.length > 1 ||
      !canJoin(stage, body) ||
      column.some((other) => !canJoin(stage, other) || overlap(other, body))
    ) {
      return undefined;
    } else column.push(body);
  }
  return columns.sort(([one], [other]) => one.bounds.left - other.bounds.left);
}

function overlap({ ink: one }: Item, { ink: other }: Item): boolean {
  return one !== undefined && other !== undefined && other.top < one.bottom - NEAR.shape;
}

const isLabel = ({ shape }: Item): boolean =>
  shape?.text !== undefined && (shape.isPlainText || shape.text.block.rows.length <= MOST_LABEL_LINES);

/** Undefined if the free content is mixed in with the text, or points into it. */
export function sideOf(free: readonly Item[], bodies: readonly Item[], slide: Bounds): Side | undefined {
  const [figure, text] = [inkOf(free), inkOf(bodies)];
  if (!figure || !text || touches(grown(figure, -NEAR.shape), text)) return undefined;
  const pointers = free
    .flatMap(({ shown }) => shown)
    .filter(({ element, style }) => element.name === 'p:cxnSp' || POINTERS.test(style.box.geometry));
  const isAtRim = (ink: Bounds): boolean => touches(grown(ink, NEAR.pointer), text);
  const isBelow = figure.top + NEAR.shape >= text.bottom;
  const isAbove = figure.bottom - NEAR.shape <= text.top;
  const isBeside = figure.left + NEAR.shape >= text.right || figure.right - NEAR.shape <= text.left;
  if (pointers.length < DIAGRAM.leastPointers && pointers.some(({ ink }) => ink && isAtRim(ink))) {
    return undefined;
  }
  if (isBelow || isAbove) return isBelow ? 'bottom' : 'top';
  const hasFigure =
    free.length >= DIAGRAM.leastShapes ||
    free.some((item) => areaOf(item.bounds) > LEAST_FIGURE * areaOf(slide) && !isLabel(item));
  if (!isBeside || !hasFigure) return undefined;
  return figure.left > text.left ? 'right' : 'left';
}
