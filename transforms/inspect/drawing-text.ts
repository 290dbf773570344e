import { each } from '../../lib/authoring/handlers.js';
import type { ParagraphStyle, ShapeStyle, Visitor } from '../../lib/index.js';
import { CHART_TEXT_BODIES } from '../../lib/office/charts/text.js';
import { isPrompt, runsOf, TEXT_SHAPES } from '../../lib/office/drawing/shapes.js';
import { fontsOfRun } from '../../lib/office/fonts/shown-fonts.js';
import { attributeOf } from '../../lib/office/schema-order.js';
import { readItems } from '../normalize-bullets/index.js';
import type { Tallies } from './tallies.js';

const PROOFING_MARKS = ['dirty', 'err', 'smtClean', 'smtId', 'noProof'];

/** What the text of shapes, tables, SmartArt and charts shows. */
export function surveyDrawingText(tallies: Tallies): Visitor {
  const { part } = tallies;
  return {
    'p:cSld': { start: (slide) => tallies.name(slide.get('name')) },
    ...each(
      [...TEXT_SHAPES, 'dsp:sp'],
      (shape) => isPrompt(shape, part) || surveyShape(part.inherited.shape(shape), tallies),
    ),
    ...each(CHART_TEXT_BODIES, (text) => {
      const [font] = text.descendants('a:latin');
      if (font ?? text.parent?.name === 'c:chartSpace') {
        tallies.used(font?.get('typeface') ?? '+mn-lt', 'latin');
      }
    }),
    ...each(['a:rPr', 'a:endParaRPr'], (properties) => {
      for (const mark of PROOFING_MARKS) {
        if (properties.get(mark) !== undefined) tallies.note('proofing', mark);
      }
    }),
  };
}

function surveyShape(shape: ShapeStyle, tallies: Tallies): void {
  for (const { paragraph, style, text, typed } of readItems(shape, tallies.part.inherited)) {
    if (text.trim() === '') continue;
    if (typed) tallies.note('typed');
    surveyBullet(style, tallies);
    for (const [element, run] of runsOf(paragraph, shape, style)) {
      const fonts = fontsOfRun(element, run, tallies.part.inherited);
      for (const { name, slot } of fonts) tallies.used(name, slot);
      if (fonts.length > 0 && run.language !== '') tallies.note('languages', run.language);
    }
  }
}

function surveyBullet({ bullet: { marker, font }, level }: ParagraphStyle, tallies: Tallies): void {
  if (marker.name === 'a:buNone') return;
  const typeface =
    marker.name === 'a:buBlip' ? '' : tallies.part.inherited.font(attributeOf(font, 'typeface') ?? '');
  const name = attributeOf(marker, 'char') ?? attributeOf(marker, 'type') ?? 'picture';
  tallies.note('bullets', name, { level: level + 1, font: marker.name === 'a:buChar' ? typeface : '' });
  tallies.used(typeface, 'bullet');
}
