import type { Dialect, ShapeStyle } from '../../lib/index.js';
import { ensureChild, putChild, TEXT_RUNS } from '../shared/schema-order.js';
import { FULL_SIZE, scaledSize, type Step } from './steps.js';

export function writeMode({ textBody }: ShapeStyle, name: 'a:noAutofit' | 'a:spAutoFit'): void {
  const body = textBody?.child('a:bodyPr');
  if (body) putChild(body, { name });
}

export function writeStep(
  { textBody }: ShapeStyle,
  { fontScale, lineReduction }: Step,
  { percent }: Dialect,
): void {
  const body = textBody?.child('a:bodyPr');
  if (!body) return;
  putChild(body, {
    name: 'a:normAutofit',
    attributes: {
      fontScale: fontScale === FULL_SIZE.fontScale ? undefined : percent(fontScale),
      lnSpcReduction: lineReduction === FULL_SIZE.lineReduction ? undefined : percent(lineReduction),
    },
  });
}

/** Writes into the text what the step would make of it. */
export function bakeStep(style: ShapeStyle, step: Step, { percent }: Dialect): void {
  for (const paragraph of style.textBody?.children('a:p') ?? []) {
    const paragraphStyle = style.paragraph(paragraph);
    const { lineSpacing } = paragraphStyle;
    if (step.lineReduction > 0 && lineSpacing.unit === 'lines') {
      const val = percent(Math.max(0, lineSpacing.value - step.lineReduction));
      putChild(ensureChild(paragraph, 'a:pPr'), {
        name: 'a:lnSpc',
        children: [{ name: 'a:spcPct', attributes: { val } }],
      });
    }
    if (step.fontScale === 1) continue;

    const runs = paragraph.children().filter(({ name }) => TEXT_RUNS.includes(name));
    const properties = runs.map((run) => ensureChild(run, 'a:rPr'));
    const endsEmpty = paragraph.text === '' || runs.at(-1)?.name === 'a:br';
    if (endsEmpty || paragraph.child('a:endParaRPr')) properties.push(ensureChild(paragraph, 'a:endParaRPr'));
    for (const element of properties) {
      element.set('sz', scaledSize(style.run(paragraphStyle, element).size, step) * 100);
    }
  }
}
