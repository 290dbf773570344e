// How a text looked on the old template. It is noted before the slide is edited, as its inheritance then changes.
import type {
  BoxStyle,
  Element,
  Inheritance,
  ParagraphStyle,
  RunStyle,
  ShapeStyle,
} from '../../../lib/index.js';
import { shadeOf } from '../../../lib/office/color/fill.js';
import { colorIn } from '../../../lib/office/color/paint.js';
import { contentOf } from '../../../lib/office/drawing/layout/paragraph-content.js';
import { stepOf } from '../../../lib/office/drawing/layout/steps.js';
import { ensureChild } from '../../../lib/office/schema-order.js';
import { sum } from '../../../lib/sum.js';
import { specialClassOf } from '../../../lib/typography/fonts/classes.js';

export interface OldRun {
  /** A run, a field or a break; or a paragraph, for its end mark. */
  readonly element: Element;
  readonly style: RunStyle;
  /** As it was shown, with its box's font scale. */
  readonly size: number;
  /** Code, symbols or mathematics, whose font stays. Undefined for any other text. */
  readonly specialFont: string | undefined;
  readonly color: string | undefined;
  readonly highlight: string | undefined;
  /** How many letters it has. */
  readonly weight: number;
}

export interface OldParagraph {
  readonly element: Element;
  readonly style: ParagraphStyle;
  readonly runs: readonly OldRun[];
}

export interface OldText {
  /** A shape or a cell. */
  readonly shape: Element;
  readonly box: BoxStyle;
  readonly paragraphs: readonly OldParagraph[];
}

const propertiesName = ({ name }: Element): string => (name === 'a:p' ? 'a:endParaRPr' : 'a:rPr');

export const statedProperties = ({ element }: OldRun): Element | undefined =>
  element.child(propertiesName(element));

export const propertiesOf = ({ element }: OldRun): Element => ensureChild(element, propertiesName(element));

export const runsOf = (paragraphs: readonly OldParagraph[]): OldRun[] =>
  paragraphs.flatMap(({ runs }) => runs);

export const lettersIn = (runs: readonly OldRun[]): number => sum(runs.map(({ weight }) => weight));

export function noteText(shape: Element, style: ShapeStyle, inherited: Inheritance): OldText {
  const { sizeOf } = stepOf(style.box);
  const colors = inherited.colors.shape(shape);
  const paragraphs = (style.textBody?.children('a:p') ?? []).map((paragraph) => {
    const paragraphStyle = style.paragraph(paragraph);
    const content = contentOf(paragraph, true);
    const hasMark =
      paragraph.child('a:endParaRPr') !== undefined ||
      content.length === 0 ||
      content.at(-1)?.name === 'a:br';
    const runs = [...content, ...(hasMark ? [paragraph] : [])].map((element): OldRun => {
      const properties = element.child(propertiesName(element));
      const run = style.run(paragraphStyle, properties);
      const paint = colors.text(paragraph, properties);
      const isSpecial =
        element.name === 'm:r' || (!run.latin.startsWith('+') && specialClassOf(run.latin) !== undefined);
      return {
        element,
        style: run,
        size: sizeOf(run.size),
        specialFont: isSpecial ? run.latin : undefined,
        color: typeof paint === 'string' ? undefined : shadeOf(paint, inherited.colors)?.hex,
        highlight: shadeOf(colorIn(properties?.child('a:highlight')), inherited.colors)?.hex,
        weight: element === paragraph ? 0 : element.text.trim().length,
      };
    });
    return { element: paragraph, style: paragraphStyle, runs };
  });
  return { shape, box: style.box, paragraphs };
}

/** The value that most letters have. */
export function commonest<Value>(
  runs: readonly OldRun[],
  valueOf: (run: OldRun) => Value,
): Value | undefined {
  const weights = new Map<Value, number>();
  for (const run of runs) weights.set(valueOf(run), (weights.get(valueOf(run)) ?? 0) + run.weight);
  return [...weights].sort(([, one], [, other]) => other - one)[0]?.[0];
}

/** How large the letters were, on average, as a share of the size that they have in `style`. */
export function oldShareOf(paragraphs: readonly OldParagraph[], style: ShapeStyle): number {
  let [was, is] = [0, 0];
  for (const { element, runs } of paragraphs) {
    const paragraph = style.paragraph(element);
    for (const run of runs) {
      was += run.weight * run.size;
      is += run.weight * style.run(paragraph, statedProperties(run)).size;
    }
  }
  return was / is || 1;
}
