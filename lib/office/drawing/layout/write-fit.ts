import type { Dialect } from '../../../engine/package/dialect.js';
import type { Element } from '../../../engine/xml/element.js';
import { ensureChild, putChild } from '../../schema-order.js';
import { centipoints } from '../../values.js';
import { paragraphsOf } from '../shapes.js';
import type { Spacing } from '../styles/paragraph-style.js';
import type { ShapeStyle } from '../styles/shape-style.js';
import { contentOf } from './paragraph-content.js';
import { FULL_SIZE, type Step } from './steps.js';

export function writeMode(
  { textBody }: ShapeStyle,
  name: 'a:noAutofit' | 'a:spAutoFit' | 'a:normAutofit',
  attributes = {},
): void {
  const body = textBody?.child('a:bodyPr');
  if (body) putChild(body, { name, attributes });
}

export function writeStep(style: ShapeStyle, { fontScale, lineReduction }: Step, { percent }: Dialect): void {
  writeMode(style, 'a:normAutofit', {
    fontScale: fontScale === FULL_SIZE.fontScale ? undefined : percent(fontScale),
    lnSpcReduction: lineReduction === FULL_SIZE.lineReduction ? undefined : percent(lineReduction),
  });
}

/** Writes into the text what the step would make of it. */
export function bakeStep(style: ShapeStyle, step: Step, dialect: Dialect): void {
  for (const paragraph of paragraphsOf(style)) {
    const paragraphStyle = style.paragraph(paragraph);
    const { lineSpacing } = paragraphStyle;
    if (step.lineReduction > 0 && lineSpacing.unit === 'lines') {
      writeSpacing(paragraph, 'a:lnSpc', Math.max(0, lineSpacing.value - step.lineReduction), dialect);
    }
    if (step.fontScale !== 1) {
      writeSizes(paragraph, (properties) => step.sizeOf(style.run(paragraphStyle, properties).size));
    }
  }
}

/** Rounded to hundredths of a line or of a point. `name` is `a:lnSpc`, `a:spcBef` or `a:spcAft`. */
export function putSpacing(
  paragraph: Element,
  name: string,
  { unit, value }: Spacing,
  dialect: Dialect,
): void {
  if (unit === 'lines') writeSpacing(paragraph, name, Math.round(value * 100) / 100, dialect);
  else writeGap(paragraph, name, value);
}

export function writeGap(paragraph: Element, name: string, points: number): void {
  const amount = { name: 'a:spcPts', attributes: { val: centipoints(points) } };
  putChild(ensureChild(paragraph, 'a:pPr'), { name, children: [amount] });
}

function writeSpacing(paragraph: Element, name: string, lines: number, { percent }: Dialect): void {
  const amount = { name: 'a:spcPct', attributes: { val: percent(lines) } };
  putChild(ensureChild(paragraph, 'a:pPr'), { name, children: [amount] });
}

/** Gives all of a paragraph a size of its own. `sizeFor` gets the properties that hold it. */
export function writeSizes(paragraph: Element, sizeFor: (properties: Element) => number): void {
  const runs = contentOf(paragraph, true);
  for (const run of runs) ensureChild(run, 'a:rPr');
  if (runs.every(({ text }) => text === '') || runs.at(-1)?.name === 'a:br') {
    ensureChild(paragraph, 'a:endParaRPr');
  }
  // An equation has such properties for its bars and brackets too.
  for (const properties of [...paragraph.descendants('a:rPr'), ...paragraph.children('a:endParaRPr')]) {
    properties.set('sz', centipoints(sizeFor(properties)));
  }
}
