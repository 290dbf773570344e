// A chart's text: the names of its series and categories, its titles, and the formats that they have.
import { each } from '../../authoring/handlers.js';
import type { Visitor } from '../../engine/transform/definition.js';
import type { ElementData } from '../../engine/xml/content.js';
import type { Element } from '../../engine/xml/element.js';

export const CHART_TYPE = /\.chart(ex)?\+xml/i;
/** In bytes. A chart is checked whole, so a larger one is not. */
export const LARGEST_CHECKED_CHART = 4 * 2 ** 20;

/** These format a chart's text: all of it, or that of a title, an axis, a legend or some labels. */
export const CHART_TEXT_BODIES = ['c:txPr', 'c:rich', 'cx:txPr', 'cx:rich'];
/** These hold the relationship to the workbook behind a chart. */
export const WORKBOOK_LINKS = ['c:externalData', 'cx:externalData'];

const REFERENCES = ['c:strRef', 'c:multiLvlStrRef', 'cx:strDim', 'cx:txData'];
const NUMBER_LISTS = ['c:numCache', 'c:numLit', 'cx:numDim'];
const FORMULAS = ['c:f', 'cx:f', '{http://schemas.microsoft.com/office/drawing/2012/chart}f'];

/** `formula` says where a label is copied from: '' if that is not stated, and undefined if it is no copy. */
export function chartLabels(onLabel: (label: Element, formula: string | undefined) => unknown): Visitor {
  let formula = '';
  const forget = { start: () => (formula = '') };
  return {
    ...Object.fromEntries(REFERENCES.map((name) => [name, forget])),
    ...each(FORMULAS, ({ text }) => (formula = text)),
    ...each(['c:v', 'cx:v', 'cx:pt'], (label) => {
      const around = [label.parent?.name ?? '', label.parent?.parent?.name ?? ''];
      if (around.some((name) => NUMBER_LISTS.includes(name))) return;
      const isCopy =
        label.name === 'c:v' ? !around.includes('c:strLit') && around[0] !== 'c:tx' : formula !== '';
      onLabel(label, isCopy ? formula : undefined);
    }),
  };
}

/** A `c:txPr` whose `a:defRPr` has these attributes. */
export function newTextBody(attributes: ElementData['attributes']): ElementData {
  const properties = { name: 'a:pPr', children: [{ name: 'a:defRPr', attributes }] };
  return {
    name: 'c:txPr',
    children: [{ name: 'a:bodyPr' }, { name: 'a:lstStyle' }, { name: 'a:p', children: [properties] }],
  };
}

/** Whether a format is the chart's own, which its titles, labels and legends start from. */
export const isOfWholeChart = ({ parent }: Element): boolean => parent?.name.endsWith(':chartSpace') ?? false;
