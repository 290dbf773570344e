// A slide's items by what they are, and what the planner knows of the slide as it was.
import type { Frame } from '../../../lib/index.js';
import type { Bounds } from '../../../lib/office/drawing/geometry.js';
import type { Removal } from '../../removed-content.js';
import type { Item } from '../slide/items.js';
import type { References } from '../slide/references.js';
import type { Recurring } from './recurring.js';

export interface OldSlide {
  readonly bounds: Bounds;
  readonly isFirst: boolean;
  /** The `type` of its layout. */
  readonly layoutType: string;
  /** Where its layout drew the number that it has now been given. */
  readonly drawnNumber: Frame | undefined;
  /** What the footers of its layout and its master say. */
  readonly masterFooters: readonly string[];
  readonly references: References;
  readonly recurring: Recurring;
  readonly hasControls: boolean;
  /** Whether it is the text box of a marking that came from the old master. */
  isMarking(item: Item): boolean;
  /** Whether it is a picture that a later rule removes. */
  isDoomed(item: Item): boolean;
  /** Whether the slide's layout or master has this very picture. */
  isMasterPicture(item: Item): boolean;
}

export interface Content {
  /** The one that goes into the layout's placeholder. */
  title: Item | undefined;
  /** A title that keeps its own place: it is hidden, lies beside the slide, or is part of a figure. */
  heldTitle: Item | undefined;
  /** Placeholders with text. */
  readonly bodies: Item[];
  /** With the type of placeholder that each should go into. */
  readonly footers: Map<Item, string>;
  /** Bands behind the title and rules along it. */
  readonly titleTrim: Map<Item, 'band' | 'above' | 'under'>;
  /** Logos, buttons and the like on the rim, in groups that stay together. */
  furniture: Item[][];
  /** All else that shows on the slide. */
  free: Item[];
  /** What lies beside the slide, or does not show on it. */
  readonly parked: Item[];
  readonly dropped: Map<Item, Removal>;
  /** Boxes over words, each with the item that holds the words. */
  readonly marks: Map<Item, Item>;
  /** Whether its bodies must move with the free content, as something is tied to them. */
  isPinned: boolean;
}

/** Of the slide's height. A cover's title reaches lower than a heading. */
const LOW_TITLE = 0.3;

export const isCover = ({ isFirst, layoutType, bounds }: OldSlide, title: Item | undefined): boolean =>
  isFirst &&
  title !== undefined &&
  (title.type === 'ctrTitle' || layoutType === 'title' || title.bounds.bottom > LOW_TITLE * bounds.bottom);

/** Takes items out of the free content. */
export function takeOut(content: Content, items: readonly Item[]): void {
  content.free = content.free.filter((item) => !items.includes(item));
}
