// Logos, buttons and status marks on the rim of a slide are no part of its figure. They keep to their corner.
import { best } from '../../../lib/best.js';
import {
  areaOf,
  around,
  centreOf,
  clipped,
  grown,
  regionOf,
  sharedArea,
  sizeOf,
  touches,
  type Bounds,
} from '../../../lib/office/drawing/geometry.js';
import type { Item } from '../slide/items.js';
import { moved, moveToSamePlace, scaleToFit, type Move } from '../slide/move.js';
import type { Layout } from '../template/layout.js';
import { inkOf } from './columns.js';
import type { Content, OldSlide } from './content.js';
import { isOnRim } from '../../../lib/office/slide/furniture.js';

export interface PlacedFurniture {
  readonly items: readonly Item[];
  readonly move: Move;
  readonly bounds: Bounds;
}

/** Of the slide's area. */
const LARGEST = 0.2;
/** In points: pieces this close stay together, and this much is left around them. */
const NEIGHBOURLY = 12;
const CLEARANCE = 3;
/** Of a picture's area. */
const MOST_GRAZED = 0.25;
/** It shrinks no further to find a free place. */
const LEAST_SHARE = 0.5;
/** What a place costs: by its distance in heights of the slide, and by the shares of size and of room that are lost. */
const COSTS = { distance: 0.25, size: 0.5, room: 2 };

const inkOfAll = (items: readonly Item[]): Bounds =>
  around(items.map(({ ink, bounds }) => ink ?? bounds)) as Bounds;

/** What touches the content, as a box over a screenshot does, belongs to that. */
export function furnitureOf(
  { free, bodies }: Content,
  { bounds: slide, recurring, references }: OldSlide,
): Item[][] {
  const mayBe = (item: Item): boolean =>
    isOnRim(item.bounds, slide) &&
    areaOf(item.bounds) < LARGEST * areaOf(slide) &&
    !references.isGlued(item) &&
    item.leaves.every(({ element }) => element.name !== 'p:graphicFrame') &&
    item.element.parent?.name === 'p:spTree' &&
    (recurring.hasPlaceOf(item) || hasAction(item));
  const pieces = free.filter(mayBe);
  const others = pieces.length > 0 ? [...free, ...bodies].filter((item) => !pieces.includes(item)) : [];
  const figure = inkOf(others);
  // A shape within a diagram's bounds is one of its parts, even if every slide of a series has it.
  const touchesContent = (piece: Item): boolean =>
    piece.element.name === 'p:pic'
      ? others.some((other) => belongsTo(piece, other))
      : figure !== undefined && touches(grown(inkOfAll([piece]), NEIGHBOURLY), figure);
  return clustersOf(pieces).filter((cluster) => !cluster.some(touchesContent));
}

/** A pasted logo often grazes the words beside it, or lies behind the content. Over a figure, it may hide something. */
function belongsTo(piece: Item, other: Item): boolean {
  const ink = inkOfAll([piece]);
  const region = regionOf([{ ...ink, corners: undefined }]);
  return other.shown.some(({ outline, text }) => {
    const shared = outline ? areaOf(clipped(ink, outline)) : text ? sharedArea(region, text.lines.whole) : 0;
    return shared > (outline && piece.index > other.index ? 0 : MOST_GRAZED * region.area);
  });
}

/** A button that turns the page, or the icon of a sound. */
export const hasAction = ({ element, isLinked }: Item): boolean =>
  isLinked && element.descendants('a:hlinkClick').some((link) => link.get('action') !== undefined);

function clustersOf(items: readonly Item[]): Item[][] {
  return items.reduce((clusters: Item[][], item) => {
    const reach = grown(inkOfAll([item]), NEIGHBOURLY);
    const near = clusters.filter((cluster) => cluster.some((other) => touches(reach, inkOfAll([other]))));
    return [...clusters.filter((cluster) => !near.includes(cluster)), [...near.flat(), item]];
  }, []);
}

/** The largest part of a room that lies clear of these. */
export function clearOf(room: Bounds, obstacles: readonly Bounds[]): Bounds {
  return obstacles.reduce((left, obstacle) => {
    if (!touches(left, obstacle)) return left;
    const taken = grown(obstacle, CLEARANCE);
    const parts = [
      { ...left, bottom: Math.max(left.top, taken.top) },
      { ...left, top: Math.min(left.bottom, taken.bottom) },
      { ...left, right: Math.max(left.left, taken.left) },
      { ...left, left: Math.min(left.right, taken.right) },
    ];
    return best(parts, areaOf) ?? left;
  }, room);
}

/** Serves one deck, most of whose slides ask the same. */
export class FurniturePlacer {
  private readonly known = new Map<string, Move>();

  constructor(private readonly slide: Bounds) {}

  /** Each group goes to the nearest place that the artwork, the footers and what is `taken` leave free. */
  place(
    groups: readonly Item[][],
    layout: Layout,
    taken: readonly Bounds[],
    room?: Bounds,
  ): PlacedFurniture[] {
    const obstacles = [...taken, ...layout.footers.map(({ bounds }) => bounds)];
    return groups.map((items) => {
      const ink = inkOfAll(items);
      const key = JSON.stringify([layout.part, ink, obstacles, room]);
      const move = this.known.get(key) ?? this.find(ink, layout, obstacles, room);
      this.known.set(key, move);
      obstacles.push(moved(ink, move));
      return { items, move, bounds: moved(ink, move) };
    });
  }

  private find(ink: Bounds, { artwork, slide }: Layout, obstacles: readonly Bounds[], room?: Bounds): Move {
    const wanted = moveToSamePlace(ink, this.slide, slide);
    const place = centreOf(moved(ink, wanted));
    const areas = [obstacles, ...(room ? [[...obstacles, room]] : [])].flatMap((each) =>
      artwork.freeAreas(slide, each),
    );
    const moves = areas
      .map((area) => nearestIn(grown(area, -CLEARANCE), ink, wanted))
      .filter(({ scale }) => scale >= LEAST_SHARE * wanted.scale);
    function costOf(move: Move): number {
      const { x, y } = centreOf(moved(ink, move));
      const lostRoom = room ? 1 - areaOf(clearOf(room, [moved(ink, move)])) / areaOf(room) : 0;
      const distance = Math.hypot(x - place.x, y - place.y) / slide.bottom;
      return COSTS.distance * distance + COSTS.size * (1 - move.scale / wanted.scale) + COSTS.room * lostRoom;
    }
    return best(moves, (move) => -costOf(move)) ?? wanted;
  }
}

function nearestIn(area: Bounds, ink: Bounds, wanted: Move): Move {
  const scale = Math.min(wanted.scale, scaleToFit(ink, area));
  const [{ width, height }, { x, y }] = [sizeOf(ink), centreOf(moved(ink, wanted))];
  const start = (middle: number, length: number, from: number, to: number): number =>
    Math.max(from, Math.min(middle - length / 2, to - length));
  return {
    scale,
    x: start(x, scale * width, area.left, area.right) - scale * ink.left,
    y: start(y, scale * height, area.top, area.bottom) - scale * ink.top,
  };
}
