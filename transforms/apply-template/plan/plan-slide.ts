import type { Element } from '../../../lib/index.js';
import type { Bounds } from '../../../lib/office/drawing/geometry.js';
import { pictureIdsIn, type Item } from '../slide/items.js';
import { moved, moveInto, type Move } from '../slide/move.js';
import { arrangeContent } from './arrange-content.js';
import { arrangeDisplay } from './arrange-display.js';
import { inkOf } from './columns.js';
import { footerFates } from './footers.js';
import type { Arrangement, PlanWarning, SlidePlan } from './slide-plan.js';
import type { Content } from './sort-items.js';
import type { Stage } from './stage.js';

const LOST_BACKDROP: PlanWarning = [
  'background-dropped',
  'a large picture behind the text was taken for an old background, and removed. If it was content, put it back',
];
const OVER_ARTWORK: PlanWarning = [
  'over-artwork',
  "the content lies over the template's artwork. Move it, or choose another layout",
];
const OBJECT_LEFT: PlanWarning = [
  'object-left',
  'an embedded object was moved, but keeps its old fonts and colours. Open it, and change them there',
];
/** Of the content's area. */
const MOST_ARTWORK = 0.01;

export function planSlide(root: Element, items: readonly Item[], stage: Stage): SlidePlan {
  const { content, slide } = stage;
  const arrangement = arrangeDisplay(stage) ?? arrangeContent(stage);
  const { fates, layout } = arrangement;
  for (const [index, fate] of footerFates(content, layout)) fates.set(index, fate);
  for (const { index } of content.dropped) fates.set(index, { as: 'dropped' });
  for (const { index, bounds } of content.parked) {
    fates.set(index, { as: 'parked', move: parking(bounds, slide, layout.slide) });
  }
  const objects = items
    .flatMap(({ leaves }) => leaves)
    .filter(({ element }) => element.name === 'p:graphicFrame')
    .flatMap(({ element, frame }) =>
      element.descendants('p:oleObj').map((object) => [object.get('spid'), frame] as const),
    );
  return {
    ...arrangement,
    titleSize: stage.titleOn(layout).size,
    lostIds: lostPictureIds(root, content.dropped, items),
    objects: objects.length > 0 ? new Map(objects) : undefined,
    warnings: [
      ...(content.lostBackdrop ? [LOST_BACKDROP] : []),
      ...(objects.length > 0 ? [OBJECT_LEFT] : []),
      ...(coversArtwork(arrangement, content) ? [OVER_ARTWORK] : []),
    ],
  };
}

/** A picture that fills the slide is meant to. */
function coversArtwork({ fates, layout, move, room }: Arrangement, { bodies, free }: Content): boolean {
  if (room === layout.slide || !layout.hasArtworkInRoom) return false;
  const ink = inkOf([...bodies, ...free].filter(({ index }) => (fates.get(index)?.as ?? 'held') === 'held'));
  return ink !== undefined && layout.artwork.shareIn(moved(ink, move)) > MOST_ARTWORK;
}

/** It keeps its distance from the edge that it lay beyond. */
function parking(bounds: Bounds, from: Bounds, to: Bounds): Move {
  const across = bounds.right <= 0 ? 0 : bounds.left >= from.right ? 1 : 0.5;
  const down = bounds.bottom <= 0 ? 0 : bounds.top >= from.bottom ? 1 : 0.5;
  return moveInto(from, to, Infinity, across, down);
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
