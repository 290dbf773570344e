// Moves free content as one picture, and sizes its text so that the new font keeps the old lines.
import type { Element, Part } from '../../../lib/index.js';
import { contains, grown, touches, type Bounds } from '../../../lib/office/drawing/geometry.js';
import type { TextMeasurer } from '../../../lib/office/drawing/layout/measure-text.js';
import {
  cutWordsIn,
  growRows,
  layOutCell,
  measureTable,
  sum,
  tableIn,
} from '../../../lib/office/drawing/layout/table-layout.js';
import { cutWordsOf } from '../../../lib/office/drawing/layout/text-block.js';
import type { Sizing } from '../../../lib/typography/lines/sizing.js';
import type { Item } from '../slide/items.js';
import { setText, type Leaf, type Reading } from '../slide/leaf.js';
import { moved, movedFrame, type Move } from '../slide/move.js';
import type { Slot } from '../template/layout.js';
import { holdText, scaledSize, spreadLines, writeSizes } from './hold-text.js';
import { moveItem } from './move-shapes.js';
import { commonest, noteText, runsOf, type OldText } from './old-text.js';
import { bind, unbind } from './placeholders.js';
import { inheritLook, linkFonts } from './runs.js';

/** A text, or the cells of a table. */
export interface MovedText {
  readonly leaf: Leaf;
  readonly old: readonly OldText[];
  /** For a body that shapes point into. */
  readonly slot: Slot | undefined;
  /** How much smaller its text is than its frame, for the new font. */
  factor: number;
}

const FACTORS = [1, 0.96, 0.92, 0.88, 0.84, 0.8, 0.76, 0.72, 0.68, 0.64];
/** With more shapes than this, a text keeps its width rather than look for room. */
const MOST_NEIGHBOURS = 300;
const GRAZE = 1;

const sizingAt = (factor: number): Sizing => ({
  sizeOf: (size) => scaledSize(size, factor),
  lineReduction: 0,
});

export class FreeContent {
  readonly texts: MovedText[] = [];
  readonly leaves: readonly Leaf[];
  private readonly inks: Map<Leaf, Bounds>;

  /** Make it before the slide is edited. */
  constructor(
    private readonly items: ReadonlyMap<Item, Slot | undefined>,
    { inherited }: Reading,
    readonly move: Move,
  ) {
    this.leaves = [...items.keys()].flatMap(({ leaves }) => leaves);
    this.inks = new Map(
      this.leaves.flatMap((leaf) => (leaf.ink && leaf.isShown ? [[leaf, moved(leaf.ink, move)]] : [])),
    );
    for (const [{ leaves }, slot] of items) {
      for (const leaf of leaves) {
        const holders =
          tableIn(leaf.element)?.descendants('a:tc') ?? (leaf.style.textBody ? [leaf.element] : []);
        const old = holders.map((holder) =>
          noteText(holder, holder === leaf.element ? leaf.style : inherited.shape(holder), inherited),
        );
        if (old.length > 0) this.texts.push({ leaf, old, slot, factor: 1 });
      }
    }
  }

  /** `room` is what the text may grow into. */
  write(part: Part, measurer: TextMeasurer, room: Bounds): void {
    const { move, texts } = this;
    for (const [item, slot] of this.items) {
      if (slot) for (const shape of item.shapes) bind(shape, slot);
      else for (const leaf of item.leaves) unbind(leaf, leaf.ownFrame);
      moveItem(item, move);
      if (!slot) linkFonts(item.element);
    }
    for (const { old, slot } of texts) {
      for (const text of old) {
        if (slot) inheritLook(text.paragraphs, part.inherited.shape(text.shape), false);
        holdText(text, part, move.scale);
      }
    }
    // Texts that had one size have one afterwards.
    const least = new Map<string, number>();
    for (const text of texts.filter(({ leaf }) => leaf.isShown)) {
      const table = tableIn(text.leaf.element);
      const fits = table
        ? this.tableTest(text.leaf, table, part, measurer)
        : this.textTest(text, part, measurer, room);
      least.set(keyOf(text), Math.min(least.get(keyOf(text)) ?? 1, FACTORS.find(fits) ?? 0.8));
    }
    for (const text of texts) {
      text.factor = least.get(keyOf(text)) ?? 1;
      for (const old of text.factor < 1 ? text.old : []) {
        writeSizes(old, move.scale * text.factor);
        if (keepsPitch(text)) spreadLines(old, part, text.factor);
      }
    }
  }

  private tableTest(
    leaf: Leaf,
    table: Element,
    { inherited }: Part,
    measurer: TextMeasurer,
  ): (factor: number) => boolean {
    const { cells, rowHeights } = measureTable(table, inherited, measurer);
    const { top = 0, bottom = Infinity } = this.inks.get(leaf) ?? {};
    return (factor) => {
      const blocks = cells.map((cell) => layOutCell(cell, sizingAt(factor)));
      return (
        sum(growRows(cells, blocks, rowHeights)) <= (bottom - top) * 1.01 &&
        cutWordsIn(blocks).length <= leaf.cutWords
      );
    };
  }

  private textTest(
    { leaf, slot }: MovedText,
    { inherited }: Part,
    measurer: TextMeasurer,
    room: Bounds,
  ): (factor: number) => boolean {
    const before = leaf.text;
    if (!before || before.lines.whole.area === 0 || leaf.style.box.warped) return () => true;
    const style = inherited.shape(leaf.element);
    const measured = measurer.measure(style);
    const frame = movedFrame(leaf.textFrame, this.move);
    const was = moved(before.lines.whole, this.move);
    const others =
      this.inks.size > MOST_NEIGHBOURS
        ? undefined
        : [...this.inks].flatMap(([other, ink]) =>
            other === leaf ? (leaf.outline ? [moved(leaf.outline, this.move)] : []) : [ink],
          );
    // Where something lies on its words, as a mark or an arrow does, the words must stay where they are.
    const isPinned =
      !others ||
      others.some(
        (ink) => touches(grown(was, slot ? 8 : -GRAZE), ink) && !contains(grown(ink, 2 * GRAZE), was),
      );
    const isSafe = (now: Bounds): boolean =>
      [grown(room, 2 * GRAZE), ...(others ?? [])].every((ink) =>
        contains(grown(ink, GRAZE), was)
          ? contains(grown(ink, GRAZE), now)
          : touches(ink, was) || !touches(ink, grown(now, GRAZE)),
      );
    return (factor) => {
      const { block, lines } = setText(measured, style.box, frame, sizingAt(factor));
      if (
        block.rows.length > before.block.rows.length ||
        cutWordsOf(block).length > cutWordsOf(before.block).length
      )
        return false;
      const isAsWide = block.width <= before.block.width * this.move.scale * 1.01 + 0.5;
      return isAsWide || (!isPinned && isSafe(lines.whole));
    };
  }
}

const keepsPitch = ({ leaf, slot }: MovedText): boolean =>
  slot !== undefined || (leaf.isPlainText && (leaf.text?.block.rows.length ?? 0) > 2);

function keyOf({ leaf, old, slot }: MovedText): string {
  const runs = runsOf(old.flatMap(({ paragraphs }) => paragraphs));
  return [
    leaf.element.name,
    slot !== undefined,
    commonest(runs, ({ size }) => size),
    commonest(runs, ({ style }) => style.latin),
  ].join();
}
