// What is decided about a slide before it is written. One of these is kept for each slide, so it stays small.
import type { Frame } from '../../../lib/index.js';
import type { Bounds } from '../../../lib/office/drawing/geometry.js';
import type { Move } from '../slide/move.js';
import type { SlideKind } from '../template/choose-layouts.js';
import type { Layout, Slot } from '../template/layout.js';

/** What becomes of one item. Any other is free content, and follows the slide's `move`. */
export type Fate =
  | { readonly as: 'dropped' }
  | { readonly as: 'title' | 'footer'; readonly slot: Slot }
  /** Its text flows anew in `bounds`, or in one of the `spare` places if need be, followed by that of the `appended` items. */
  | {
      readonly as: 'body';
      readonly slot: Slot;
      readonly bounds: Bounds;
      readonly spare: readonly Bounds[];
      readonly appended: readonly number[];
    }
  | { readonly as: 'appended' }
  /** A body that shapes point into. It moves with them, and keeps its lines. */
  | { readonly as: 'held'; readonly slot: Slot }
  /** A footer for which the layout has no placeholder. */
  | { readonly as: 'footnote'; readonly bounds: Bounds }
  /** It lay beside the slide, and stays out of sight. */
  | { readonly as: 'parked'; readonly move: Move };

export interface Arrangement {
  readonly kind: SlideKind;
  readonly layout: Layout;
  /** By the index of the item. */
  readonly fates: Map<number, Fate>;
  readonly move: Move;
  /** Where free content may lie. */
  readonly room: Bounds;
  /** How far down the title may reach. */
  readonly titleFloor: number;
}

export type PlanWarning = readonly [code: string, message: string];

export interface SlidePlan extends Arrangement {
  /** The size that its title shares with the others, or 0 if it has none. */
  titleSize: number;
  /** The relationships of the pictures that go. */
  readonly lostIds: readonly string[];
  /** The frames of its embedded objects, by the ids of their VML shapes. */
  readonly objects: ReadonlyMap<string | undefined, Frame> | undefined;
  readonly warnings: PlanWarning[];
}
