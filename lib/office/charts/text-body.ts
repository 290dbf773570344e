import type { ElementData } from '../../engine/xml/content.js';
import type { Element } from '../../engine/xml/element.js';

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
