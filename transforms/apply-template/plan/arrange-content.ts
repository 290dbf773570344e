// Slides with a heading: their bodies flow into the layout's placeholders, and all else moves into the room that is left.
import { best } from '../../../lib/best.js';
import { clamp } from '../../../lib/clamp.js';
import { areaOf, centreOf, clipped, sizeOf, type Bounds } from '../../../lib/office/drawing/geometry.js';
import { fillsSlide } from '../../../lib/office/slide/furniture.js';
import type { Item } from '../slide/items.js';
import { moved, moveInto, OPTICAL_MIDDLE, scaleToFit } from '../slide/move.js';
import type { SlideKind } from '../template/choose-layouts.js';
import { hasTitleOnTop, type Slot } from '../template/layout.js';
import { columnsOf, inkOf, MOST_COLUMNS, sideOf, textBoxBodies, type Column, type Side } from './columns.js';
import { footnotesTop } from './footers.js';
import { clearOf } from './furniture.js';
import type { Arrangement, Placement } from './slide-plan.js';
import { splitRoom, type Split } from './split-room.js';
import { MOST_GROWTH, naturalScale, shownInkOf, type Stage } from './stage.js';

/** Of the slide's height. */
const TITLE_GAP = 0.028;
/** Content that keeps this share of its size stays in the usual room. */
const LARGE_ENOUGH = 0.95;
/** Another room must make the content larger by this factor, to be worth leaving the usual one. */
const LEAST_GAIN = 1.04;
/** A figure that would shrink below this share beside flowing text moves with the text instead. */
const LEAST_FIGURE_SCALE = 0.4;
/** For each square point. Of rooms that suit alike, it picks the one that is most like the usual room. */
const TIE_BREAK = 1e-7;
/** A body that is short of room tries so many of the largest free areas. */
const SPARE_ROOMS_TRIED = 3;
/** An old slide that fills this share of the new one has the same proportions. */
const SAME_SHAPE = 0.97;
/** A text starts the content if it lies this close to its left edge, as a share of the slide's width. */
const AT_LEFT_EDGE = 0.05;
/** Among more items than this, a text box is a label. */
const MOST_BESIDE_TEXT = 2;
/** A body is at most this share of its title's size, as far as a change of scale within these bounds can see to it. */
const BODY_TO_TITLE = 0.9;
const BODY_SCALE = { least: 0.88, most: 1.05 };
/** Of the spare height. Text starts just under its title. */
const ABOVE_TEXT = 0.05;

export function arrangeContent(stage: Stage): Arrangement {
  const { content, slide } = stage;
  if (content.isPinned) return moveAsOne(stage);
  const boxes = textBoxBodies(content, slide).filter((box) => !stage.old.references.isGlued(box));
  const bodies = [...content.bodies, ...boxes];
  const free = content.free.filter((item) => !bodies.includes(item));
  const columns = columnsOf(stage, bodies) ?? [];
  const side = free.length > 0 ? sideOf(free, bodies, slide) : undefined;
  const isApart =
    free.length === 0 ||
    (side !== undefined && (columns.length === 1 || side === 'top' || side === 'bottom'));
  const flowed =
    columns.length > 0 && columns.length <= MOST_COLUMNS && isApart
      ? flow(stage, columns, free, side)
      : undefined;
  return flowed ?? moveAsOne(stage);
}

interface Start extends Omit<Arrangement, 'move'> {
  /** Larger than `room`, but less in line with the template. */
  readonly spareRooms: readonly Bounds[];
}

function begin(stage: Stage, kind: SlideKind): Start {
  const layout = stage.layoutFor(kind);
  const { content } = stage;
  const placements = new Map<number, Placement>(
    content.title && layout.title ? [[content.title.index, { as: 'title', slot: layout.title }]] : [],
  );
  const isUnderTitle = placements.size > 0 && hasTitleOnTop(layout);
  const titleFloor = isUnderTitle ? stage.titleOn(layout).bottom : Infinity;
  const usual = placements.size > 0 ? layout.room : layout.untitledRoom;
  const top = isUnderTitle
    ? Math.min(usual.top, titleFloor + TITLE_GAP * layout.slide.bottom)
    : layout.page.top;
  const floor = footnotesTop(content, layout);
  const taken = [
    ...(placements.size > 0 && layout.title ? [layout.title.bounds] : []),
    ...(floor < Infinity ? [layout.footnoteStrip] : []),
  ];
  const furniture = stage.placer.place(content.furniture, layout, taken, usual);
  const free = (room: Bounds): Bounds =>
    clearOf(
      { ...room, bottom: Math.min(room.bottom, floor) },
      furniture.map(({ bounds }) => bounds),
    );
  return {
    kind,
    layout,
    placements,
    titleFloor,
    furniture,
    room: free(usual),
    spareRooms: layout.spareRooms(top).map(free),
  };
}

/** The usual room, unless the content would shrink there and is clearly larger in another. */
function roomFor({ room, spareRooms }: Start, shareIn: (room: Bounds) => number): Bounds {
  const score = (each: Bounds): number => Math.min(LARGE_ENOUGH, shareIn(each));
  const spare = best(spareRooms, (each) => score(each) + TIE_BREAK * areaOf(clipped(each, room)));
  return spare && score(spare) > LEAST_GAIN * score(room) ? spare : room;
}

