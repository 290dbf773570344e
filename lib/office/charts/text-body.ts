import type { ElementData } from '../../engine/xml/content.js';

/** A `c:txPr` whose `a:defRPr` has these attributes. */
export function newTextBody(attributes: ElementData['attributes']): ElementData {
  const properties = { name: 'a:pPr', children: [{ name: 'a:defRPr', attributes }] };
  return {
    name: 'c:txPr',
    children: [{ name: 'a:bodyPr' }, { name: 'a:lstStyle' }, { name: 'a:p', children: [properties] }],
  };
}
