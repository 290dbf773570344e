// Rewrites one slide, which is held whole, as its plan says.
import type { Colors, Element, Part } from '../../../lib/index.js';
import { fillOf, over } from '../../../lib/office/color/fill.js';
import { frameAt, type Bounds } from '../../../lib/office/drawing/geometry.js';
import { TextMeasurer } from '../../../lib/office/drawing/layout/measure-text.js';
import { readingOf, type Reading } from '../../../lib/office/slide/measured-shape.js';
import { addMarkings } from '../markings/carry.js';
import type { Placement, SlidePlan } from '../plan/slide-plan.js';
import { addNumber } from '../slide/drawn-number.js';
import type { Item } from '../slide/items.js';
import { moved, moveInto, type Move } from '../slide/move.js';
import { preparedItems } from '../slide/prepare.js';
import type { WordMark } from '../slide/word-marks.js';
import { dropOldTemplate } from './drop-old.js';
import { fitBodies, fitTitle, LEAST_CHOSEN_SCALE, type Body, type Scales } from './fit-text.js';
import { flowHeading, joinBrokenLines, trimHeading } from './flow-heading.js';
import { flowBody, trimBody } from './flow-text.js';
import { followWords, wordMarksOn } from './follow-words.js';
import { writeFootnote } from './footnote.js';
import { FreeContent } from './free-content.js';
import { groundOver, newColorsOf, oldGroundOf, prepareRecoloring } from './grounds.js';
import { prepareHiddenFonts, type KeepFonts } from './hidden-fonts.js';
import { prepareLetterCheck } from './missing-letters.js';
import { stretchTo } from './move-shapes.js';
import { noteText, oldShareOf, type OldText } from './old-text.js';
import { ParagraphTargets } from './paragraph-targets.js';
import { bind, inheritBox, retype } from './placeholders.js';
import { inheritLook } from './runs.js';
import type { SlideSetting } from './setting.js';
import { keepReadable } from './text-colors.js';

/** A body may have this share of its title's size, or the share that the template gives it. */
const BODY_TO_TITLE = 0.85;

export class SlideWriter {
  private readonly plan: SlidePlan;
  private readonly reading: Reading;
  private readonly measurer: TextMeasurer;
  private readonly colors: { old: Colors; now: Colors };
  private readonly oldGround: string;
  private readonly items: readonly Item[];
  private readonly paragraphTargets: ParagraphTargets;
  private readonly wordMarks: readonly WordMark[];
  private readonly keepHiddenFonts: KeepFonts;

  constructor(
    private readonly root: Element,
    private readonly part: Part,
    private readonly setting: SlideSetting,
  ) {
    const { plan, slide, fonts } = setting;
    this.plan = plan;
    part.inherited.follow(root);
    this.reading = readingOf(part.inheritedAsRead, fonts);
    this.measurer = new TextMeasurer(fonts, part.inherited);
    this.colors = { old: part.inheritedAsRead.colors, now: newColorsOf(part, plan) };
    addMarkings(root, setting.markings);
    if (plan.drawnNumber) addNumber(root, plan.drawnNumber, part.inherited.slideNumber);
    this.items = preparedItems(root, part, this.reading, slide, plan.background === 'lifted');
    this.paragraphTargets = new ParagraphTargets(root, this.items);
    this.wordMarks = wordMarksOn(this.items, plan);
    this.keepHiddenFonts = prepareHiddenFonts(this.wordMarks, part, this.newReading, setting.areFontsChosen);
    const backdrops = this.itemsThat(
      (placement) => placement?.as === 'dropped' && placement.reason === 'background',
    );
    this.oldGround = groundOver(
      oldGroundOf(root.child('p:cSld', 'p:bg'), this.colors.old),
      backdrops,
      this.colors.old,
    );
  }

  write(): void {
    const { plan, part, items, root } = this;
    const checkLetters = prepareLetterCheck(items, this.reading);
    this.writeFree(
      this.itemsThat((placement) => !placement || placement.as === 'held'),
      plan.move,
      plan.room,
    );
    for (const move of new Set(
      [...plan.placements.values()].flatMap((placement) =>
        placement.as === 'furniture' ? placement.move : [],
      ),
    )) {
      const pieces = this.itemsThat((placement) => placement?.as === 'furniture' && placement.move === move);
      this.writeFree(pieces, move, plan.layout.slide);
    }
    const bodies: Body[] = [];
    for (const item of items) {
      const placement = plan.placements.get(item.index);
      if (placement?.as === 'parked') this.park(item, placement);
      else if (placement?.as === 'trim') stretchTo(item.element, placement.bounds);
      else if (placement?.as === 'title' || placement?.as === 'footer') this.writeHeading(item, placement);
      else if (placement?.as === 'footnote') this.writeFootnote(item, placement.bounds);
      else if (placement?.as === 'body') bodies.push(...this.writeBody(item, placement));
    }
    fitBodies(bodies, part, this.measurer, this.scalesFor(bodies));
    const flowed = this.itemsThat((placement) => (placement?.as ?? 'held') !== 'held').flatMap(
      ({ leaves }) => leaves,
    );
    followWords(this.wordMarks, flowed, root, this.newReading);
    this.paragraphTargets.renumber();
    checkLetters(part, this.measurer);
    dropOldTemplate(root, items, this.setting);
    for (const found of plan.warnings) part.warn(found);
    part.count();
  }

  private get newReading(): Reading {
    return { inherited: this.part.inherited, measurer: this.measurer };
  }

  private itemsThat(isWanted: (placement: Placement | undefined) => boolean): Item[] {
    return this.items.filter(({ index }) => isWanted(this.plan.placements.get(index)));
  }

