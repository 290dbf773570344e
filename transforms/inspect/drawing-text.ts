import { each } from '../../lib/authoring/handlers.js';
import type { Element, ParagraphStyle, ShapeStyle, Visitor } from '../../lib/index.js';
import { CHART_TEXT_BODIES } from '../../lib/office/charts/labels.js';
import { isTemplate, TEXT_SHAPES } from '../../lib/office/drawing/shapes.js';
import { fontsOfRun } from '../../lib/office/fonts/shown-fonts.js';
import { attributeOf } from '../../lib/office/schema-order.js';
import { readItems } from '../normalize-bullets/index.js';
import type { Findings } from './findings.js';

const PROOFING_MARKS = ['dirty', 'err', 'smtClean', 'smtId', 'noProof'];

/** What the text of shapes, tables, SmartArt and charts shows. */
export function surveyDrawingText(findings: Findings): Visitor {
  const { part } = findings;
  return {
    'p:cSld': { start: (slide) => findings.name(slide.get('name')) },
    ...each([...TEXT_SHAPES, 'dsp:sp'], (shape) => {
      const style = part.inherited.shape(shape);
      if (!(isTemplate(part) && style.placeholder)) surveyShape(style, findings);
    }),
    ...each(CHART_TEXT_BODIES, (text) => {
      const [font] = text.descendants('a:latin');
      if (font ?? text.parent?.name === 'c:chartSpace') {
        findings.used(font?.get('typeface') ?? '+mn-lt', 'latin');
      }
    }),
    ...each(['a:rPr', 'a:endParaRPr'], (properties) => {
      for (const mark of PROOFING_MARKS) {
        if (properties.get(mark) !== undefined) findings.note('proofing', mark);
      }
    }),
  };
}

function surveyShape(shape: ShapeStyle, findings: Findings): void {
  for (const { paragraph, style, text, typed } of readItems(shape, findings.part.inherited)) {
    if (text.trim() === '') continue;
    if (typed) findings.note('typed');
    surveyBullet(style, findings);
    for (const run of [...paragraph.children('a:r'), ...paragraph.children('a:fld')]) {
      surveyRun(run, style, shape, findings);
    }
  }
}

function surveyRun(element: Element, paragraph: ParagraphStyle, shape: ShapeStyle, findings: Findings): void {
  const run = shape.run(paragraph, element.child('a:rPr'));
  const fonts = fontsOfRun(element, run, findings.part.inherited);
  for (const { name, slot } of fonts) findings.used(name, slot);
  if (fonts.length > 0 && run.language !== '') findings.note('languages', run.language);
}

function surveyBullet({ bullet: { marker, font }, level }: ParagraphStyle, findings: Findings): void {
  if (marker.name === 'a:buNone') return;
  const typeface =
    marker.name === 'a:buBlip' ? '' : findings.part.inherited.font(attributeOf(font, 'typeface') ?? '');
  findings.note(
    'bullets',
    level + 1,
    attributeOf(marker, 'char') ?? attributeOf(marker, 'type') ?? 'picture',
    marker.name === 'a:buChar' ? typeface : '',
  );
  findings.used(typeface, 'bullet');
}
