// A link shows the theme's colour for links, whatever its run says, unless an extension tells it to follow the run.
import type { Element } from '../../engine/xml/element.js';
import { ensureChild } from '../schema-order.js';

const URI = '{A12FA001-AC4F-418D-AE19-62706E023703}';
const NAMESPACE = 'http://schemas.microsoft.com/office/drawing/2018/hyperlinkcolor';

const extensionOf = (properties: Element): Element | undefined =>
  properties
    .child('a:hlinkClick', 'a:extLst')
    ?.children()
    .find((extension) => extension.get('uri')?.toUpperCase() === URI);

/** `properties` is the run's. Both return whether anything changed. */
export function makeLinkFollowRun(properties: Element): boolean {
  const link = properties.child('a:hlinkClick');
  const flag = extensionOf(properties)?.children()[0];
  if (flag || !link) return flag?.set('val', 'tx') ?? false;
  extensionOf(properties)?.remove();
  ensureChild(link, 'a:extLst').append({
    name: 'a:ext',
    attributes: { uri: URI },
    children: [{ name: 'ahyp:hlinkClr', attributes: { 'xmlns:ahyp': NAMESPACE, val: 'tx' } }],
  });
  return true;
}

export function makeLinkFollowTheme(properties: Element): boolean {
  const extension = extensionOf(properties);
  const list = extension?.parent;
  extension?.remove();
  if (list?.children().length === 0) list.remove();
  return extension !== undefined;
}
