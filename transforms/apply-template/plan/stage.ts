// What the ways of arranging a slide have in common.
import { clipped, grown, type Bounds } from '../../../lib/office/drawing/geometry.js';
import type { Item } from '../slide/items.js';
import { scaleToFit } from '../slide/move.js';
import type { SlideKind } from '../template/choose-layouts.js';
import type { Layout } from '../template/layout.js';
import { inkOf } from './columns.js';
import type { Content, OldSlide } from './content.js';
import type { FurniturePlacer } from './furniture.js';

export interface Stage {
  readonly content: Content;
  readonly old: OldSlide;
  /** The old slide's bounds. */
  readonly slide: Bounds;
  readonly placer: FurniturePlacer;
  /** The user's choice for this slide's old layout, or else the template's for that kind of slide. */
  layoutFor(kind: SlideKind): Layout;
  titleOn(layout: Layout): { size: number; bottom: number };
}

/** Small content grows to fill its room, but by no more than this. */
export const MOST_GROWTH = 1.25;
/** Of the height. What hangs further over the slide's edge is meant to be cut off. */
const OVERHANG = 0.15;
/** From 16:9 to 4:3, content keeps its share of the height though that makes it this much wider than the slide allows. */
const WIDE_TO_NARROW = 1.34;

/** The scale at which content keeps its share of the slide's height. */
export const naturalScale = ({ slide }: Stage, layout: Layout): number =>
  Math.min(layout.slide.bottom / slide.bottom, scaleToFit(slide, layout.slide) * WIDE_TO_NARROW);

export function shownInkOf(items: readonly Item[], { slide }: Stage): Bounds | undefined {
  const ink = inkOf(items);
  return ink && clipped(ink, grown(slide, OVERHANG * slide.bottom));
}
