// The confidentiality marking in a shape or a table of a master: what it says, and the shape without it.
import type { Element, Visitor } from '../../../lib/index.js';
import { fillIn, frameOf } from '../../../lib/office/drawing/styles/box-style.js';
import { identityIn } from '../../../lib/office/slide/shape-tree.js';
import { transformOf } from '../../../lib/office/slide/shape.js';
import { placeholderMarkOf } from '../slide/items.js';
import { markingClausesIn } from './wording.js';

export interface MarkingWords {
  /** The whole notice, where that fits into small print. */
  readonly text: string;
  /** Only the clauses that are markings. */
  readonly brief: string;
}

/** How PowerPoint tags the shape of a sensitivity label, and how its older add-in named it. */
const LABEL_TAG = '{http://schemas.microsoft.com/office/powerpoint/2018/4/main}classification';
const LABEL_NAME = /^MSIPCM/;
/** In letters. A longer notice does not fit into small print. */
const LONGEST = 500;
/** In points. A larger shape with a fill is artwork, whatever it says. */
const LARGEST_BADGE = { width: 300, height: 60 };

const isLabel = (shape: Element): boolean =>
  LABEL_NAME.test(identityIn(shape)?.get('name') ?? '') || shape.descendants(LABEL_TAG).length > 0;

const textsIn = (paragraph: Element): Element[] =>
  paragraph.children('a:r').flatMap((run) => run.child('a:t') ?? []);

const typedIn = (paragraph: Element): string =>
  textsIn(paragraph)
    .map(({ text }) => text)
    .join('');

/** Without fields, such as a date. */
export const typedWordsOf = (shape: Element): string =>
  shape.descendants('a:p').map(typedIn).join(' ').replace(/\s+/g, ' ').trim();

/** Undefined if the shape holds no marking. */
export function markingIn(shape: Element): MarkingWords | undefined {
  const text = typedWordsOf(shape);
  if (text !== '' && isLabel(shape)) return { text, brief: text };
  const clauses = shape.descendants('a:p').flatMap((paragraph) => markingClausesIn(typedIn(paragraph)));
  const brief = clauses.map(({ words }) => words).join(', ');
  const isWholeLine = text.length <= LONGEST && shape.descendants('a:fld').length === 0;
  return brief === '' ? undefined : { text: isWholeLine ? text : brief, brief };
}

/** Takes the marking out of a shape. Returns whether that was all it showed. */
function strip(shape: Element): boolean {
  if (isLabel(shape)) return true;
  for (const paragraph of shape.descendants('a:p')) {
    for (const { start, end } of markingClausesIn(typedIn(paragraph)).reverse()) {
      let offset = 0;
      for (const holder of textsIn(paragraph)) {
        const { text } = holder;
        holder.text = text.slice(0, Math.max(0, start - offset)) + text.slice(Math.max(0, end - offset));
        offset += text.length;
      }
    }
  }
  return shape.name === 'p:sp' && !/[\p{L}\d#]/u.test(shape.text) && !isPanel(shape);
}

function isPanel(shape: Element): boolean {
  const fill = fillIn(shape.child('p:spPr')) ?? shape.child('p:style');
  const { width = 0, height = 0 } = frameOf(transformOf(shape)) ?? {};
  const isLarge = width > LARGEST_BADGE.width || height > LARGEST_BADGE.height;
  return isLarge && fill !== undefined && fill.name !== 'a:noFill';
}

/** A copy without its marking, the shape itself if it has none, or undefined if nothing would be left. */
export function unmarked(shape: Element): Element | undefined {
  if (!markingIn(shape)) return shape;
  const copy = shape.copy();
  return strip(copy) ? undefined : copy;
}

const removeMarking = (shape: Element): unknown =>
  !placeholderMarkOf(shape) && markingIn(shape) && strip(shape) && shape.remove();

/** For a template's masters and layouts: their marking says nothing of the deck. */
export const MARKING_REMOVER: Visitor = { 'p:sp': removeMarking, 'p:graphicFrame': removeMarking };
