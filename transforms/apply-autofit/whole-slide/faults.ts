// What is worse about a layout than it was.
import type { SlideBox } from '../../../lib/index.js';
import { cutWordMessage, isOrdinaryWord } from '../break-points.js';
import { regionOf, sharedArea, touches, type Bounds, type Region } from '../geometry.js';
import type { Item } from './item.js';
import type { Goal, Layout, Subject } from './subject.js';

export interface Fault {
  readonly code: 'cut-word' | 'overflow' | 'off-slide' | 'overlap';
  readonly message: string;
  /** Roughly in points. */
  readonly size: number;
}

export interface Scene {
  readonly goal: Goal;
  /** From back to front. */
  readonly items: readonly Item[];
  readonly slide: Region | undefined;
}

/** Nothing else is as bad. */
const CUT_WORD = 1000;
/** In square points. */
const UNSEEN_AREA = 2;
/** As a share of a line's height. */
const UNSEEN_SLIP = 0.4;
const MEANT_OVERLAP = 0.8;
/** An overlap that was there already may vary by this much. */
const OLD_OVERLAP_SHARE = 1.1;

export const severityOf = (faults: readonly Fault[]): number =>
  faults.reduce((sum, { size }) => sum + size, 0);

/** Those of the worse of the item's layouts, with its neighbours as they lie now. */
export function faultsOf(item: Item, scene: Scene): Fault[] {
  const { subject } = item;
  const each = subject ? item.layouts.map((layout) => faultsIn(layout, subject, item, scene)) : [];
  return each.sort((left, right) => severityOf(right) - severityOf(left))[0] ?? [];
}

function faultsIn(
  layout: Layout,
  { reference }: Subject,
  item: Item,
  { goal, items, slide }: Scene,
): Fault[] {
  const faults: Fault[] = [];
  const what = item.box.kind === 'table' ? 'table' : 'text';
  for (const word of layout.cutWords) {
    if (goal === 'keep' ? !reference.cutWords.includes(word) : isOrdinaryWord(word)) {
      faults.push({ code: 'cut-word', message: cutWordMessage(word), size: CUT_WORD });
    }
  }
  if (layout.overflow > 0) {
    faults.push({ code: 'overflow', message: 'the text does not fit its box', size: layout.overflow });
  }

  const [old, now] = comparable(reference.regions, layout.regions);
  const off = slide ? leftSlide(old, now, slide, goal === 'fit' && what === 'table') : 0;
  if (off > 0) {
    faults.push({
      code: 'off-slide',
      message: `the ${what} passes the edge of the slide`,
      size: Math.sqrt(off),
    });
  }

  const bounds = wholeOf(layout).bounds;
  const oldBounds = wholeOf(reference).bounds;
  let isBehind = true;
  for (const other of items) {
    isBehind &&= other !== item;
    if (other === item || !areShownTogether(item.box, other.box) || (isBehind && item.box.filled)) continue;
    let area = 0;
    if (
      other.outline &&
      (touches(bounds, other.outline.bounds) || touches(oldBounds, other.outline.bounds))
    ) {
      area += crossing(old, now, other.outline);
      const slip = isMark(other.box, other.outline, oldBounds) ? slipFrom(old, now, other.outline) : 0;
      if (slip > 0) {
        faults.push({
          code: 'overlap',
          message: `the ${what} no longer lines up with "${other.box.name}"`,
          size: slip,
        });
      }
    }
    // The text of a filled shape in front is within that shape.
    for (const theirs of !isBehind && other.box.filled ? [] : other.layouts) {
      if (!other.subject || !touches(bounds, wholeOf(theirs).bounds)) continue;
      area += overprint(old, now, wholeOf(other.subject.reference), wholeOf(theirs));
    }
    if (area > 0) {
      faults.push({
        code: 'overlap',
        message: `the ${what} runs into "${other.box.name}"`,
        size: Math.sqrt(area),
      });
    }
  }
  return faults;
}

const wholes = new WeakMap<Layout, Region>();

function wholeOf(layout: Layout): Region {
  const whole = wholes.get(layout) ?? joined(layout.regions);
  wholes.set(layout, whole);
  return whole;
}

