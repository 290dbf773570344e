// What is decided about a slide before it is written. One of these is kept for each slide, so it stays small.
import type { Finding } from '../../../lib/findings/finding.js';
import type { Frame } from '../../../lib/index.js';
import type { Bounds } from '../../../lib/office/drawing/geometry.js';
import type { Placeholder } from '../../../lib/office/drawing/styles/placeholders.js';
import type { Removal } from '../../removed-content.js';
import type { Move } from '../slide/move.js';
import type { SlideKind } from '../template/choose-layouts.js';
import type { Layout, Slot } from '../template/layout.js';
import type { PlacedFurniture } from './furniture.js';

/** What becomes of one item. Any other is free content, and follows the slide's `move`. */
export type Placement =
  | { readonly as: 'dropped'; readonly reason: Removal }
  /** A footer with `words` says the template's in place of the old master's. */
  | { readonly as: 'title' | 'footer'; readonly slot: Slot; readonly words?: { old: string; now: string } }
  /** A slide number, where the layout draws that itself. */
  | { readonly as: 'redundant' }
  /** Its text flows anew in `bounds`, or in one of the `spare` places if need be, followed by that of the `appended` items. */
  | {
      readonly as: 'body';
      readonly slot: Slot;
      readonly bounds: Bounds;
      readonly spare: readonly Bounds[];
      readonly appended: readonly number[];
    }
  | { readonly as: 'appended' }
  /** A body or a title that shapes point into. It moves with them, and keeps its lines. */
  | { readonly as: 'held'; readonly slot: Placeholder }
  /** A band or a rule, which takes the measure of the new title. */
  | { readonly as: 'trim'; readonly bounds: Bounds }
  | { readonly as: 'furniture'; readonly move: Move }
  /** A footer for which the layout has no placeholder. */
  | { readonly as: 'footnote'; readonly bounds: Bounds }
  /** It was out of sight, and stays so. A title for screen readers has a `slot`. */
  | { readonly as: 'parked'; readonly move: Move; readonly slot: Placeholder | undefined };

/** A `lifted` background becomes a picture of the slide. */
export type BackgroundChoice = 'dropped' | 'dropped from cover' | 'lifted';

export interface Arrangement {
  readonly kind: SlideKind;
  readonly layout: Layout;
  /** By the index of the item. */
  readonly placements: Map<number, Placement>;
  readonly move: Move;
  /** Where free content may lie. */
  readonly room: Bounds;
  /** How far down the title may reach. */
  readonly titleFloor: number;
  readonly furniture: readonly PlacedFurniture[];
}

export interface SlidePlan extends Omit<Arrangement, 'furniture'> {
  /** The size that its title shares with the others, or 0 if it has none. */
  titleSize: number;
  readonly background: BackgroundChoice;
  /** Where the old layout drew a number that the slide must now have itself. */
  readonly drawnNumber: Frame | undefined;
  /** The relationships of the pictures that go. */
  readonly lostIds: readonly string[];
  /** The frames of its embedded objects, by the ids of their VML shapes. */
  readonly objects: ReadonlyMap<string | undefined, Frame> | undefined;
  readonly warnings: Finding[];
}