  private writeFree(items: readonly Item[], move: Move, room: Bounds): void {
    const { plan, part } = this;
    const slots = items.map((item) => {
      const placement = plan.placements.get(item.index);
      return [item, placement?.as === 'held' ? placement.slot : undefined] as const;
    });
    const free = new FreeContent(new Map(slots), this.reading, move);
    const keepColors = prepareRecoloring(free, this.colors, (area) => ({
      old: this.oldGround,
      now: plan.layout.artwork.colorAt(moved(area, move)),
    }));
    free.write(part, this.measurer, room, this.keepHiddenFonts);
    keepColors();
  }

  private park(item: Item, { move, slot }: Extract<Placement, { as: 'parked' }>): void {
    new FreeContent(new Map([[item, slot]]), this.reading, move).write(this.part, this.measurer, item.bounds);
  }

  private oldTextsOf({ leaves }: Item): OldText[] {
    return leaves.map(({ element, style }) => noteText(element, style, this.reading.inherited));
  }

  private writeHeading(
    item: Item,
    { as, slot, words }: Extract<Placement, { as: 'title' | 'footer' }>,
  ): void {
    const { part, plan } = this;
    if (words) retype(item.element, words.now);
    for (const [index, old] of this.oldTextsOf(item).entries()) {
      const { shape } = old;
      bind(shape, slot);
      inheritBox(shape);
      // An older viewer shows a picture of an equation in place of its text.
      if (index > 0 && fillOf(shape, this.colors.now) === 'picture') {
        stretchTo(shape, moved(item.bounds, moveInto(item.bounds, slot.bounds, Infinity, 0)));
        continue;
      }
      const paragraphs = joinBrokenLines(trimHeading(old.paragraphs, this.paragraphTargets.has));
      inheritLook(paragraphs, part.inherited.shape(shape), true);
      flowHeading(paragraphs, part.inherited.shape(shape));
      this.keepHiddenFonts(shape);
      const bands = this.itemsThat(
        (placement) => placement?.as === 'trim' && placement.bounds === slot.bounds,
      );
      this.keepReadable({ ...old, paragraphs }, slot.bounds, bands);
      if (as === 'title') fitTitle(shape, slot, plan, part, this.measurer);
      else fitBodies([{ shape, slot, bounds: slot.bounds, spare: [], oldShare: 1 }], part, this.measurer);
    }
  }

  private writeBody(
    item: Item,
    { slot, bounds, spare, appended }: Extract<Placement, { as: 'body' }>,
  ): Body[] {
    const { part, plan } = this;
    const [first, ...others] = [item, ...appended.map((index) => this.items[index] as Item)].flatMap((each) =>
      this.oldTextsOf(each),
    );
    if (!first) return [];
    const { shape } = first;
    const isCaption = plan.kind === 'cover' || plan.kind === 'section';
    shape
      .child('p:txBody')
      ?.append(...others.flatMap((other) => other.paragraphs.map(({ element }) => element)));
    const all = [first, ...others].flatMap((text) => text.paragraphs);
    const paragraphs = (isCaption ? trimHeading : trimBody)(all, this.paragraphTargets.has);
    bind(shape, slot);
    inheritBox(shape);
    inheritLook(paragraphs, part.inherited.shape(shape), false);
    (isCaption ? flowHeading : flowBody)(paragraphs, part.inherited.shape(shape));
    this.keepHiddenFonts(shape);
    // Each box is judged by itself, as it may have had a ground of its own.
    for (const text of [first, ...others]) {
      const own = paragraphs.filter(({ element }) =>
        text.paragraphs.some((each) => each.element === element),
      );
      this.keepReadable({ ...text, shape, paragraphs: own }, bounds);
    }
    const style = part.inherited.shape(shape);
    const scale = plan.layout.slide.bottom / this.setting.slide.bottom;
    return [{ shape, slot, bounds, spare, oldShare: scale * oldShareOf(paragraphs, style) }];
  }

  /** Where the title had to shrink, the text must not outgrow it. */
  private scalesFor(bodies: readonly Body[]): Scales {
    const { titleSize, layout } = this.plan;
    const { minFontSize } = this.setting;
    const sizes = (minFontSize > 0 ? bodies : [])
      .flatMap(({ shape }) => this.measurer.measure(this.part.inherited.shape(shape)).paragraphs)
      .flatMap(({ runs }) => runs.map(({ size }) => size));
    const least = Math.min(1, minFontSize / Math.min(...sizes));
    const size = bodies[0]?.slot.style.run.size;
    if (!size || !layout.title || titleSize === 0) return { least, most: 1 };
    const share = Math.max(BODY_TO_TITLE, size / layout.title.style.run.size);
    return { least, most: Math.max(LEAST_CHOSEN_SCALE, (share * titleSize) / size) };
  }

  private writeFootnote(item: Item, bounds: Bounds): void {
    for (const [index, old] of this.oldTextsOf(item).entries()) {
      const leaf = item.leaves[index];
      if (leaf) {
        writeFootnote(leaf, old, frameAt(bounds), this.part, this.measurer, this.paragraphTargets.has);
      }
      this.keepHiddenFonts(old.shape);
      this.keepReadable(old, bounds);
    }
  }

  /** `bands` lie behind the text, before and after. */
  private keepReadable(text: OldText, area: Bounds, bands: readonly Item[] = []): void {
    const { old, now } = this.colors;
    const ground = groundOver(this.plan.layout.artwork.colorAt(area), bands, now);
    keepReadable(
      text,
      { old: groundOver(this.oldGround, bands, old), now: over(ground, fillOf(text.shape, now)) },
      now,
    );
  }
}