function flow(
  stage: Stage,
  columns: readonly Column[],
  free: readonly Item[],
  side: Side | undefined,
): Arrangement | undefined {
  const start = begin(stage, columns.length === 1 ? 'one body' : 'two bodies');
  const { spareRooms, ...arrangement } = start;
  const { layout, placements, room, furniture } = start;
  const obstacles = furniture.map(({ bounds }) => bounds);
  const slots = largestOf(layout.texts, columns.length);
  if (slots.length < columns.length || (stage.content.title && !layout.title)) return undefined;
  const [figure, text] = [shownInkOf(free, stage), inkOf(columns.flat())];
  let split: Split | undefined;
  if (side && figure && text) {
    const splitOf = (each: Bounds): Split => splitRoom(each, side, figure, text, stage, layout);
    split = splitOf(roomFor(start, (each) => splitOf(each).move.scale / naturalScale(stage, layout)));
    if (split.move.scale < LEAST_FIGURE_SCALE * naturalScale(stage, layout)) return undefined;
  }
  const largest = [...spareRooms]
    .sort((one, other) => areaOf(other) - areaOf(one))
    .slice(0, SPARE_ROOMS_TRIED);
  for (const [index, [first, ...appended]] of columns.entries()) {
    const slot = slots[index] as Slot;
    const { left, right, bottom } = slot.bounds;
    const column = {
      ...layout.slide,
      left,
      right: index === columns.length - 1 ? layout.slide.right : right,
    };
    const lowest = room.bottom < layout.room.bottom ? room.bottom : Math.max(bottom, room.bottom);
    const lengthened = clearOf({ ...slot.bounds, bottom: lowest }, obstacles);
    const own = bottom > lowest + 1 ? lengthened : clearOf(slot.bounds, obstacles);
    const bounds = split ? clipped(column, split.text) : own;
    const spare = split ? [] : [lengthened, ...largest.map((each) => clipped(column, each))];
    placements.set(first.index, {
      as: 'body',
      slot,
      bounds,
      spare,
      appended: appended.map((item) => item.index),
    });
    for (const item of appended) placements.set(item.index, { as: 'appended' });
  }
  return {
    ...arrangement,
    room: split?.figure ?? room,
    move: split?.move ?? moveInto(stage.slide, layout.slide),
  };
}

/** In their own order. */
function largestOf(slots: readonly Slot[], count: number): Slot[] {
  const largest = [...slots].sort((one, other) => areaOf(other.bounds) - areaOf(one.bounds)).slice(0, count);
  return slots.filter((slot) => largest.includes(slot));
}

function moveAsOne(stage: Stage): Arrangement {
  const { content, slide } = stage;
  const { title, bodies, free } = content;
  const held = bodies
    .filter(({ shape }) => shape?.frame.rotation === 0)
    .sort((one, other) => one.bounds.left - other.bounds.left);
  const kinds: SlideKind[] = [
    (title ?? content.heldTitle) ? 'free content' : 'no title',
    'one body',
    'two bodies',
  ];
  const start = begin(stage, kinds[held.length] ?? 'free content');
  const { kind, layout, placements, titleFloor, furniture } = start;
  const settled = { kind, layout, placements, titleFloor, furniture };
  const slots = largestOf(layout.texts, held.length);
  for (const [index, body] of slots.length === held.length ? held.entries() : []) {
    placements.set(body.index, { as: 'held', slot: slots[index] as Slot });
  }

  const all = [...bodies, ...free, ...(title && !layout.title ? [title] : [])];
  const ink = shownInkOf(all, stage);
  const whole = moveInto(slide, layout.slide);
  const isSameShape = areaOf(moved(slide, whole)) > SAME_SHAPE * areaOf(layout.slide);
  const isFullPicture =
    !title && isSameShape && free.some((item) => item.element.name === 'p:pic' && fillsSlide(item, slide));
  if (!ink || isFullPicture) return { ...settled, room: layout.slide, move: whole };
  const natural = naturalScale(stage, layout);
  const room = roomFor(start, (each) => scaleToFit(ink, each) / natural);
  // Text starts where the title does. A figure alone is centred, a little above the middle.
  const startsWithText = all.some(
    (item) =>
      item !== content.heldTitle &&
      item.shape?.isPlainText &&
      item.shape.style.level(0).align === 'l' &&
      (item.type !== undefined || all.length <= MOST_BESIDE_TEXT) &&
      (item.ink?.left ?? Infinity) < ink.left + AT_LEFT_EDGE * slide.right,
  );
  const bodySize =
    natural *
    (held[0]?.shape?.text?.block.rows[0]?.line.statedSize ?? 0) *
    (held[0]?.shape?.style.box.fontScale ?? 1);
  const growth =
    bodySize > 0
      ? clamp((BODY_TO_TITLE * stage.titleOn(layout).size) / bodySize || 1, BODY_SCALE.least, BODY_SCALE.most)
      : MOST_GROWTH;
  const scale = Math.min(natural * growth, scaleToFit(ink, room));
  const width = scale * sizeOf(ink).width;
  const wanted = startsWithText
    ? start.room.left + (layout.title?.box.insets.left ?? 0)
    : centreOf(start.room).x - width / 2;
  const left = Math.max(room.left, Math.min(wanted, room.right - width));
  const move = moveInto(
    ink,
    { ...room, left },
    scale,
    0,
    held.length > 0 || startsWithText ? ABOVE_TEXT : OPTICAL_MIDDLE,
  );
  return { ...settled, room, move };
}
