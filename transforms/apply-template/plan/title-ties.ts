// What was drawn to go with a title. Its trim follows it to the new placeholder; anything else holds it in place.
import {
  clipped,
  contains,
  grown,
  sizeOf,
  touches,
  type Bounds,
} from '../../../lib/office/drawing/geometry.js';
import type { MeasuredShape } from '../../../lib/office/slide/measured-shape.js';
import { hides } from '../slide/hiding.js';
import type { Item } from '../slide/items.js';
import { isCover, takeOut, type Content, type OldSlide } from './content.js';
import { hasArrowhead, isPlain, liesOn } from './old-artwork.js';

/** In points: how close an arrow comes to the words that it points at, and how thick a rule may be. */
const POINTING = 10;
const THICKEST_RULE = 8;
/** Of the slide: how far from the title's box a rule may lie, and how long it is at least. */
const RULE = { mostGap: 0.04, leastLength: 0.4 };
const POINTER_SHAPES = /arrow|callout/i;
/** In points: how far the words of a title may stick out of their band. */
const PAST_BAND = 2;

export function noteTitleTies(content: Content, old: OldSlide): void {
  const { title, free, marks } = content;
  const lines = free.length > 0 ? title?.shape?.text?.lines.whole : undefined;
  if (!title || !lines) return;
  // What runs out of the title's box meets other things only by accident.
  const words = clipped(lines, title.bounds);
  const followers = free.filter(
    (item) =>
      marks.get(item) === title &&
      !old.references.isGlued(item) &&
      !free.some((other) => liesOn(other, item)),
  );
  const isTie = (item: Item): boolean =>
    !followers.includes(item) && (hides(item, title) || item.shown.some((leaf) => pointsAt(leaf, words)));
  if (old.references.isGlued(title) || free.some(isTie)) {
    Object.assign(content, { title: undefined, heldTitle: title, isPinned: true });
    free.push(title);
    return;
  }
  const carried = [...free, ...(isCover(old, title) ? [] : content.bodies)];
  for (const item of free.filter((each) => mayBeTrim(each, old) && !marks.has(each))) {
    const isBand = item.index < title.index && contains(grown(item.bounds, PAST_BAND), words);
    const trim = isBand ? 'band' : ruleAlong(item.bounds, title.bounds, words, old.bounds);
    if (trim && !carried.some((other) => liesOn(other, item) || crosses(item, other))) {
      content.titleTrim.set(item, trim);
    }
  }
  takeOut(content, [...content.titleTrim.keys(), ...followers]);
}

const mayBeTrim = (item: Item, { references }: OldSlide): boolean =>
  item.leaves.length === 1 &&
  item.leaves.every(
    (leaf) => leaf.element === item.element && leaf.frame.rotation % 180 === 0 && isPlain(leaf),
  ) &&
  !references.isGlued(item);

/** A rule that other lines meet is part of a diagram. */
const crosses = (trim: Item, { ink, element }: Item): boolean =>
  element !== trim.element &&
  element.name === 'p:cxnSp' &&
  ink !== undefined &&
  touches(grown(trim.bounds, 1), ink);

function ruleAlong(rule: Bounds, box: Bounds, words: Bounds, slide: Bounds): 'above' | 'under' | undefined {
  const { width, height } = sizeOf(rule);
  const isRule = height <= THICKEST_RULE && width >= RULE.leastLength * slide.right;
  if (!isRule || !touches(grown(rule, RULE.mostGap * slide.bottom), box)) return undefined;
  return rule.bottom <= words.top ? 'above' : 'under';
}

function pointsAt({ element, style, ink }: MeasuredShape, words: Bounds): boolean {
  const isPointer = hasArrowhead(element) || POINTER_SHAPES.test(style.box.geometry);
  return isPointer && ink !== undefined && touches(grown(ink, POINTING), words);
}
