import type { Part } from '../../engine/transform/definition.js';
import type { Element } from '../../engine/xml/element.js';
import type { RunStyle } from './styles/run-style.js';
import type { ShapeStyle } from './styles/shape-style.js';

/** The DrawingML shapes that hold text of their own, in slides, workbooks and charts. */
export const TEXT_SHAPES = ['p:sp', 'a:tc', 'xdr:sp', 'cdr:sp'];

export function isTemplate({ kind }: Pick<Part, 'kind'>): boolean {
  return kind === 'layouts' || kind === 'masters' || kind === 'notes-masters' || kind === 'handouts';
}

/** A template's placeholder shows only a prompt, which no slide does. */
export const isPrompt = (shape: Element, part: Part): boolean =>
  isTemplate(part) && shape.firstElement?.child('p:nvPr', 'p:ph') !== undefined;

export const paragraphsOf = ({ textBody }: ShapeStyle): Element[] => textBody?.children('a:p') ?? [];

export const hasText = (shape: ShapeStyle): boolean =>
  paragraphsOf(shape).some(({ text }) => /\S/.test(text));

/** The runs of a paragraph and then its fields, each with its style. `base` is the paragraph's. */
export const runsOf = (
  paragraph: Element,
  shape: ShapeStyle,
  base = shape.paragraph(paragraph),
): [Element, RunStyle][] =>
  [...paragraph.children('a:r'), ...paragraph.children('a:fld')].map((run) => [
    run,
    shape.run(base, run.child('a:rPr')),
  ]);
