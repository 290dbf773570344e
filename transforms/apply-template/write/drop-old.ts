import type { Element } from '../../../lib/index.js';
import { removeAnimationsOf } from '../../../lib/office/drawing/animations.js';
import type { Item } from '../slide/items.js';
import { connectorEndsOf, timelinesOf } from '../slide/references.js';
import { scaleMotion } from './move-shapes.js';
import type { SlideSetting } from './setting.js';

/** Removes what was left of the old template, and keeps connectors and animations true. */
export function dropOldTemplate(root: Element, items: readonly Item[], { plan, slide }: SlideSetting): void {
  const gone = items.filter(({ index }) =>
    ['dropped', 'appended', 'redundant'].includes(plan.placements.get(index)?.as ?? ''),
  );
  const ids = new Set<string | undefined>(gone.flatMap((item) => item.ids));
  for (const item of items) if (!gone.includes(item)) for (const id of item.ids) ids.delete(id);
  for (const { element } of gone) element.remove();
  for (const end of ids.size > 0 ? connectorEndsOf(root) : []) {
    if (ids.has(end.get('id'))) end.remove();
  }
  const { scale } = plan.move;
  for (const timing of timelinesOf(root)) {
    scaleMotion(
      timing,
      (scale * slide.right) / plan.layout.slide.right,
      (scale * slide.bottom) / plan.layout.slide.bottom,
    );
    if (ids.size > 0) removeAnimationsOf(ids, timing);
  }
  root.child('p:cSld', 'p:bg')?.remove();
  root.child('p:clrMapOvr', 'a:overrideClrMapping')?.replaceWith({ name: 'a:masterClrMapping' });
  root.set('showMasterSp', undefined);
}
