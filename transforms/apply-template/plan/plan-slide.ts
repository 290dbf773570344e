import { finding } from '../../../lib/findings/finding.js';
import type { Element } from '../../../lib/index.js';
import { sizeOf, type Bounds } from '../../../lib/office/drawing/geometry.js';
import type { Placeholder } from '../../../lib/office/drawing/styles/placeholders.js';
import { pictureIdsIn, type Item } from '../slide/items.js';
import { moveToSamePlace } from '../slide/move.js';
import { arrangeContent } from './arrange-content.js';
import { arrangeDisplay } from './arrange-display.js';
import { footerPlacements } from './footers.js';
import type { BackgroundChoice, SlidePlan } from './slide-plan.js';
import type { Stage } from './stage.js';

/** On a layout without a title, PowerPoint gives this the look of the master's. */
const ANY_TITLE: Placeholder = { type: 'title', index: '0' };

export function planSlide(
  root: Element,
  items: readonly Item[],
  background: BackgroundChoice,
  stage: Stage,
): SlidePlan {
  const { content, slide } = stage;
  const { furniture, ...placed } = arrangeDisplay(stage) ?? arrangeContent(stage);
  const { placements, layout } = placed;
  const titleSlot = layout.title ?? ANY_TITLE;
  if (content.heldTitle) placements.set(content.heldTitle.index, { as: 'held', slot: titleSlot });
  for (const [index, placement] of footerPlacements(content, layout, stage.old)) {
    placements.set(index, placement);
  }
  for (const [{ index }, reason] of content.dropped) placements.set(index, { as: 'dropped', reason });
  for (const { items: pieces, move } of furniture) {
    for (const { index } of pieces) placements.set(index, { as: 'furniture', move });
  }
  for (const [{ index, bounds }, trim] of content.titleTrim) {
    if (layout.title) {
      placements.set(index, { as: 'trim', bounds: trimAround(layout.title.bounds, trim, bounds) });
    }
  }
  for (const item of content.parked) {
    const slot = item === content.heldTitle ? titleSlot : undefined;
    placements.set(item.index, {
      as: 'parked',
      move: moveToSamePlace(item.bounds, slide, layout.slide),
      slot,
    });
  }
  const objects = items
    .flatMap(({ leaves }) => leaves)
    .filter(({ element }) => element.name === 'p:graphicFrame')
    .flatMap(({ element, frame }) =>
      element.descendants('p:oleObj').map((object) => [object.get('spid'), frame] as const),
    );
  return {
    ...placed,
    background,
    drawnNumber: stage.old.drawnNumber,
    titleSize: stage.titleOn(layout).size,
    lostIds: lostPictureIds(root, [...content.dropped.keys()], items),
    objects: objects.length > 0 ? new Map(objects) : undefined,
    warnings: [
      ...(background === 'dropped from cover' ? [finding('background-dropped/cover')] : []),
      ...(items.some(showsObject) ? [finding('object-left/moved')] : []),
    ],
  };
}

const showsObject = ({ shown }: Item): boolean =>
  shown.some(({ isSpeck, element }) => !isSpeck && element.descendants('p:oleObj').length > 0);

function trimAround(title: Bounds, trim: 'band' | 'above' | 'under', old: Bounds): Bounds {
  const { height } = sizeOf(old);
  if (trim === 'band') return title;
  return trim === 'above'
    ? { ...title, bottom: title.top + height }
    : { ...title, top: title.bottom - height };
}

function lostPictureIds(root: Element, dropped: readonly Item[], items: readonly Item[]): string[] {
  const background = root.child('p:cSld', 'p:bg');
  const lost = [...dropped.map(({ element }) => element), ...(background ? [background] : [])].flatMap(
    pictureIdsIn,
  );
  if (lost.length === 0) return lost;
  const kept = new Set(
    items.filter((item) => !dropped.includes(item)).flatMap(({ element }) => pictureIdsIn(element)),
  );
  return [...new Set(lost)].filter((id) => !kept.has(id));
}