const joined = (regions: readonly Region[]): Region =>
  regionOf(regions.flatMap(({ pieces }) => pieces.map(({ corners }) => corners)));

/** Paragraph by paragraph, unless the run has added or removed some. */
function comparable(old: readonly Region[], now: readonly Region[]): [readonly Region[], readonly Region[]] {
  return old.length === now.length ? [old, now] : [[joined(old)], [joined(now)]];
}

function areShownTogether(one: SlideBox, other: SlideBox): boolean {
  const areAlternatives =
    one.part === other.part &&
    one.alternate?.content === other.alternate?.content &&
    one.alternate?.branch !== other.alternate?.branch;
  return !one.hidden && !other.hidden && !areAlternatives;
}

const beyondOld = (old: number, now: number): number =>
  Math.max(0, now - old * OLD_OVERLAP_SHARE - UNSEEN_AREA);

/** The area that is newly on the wrong side of an outline: inside if it was mostly outside, and the other way round. */
function crossing(old: readonly Region[], now: readonly Region[], outline: Region): number {
  return now.reduce((sum, region, index) => {
    const was = old[index] ?? region;
    const [wasInside, inside] = [sharedArea(was, outline), sharedArea(region, outline)];
    return (
      sum +
      (wasInside > was.area / 2
        ? beyondOld(was.area - wasInside, region.area - inside)
        : beyondOld(wasInside, inside))
    );
  }, 0);
}

/** The area that newly lies on another text, or on a table. */
function overprint(old: readonly Region[], now: readonly Region[], theirOld: Region, theirs: Region): number {
  return now.reduce((sum, region, index) => {
    const was = old[index] ?? region;
    const wasInside = sharedArea(was, theirOld);
    // A label that was laid over a table, or a text that was doubled, lies on it at any size.
    return (
      sum + (wasInside > was.area * MEANT_OVERLAP ? 0 : beyondOld(wasInside, sharedArea(region, theirs)))
    );
  }, 0);
}

/** Whether something was laid over the text, or between its paragraphs. */
export function isInterleaved(item: Item, { items }: Scene): boolean {
  const bounds = item.subject && wholeOf(item.subject.reference).bounds;
  const inFront = items.slice(items.indexOf(item) + 1);
  return inFront.some(
    ({ box, outline }) =>
      bounds &&
      outline &&
      areShownTogether(item.box, box) &&
      outline.pieces.some((piece) => touches(bounds, piece.bounds)),
  );
}

/** An arrow, or something small enough to point out one place in a text. */
function isMark({ kind }: SlideBox, { bounds }: Region, text: Bounds): boolean {
  return kind === 'connector' || bounds.bottom - bounds.top < (text.bottom - text.top) / 2;
}

/** How far up or down the lines that a mark touched have gone, if it is far enough to mislead. */
function slipFrom(old: readonly Region[], now: readonly Region[], mark: Region): number {
  let worst = 0;
  for (const [index, was] of old.entries()) {
    if (sharedArea(was, mark) <= UNSEEN_AREA) continue;
    const [first, last] = [0, -1].map((at) => {
      const [before, after] = [was.pieces.at(at)?.bounds, now[index]?.pieces.at(at)?.bounds];
      return before && after
        ? Math.abs(after.bottom - before.bottom) - (before.bottom - before.top) * UNSEEN_SLIP
        : 0;
    });
    worst = Math.max(worst, first ?? 0, last ?? 0);
  }
  return worst;
}

/** With `mustEndAbove`, nothing may pass the bottom, whatever did before. What is parked beside the slide is let be. */
function leftSlide(
  old: readonly Region[],
  now: readonly Region[],
  slide: Region,
  mustEndAbove: boolean,
): number {
  if (!old.some(({ bounds }) => touches(bounds, slide.bounds))) return 0;
  const outside = (regions: readonly Region[]): number =>
    regions.reduce((sum, region) => sum + region.area - sharedArea(region, slide), 0);
  if (!mustEndAbove) return beyondOld(outside(old), outside(now));
  const { left, right, bottom } = joined(now).bounds;
  return Math.max(0, bottom - slide.bounds.bottom) * (right - left);
}
