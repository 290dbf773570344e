// What is known of one layout of the new template.
import type { BoxStyle, Inheritance, ParagraphStyle } from '../../../lib/index.js';
import { memoized } from '../../../lib/memoize.js';
import { contrast } from '../../../lib/office/color/values.js';
import { areaOf, around, grown, sizeOf, type Bounds } from '../../../lib/office/drawing/geometry.js';
import type { Placeholder } from '../../../lib/office/drawing/styles/placeholders.js';
import type { Artwork } from '../../../lib/office/slide/artwork.js';

/** A placeholder of a layout. */
export interface Slot extends Placeholder {
  readonly bounds: Bounds;
  readonly box: BoxStyle;
  /** Of its first level. */
  readonly style: ParagraphStyle;
  readonly color: string | undefined;
}

export interface LayoutContent {
  readonly part: string;
  readonly master: string;
  /** With a number in brackets, where an earlier layout has the same. */
  readonly name: string;
  readonly type: string;
  readonly slide: Bounds;
  readonly slots: readonly Slot[];
  readonly title: Slot | undefined;
  /** Those for a subtitle or a body, from left to right. */
  readonly texts: readonly Slot[];
  readonly footers: readonly Slot[];
  /** The words of its footer, if they are meant for every slide. */
  readonly footerNotice: string | undefined;
  /** Whether it shows the slide number without a placeholder. */
  readonly drawsNumber: boolean;
  /** What it says besides its master, such as "Code sample" or a legal notice. */
  readonly ownWords: string;
  readonly words: readonly string[];
  readonly signature: string;
  readonly artwork: Artwork;
  readonly inherited: Inheritance;
  /** The numbers of the template's own slides that use it. */
  readonly slides: readonly number[];
}

export interface Layout extends LayoutContent {
  /** Inside the margins. */
  readonly page: Bounds;
  /** What the title, the footers and the artwork leave free. */
  readonly room: Bounds;
  /** The same for a slide without a title. */
  readonly untitledRoom: Bounds;
  /** For small print: a line under the room that is free of artwork, or else the last line of the room. */
  readonly footnoteStrip: Bounds;
  /** For content that is short of room: the largest free areas of each shape below `top`, out to the least margins. */
  spareRooms(top: number): readonly Bounds[];
}

/** As shares of the slide's height. The side margins follow the placeholders, within these bounds. */
const MARGIN = 0.035;
const TOP_MARGIN = 0.065;
const LEAST_MARGIN = 0.025;
const WIDEST_MARGIN = 0.14;
const CLEARANCE = 0.012;
/** With less of the slide free, the artwork is a backdrop that content is meant to lie on. */
const LEAST_ROOM = 0.3;
/** As shares of the slide's height and width. `leastFit` is the share of the strip's height that a free area must have. */
const STRIP = { height: 0.034, leastTop: 0.85, leastWidth: 0.4, leastFit: 0.95 };
/** A title that ends above this share of the height is a heading over content. */
const LOWEST_HEADING = 0.34;
/** In clearances. Beside a title, a free area of this height will do as the room, however small. */
const LEAST_ROOM_HEIGHT = 4;
/** A slide is wide from this ratio on, and its spare rooms then keep this share of its side margin. */
const WIDE = { leastRatio: 1.5, margin: 0.6 };
/** Two grounds with less contrast than this look alike. */
export const SAME_GROUND = 1.15;

export const hasTitleOnTop = ({ title, slide }: LayoutContent): boolean =>
  title !== undefined && title.bounds.bottom < LOWEST_HEADING * slide.bottom;

export function withRooms(content: LayoutContent): Layout {
  const { slide, title, texts, footers, artwork } = content;
  const height = slide.bottom;
  const used = around([title, ...texts].map((slot) => slot?.bounds)) ?? grown(slide, -MARGIN * height);
  const side = Math.max(MARGIN * height, Math.min(used.left, WIDEST_MARGIN * height));
  const page = {
    left: side,
    top: TOP_MARGIN * height,
    right: Math.max(slide.right - side, Math.min(used.right, slide.right - MARGIN * height)),
    bottom: (1 - MARGIN) * height,
  };
  const clear = CLEARANCE * height;
  const obstacles = footers.map(({ bounds }) => bounds);
  function roomIn(limits: Bounds, taken: readonly Bounds[]): Bounds {
    const free = artwork.freeArea(grown(limits, clear), [...obstacles, ...taken]);
    if (free && areaOf(free) > LEAST_ROOM * areaOf(slide)) return grown(free, -clear);
    return free && taken.length > 0 && sizeOf(free).height > LEAST_ROOM_HEIGHT * clear
      ? grown(free, -clear)
      : limits;
  }
  function spareRooms(top: number): Bounds[] {
    // Content from a wide slide needs all the width of a narrow one.
    const margin = Math.max(
      LEAST_MARGIN * height,
      slide.right > WIDE.leastRatio * height ? WIDE.margin * side : 0,
    );
    const limits = grown(
      { left: margin, top, right: slide.right - margin, bottom: (1 - LEAST_MARGIN) * height },
      clear,
    );
    const areas = artwork.freeAreas(
      limits,
      title && !hasTitleOnTop(content) ? [...obstacles, title.bounds] : obstacles,
    );
    return widestOfEachHeight(areas)
      .filter((area) => areaOf(area) > LEAST_ROOM * areaOf(slide))
      .filter((area) => contrast(artwork.colorAt(area), artwork.colorAt(room)) < SAME_GROUND)
      .map((area) => grown(area, -clear));
  }
  const room =
    title && hasTitleOnTop(content)
      ? roomIn({ ...page, top: topUnder(title, content) }, [])
      : roomIn(page, title ? [title.bounds] : []);
  const untitledRoom = roomIn(page, []);
  const remembered = memoized(spareRooms);
  return {
    ...content,
    page,
    room,
    untitledRoom,
    footnoteStrip: stripUnder(room, page, content),
    spareRooms: (top) => remembered(Math.ceil(top)),
  };
}

function topUnder({ bounds: { bottom } }: Slot, { texts, slide }: LayoutContent): number {
  if (texts.length === 0) return bottom + CLEARANCE * slide.bottom;
  return Math.max(bottom, Math.min(...texts.map(({ bounds }) => bounds.top), bottom + MARGIN * slide.bottom));
}

function stripUnder(room: Bounds, page: Bounds, { artwork, slide, slots }: LayoutContent): Bounds {
  const height = STRIP.height * slide.bottom;
  const area = artwork.freeArea(
    { ...page, top: Math.max(room.bottom, STRIP.leastTop * slide.bottom), bottom: slide.bottom },
    slots.map(({ bounds }) => bounds),
    (each) =>
      sizeOf(each).height >= STRIP.leastFit * height && sizeOf(each).width > STRIP.leastWidth * slide.right
        ? sizeOf(each).width
        : 0,
  );
  if (!area) return { ...room, top: room.bottom - height };
  const top = Math.max(area.top, Math.min(area.bottom, page.bottom) - height);
  return { ...area, top, bottom: top + height };
}

function widestOfEachHeight(areas: readonly Bounds[]): Bounds[] {
  const tallestFirst = areas
    .map((area) => ({ area, ...sizeOf(area) }))
    .sort((one, other) => other.height - one.height || other.width - one.width);
  let widest = 0;
  return tallestFirst.flatMap(({ area, width }) => {
    if (width <= widest) return [];
    widest = width;
    return area;
  });
}
