// Moves free content as one picture, and sizes its text so that the new font keeps the old lines.
import type { Part } from '../../../lib/index.js';
import type { Bounds } from '../../../lib/office/drawing/geometry.js';
import type { TextMeasurer } from '../../../lib/office/drawing/layout/measure-text.js';
import type { Placeholder } from '../../../lib/office/drawing/styles/placeholders.js';
import type { MeasuredShape, Reading } from '../../../lib/office/slide/measured-shape.js';
import type { Item } from '../slide/items.js';
import type { Move } from '../slide/move.js';
import type { KeepFonts } from './hidden-fonts.js';
import { holdLines } from './hold-lines.js';
import { holdText, spreadLines, writeSizes } from './hold-text.js';
import { moveItem } from './move-shapes.js';
import { commonest, noteText, runsOf, type OldText } from './old-text.js';
import { bind, unbind } from './placeholders.js';
import { inheritLook, linkFonts } from './runs.js';
import { SameLines } from './same-lines.js';

/** A text, or the cells of a table. */
export interface MovedText {
  readonly leaf: MeasuredShape;
  readonly old: readonly OldText[];
  /** For a body or a title that shapes point into. */
  readonly slot: Placeholder | undefined;
  /** Texts that had one size and font have the same. */
  readonly look: string;
  /** How much smaller its text is than its frame, for the new font. */
  factor: number;
}

/** Shares of its size at which a text is tried, until it has its old lines. */
const FACTORS = [1, 0.97, 0.94, 0.91, 0.88, 0.85, 0.82, 0.79, 0.76, 0.72, 0.68, 0.64, 0.6];
/** For a text that fits at no factor. */
const FALLBACK = 0.8;
/** A text of more lines keeps them as far apart as they were, so that it still fills its place. */
const MOST_LABEL_LINES = 2;

export class FreeContent {
  readonly texts: MovedText[] = [];
  readonly leaves: readonly MeasuredShape[];
  private readonly sameLines: SameLines;

  /** Make it before the slide is edited. */
  constructor(
    private readonly items: ReadonlyMap<Item, Placeholder | undefined>,
    { inherited }: Reading,
    readonly move: Move,
  ) {
    this.leaves = [...items.keys()].flatMap(({ leaves }) => leaves);
    this.sameLines = new SameLines(this.leaves, move);
    for (const [{ leaves }, slot] of items) {
      for (const leaf of leaves) {
        const old = leaf.holders.map((holder) =>
          noteText(holder, holder === leaf.element ? leaf.style : inherited.shape(holder), inherited),
        );
        if (old.length === 0) continue;
        this.texts.push({ leaf, old, slot, look: lookOf(leaf, old, slot), factor: 1 });
      }
    }
  }

  /** `room` is what the text may grow into. */
  write(part: Part, measurer: TextMeasurer, room: Bounds, keepFonts?: KeepFonts): void {
    const { move, texts } = this;
    for (const [item, slot] of this.items) {
      if (slot) for (const shape of item.shapes) bind(shape, slot);
      else for (const leaf of item.leaves) unbind(leaf, leaf.ownFrame);
      moveItem(item, move);
      if (!slot) linkFonts(item.element);
    }
    for (const { leaf, old, slot } of texts) {
      for (const text of old) {
        if (slot) inheritLook(text.paragraphs, part.inherited.shape(text.shape), false);
        holdText(text, part, move.scale);
      }
      keepFonts?.(leaf.element, leaf.holders);
    }
    // Texts that had one size have one afterwards.
    const least = new Map<string, number>();
    for (const text of texts.filter(({ leaf }) => leaf.isShown)) {
      const factor = FACTORS.find(this.sameLines.testOf(text.leaf, part, measurer, room));
      least.set(text.look, Math.min(least.get(text.look) ?? 1, factor ?? FALLBACK));
    }
    for (const text of texts) {
      text.factor = least.get(text.look) ?? 1;
      for (const old of text.factor < 1 ? text.old : []) {
        writeSizes(old, move.scale, text.factor);
        if (this.keepsPitch(text)) spreadLines(old, part, text.factor);
      }
      if (text.leaf.isShown) holdLines(text.leaf, move, this.sameLines, part, measurer);
    }
  }

  private keepsPitch({ leaf, slot }: MovedText): boolean {
    const isLong = (leaf.text?.block.rows.length ?? 0) > MOST_LABEL_LINES;
    return slot !== undefined || (isLong && (leaf.isPlainText || this.sameLines.isPinned(leaf)));
  }
}

function lookOf(leaf: MeasuredShape, old: readonly OldText[], slot: Placeholder | undefined): string {
  const runs = runsOf(old.flatMap(({ paragraphs }) => paragraphs));
  return [
    leaf.element.name,
    slot !== undefined,
    commonest(runs, ({ size }) => size),
    commonest(runs, ({ style }) => style.latin),
  ].join();
}
