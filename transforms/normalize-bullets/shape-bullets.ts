import { finding } from '../../lib/findings/finding.js';
import type { Element, Part, ShapeStyle } from '../../lib/index.js';
import { aboutShape } from '../../lib/office/drawing/about-shape.js';
import { ensureChild, isSame, LIST_LEVELS, putChild } from '../../lib/office/schema-order.js';
import { isAnchored } from './anchors.js';
import { conform, hasLook } from './conform.js';
import { startOf } from './gaps.js';
import { fontIn, hasMarker, isPlainBullet, isSymbolFont } from './glyphs.js';
import { TEXT_FONT, withBullet, type HouseStyle, type Look } from './house-style.js';
import { ItemBullets, tallyLeft } from './item-bullets.js';
import { keepGlyphs } from './keep-glyphs.js';
import { inPlace, lineUp, type Entry } from './list-indents.js';
import { findNested, nest } from './nest-by-margins.js';
import { planNumbers, type PlannedItem } from './plan-numbers.js';
import { cutStart, firstRunProperties, readItems, type Item } from './read-items.js';
import { listColorOf, setLevel } from './set-level.js';
import { findUnmarked } from './unmarked-lists.js';

/** In points: how far a typed tab takes an item in a list that stays in its place. */
const TAB_STEP = 27;

const MOST_ROUNDS = 6;

/** Brings the bullets of one shape or table cell in line with the template. */
export class ShapeBullets {
  private readonly style: ShapeStyle;
  /** With the template as it was before the house style. */
  private asRead: ShapeStyle;
  private readonly bullets: ItemBullets;
  /** The paragraphs and list levels that were edited, and how many edits that took. */
  private readonly changed = new Set<Element>();
  private edits = 0;

  constructor(
    private readonly shape: Element,
    private readonly part: Part,
    private readonly house: HouseStyle,
  ) {
    this.style = part.inherited.shape(shape);
    this.asRead = house.isEmpty ? this.style : part.inheritedAsRead.shape(shape);
    this.bullets = new ItemBullets(shape, this.style, part, house);
  }

  normalize(addsBullets: boolean): void {
    if (this.house.changesFont) keepGlyphs(this.shape, this.part);
    // A new level or margin may show more: typed markers that now are neighbours, or an item under another.
    for (let round = 0, before = -1; round < MOST_ROUNDS && this.edits > before; round++) {
      before = this.edits;
      this.runRound(addsBullets, round === 0);
      this.asRead = this.style;
    }
    if (this.changed.size > 0) this.part.count(this.changed.size);
  }

  private note(edited: Element): void {
    this.changed.add(edited);
    this.edits++;
  }

  private runRound(addsBullets: boolean, isFirst: boolean): void {
    const { style, part } = this;
    const { items, isNestedByMargins } = this.readNested();
    if (!addsBullets && !items.some(({ style, looksTyped }) => looksTyped || hasMarker(style))) {
      this.clearListStyle(items.map(({ style }) => style.level));
      return;
    }
    const unmarked = addsBullets ? findUnmarked(items, style, part.inherited) : undefined;
    const entries = new Map<PlannedItem, Entry>();
    const others: PlannedItem[] = [];
    for (const item of this.plan(items, isFirst)) {
      const entry = this.entryFor(item, unmarked?.has(item.paragraph) ?? false);
      if (entry) entries.set(item, entry);
      else others.push(item);
    }
    const lookOf = this.place([...entries.values()], others, isNestedByMargins);

    const keptLevels = [...entries.values()].filter(({ look }) => !isPlainBullet(look));
    this.clearListStyle([...others, ...keptLevels].map(({ level }) => level));
    for (const item of others) this.renumber(item);
    for (const [item, entry] of entries) this.write(item, lookOf(entry));
    for (const item of [...others, ...entries.keys()]) this.cutMarker(item);
    if (isFirst) tallyLeft(others, this.house, part);
  }

  /** Levels come first, as they decide which typed markers belong to one list. */
  private readNested(): { items: Item[]; isNestedByMargins: boolean } {
    const items = readItems(this.style, this.part.inherited);
    const nested = findNested(items, this.asRead, this.house);
    if (nested.size === 0 || !nest(nested, items, this.style)) {
      return { items, isNestedByMargins: nested.size > 0 };
    }
    for (const { paragraph } of nested.keys()) this.note(paragraph);
    return { items: readItems(this.style, this.part.inherited), isNestedByMargins: false };
  }

  private plan(items: readonly Item[], warns: boolean): PlannedItem[] {
    // The template's own numbering may have been given the house scheme already.
    const markers = items.map(
      ({ paragraph, style }) =>
        (style.bullet.marker.name === 'a:buAutoNum' ? this.asRead.paragraph(paragraph) : style).bullet.marker,
    );
    const { planned, complete } = planNumbers(items, markers, this.house);
    if (!complete && warns) this.part.warn(finding('list-left/numbers'), aboutShape(this.shape));
    return planned;
  }

  /** Undefined for a paragraph that keeps its marker, or its lack of one. */
  private entryFor(item: PlannedItem, isAdded: boolean): Entry | undefined {
    const { paragraph, style, level, typed, numbering, text } = item;
    const isNew = numbering
      ? style.bullet.marker.name !== 'a:buAutoNum'
      : !hasMarker(style) && (isAdded || !!typed);
    if (!isNew && (numbering ?? !isPlainBullet(style))) return undefined;
    if (isAdded) this.part.tally('added', 'bullets');
    if (level !== style.level) setLevel(paragraph, level, this.style);
    const moved = level === style.level ? style : this.style.paragraph(paragraph);
    const { look, follows } = numbering
      ? this.bullets.number(item, numbering)
      : this.bullets.bullet(item, isAdded);
    const { size } = this.style.run(moved, firstRunProperties(paragraph));
    return {
      look,
      follows,
      level,
      size: Math.max(1, Math.round(size * this.style.box.fontScale)),
      text,
      blank: text.trim() === '',
      numbered: numbering !== undefined,
      before: isNew || level !== style.level ? undefined : this.lookBefore(item),
      start: startOf(style) + TAB_STEP * (isAdded && startOf(style) <= 0 ? level : level - style.level),
    };
  }

  /** The old bullet on today's margins, which a house style may have widened in the template. */
  private lookBefore({ paragraph, style }: Item): Look {
    return this.asRead === this.style ? style : withBullet(style, this.asRead.paragraph(paragraph).bullet);
  }

  private place(entries: Entry[], others: Item[], isNestedByMargins: boolean): (entry: Entry) => Look {
    if (isNestedByMargins || entries.length === 0) return inPlace;
    const hasIndent = this.house.indent !== undefined;
    if (!hasIndent && isAnchored(entries, others, this.style)) return inPlace;
    const looks = lineUp(entries, this.style);
    return (entry) => (hasIndent && !entry.numbered ? undefined : looks.get(entry)) ?? entry.look;
  }

  /** A pasted shape brings the list style of the deck that it came from. Levels that others rely on stay. */
  private clearListStyle(reliedOn: number[]): void {
    for (const properties of this.style.textBody?.child('a:lstStyle')?.children() ?? []) {
      const level = LIST_LEVELS.indexOf(properties.name);
      if (level < 0 || reliedOn.includes(level)) continue;
      const [template, own] = [this.style.templateLevel(level), this.style.level(level)];
      if (!this.bullets.mayFollow(template) || !isPlainBullet(own)) continue;
      const color = listColorOf(this.style, level) ? own.bullet.color : template.bullet.color;
      if (conform(properties, withBullet(template, { ...template.bullet, color }), template)) {
        this.note(properties);
      }
    }
  }

  private write(item: PlannedItem, look: Look): void {
    const { paragraph, level } = item;
    const inherited = this.style.level(level);
    if (!paragraph.child('a:pPr') && hasLook(inherited, look)) return;
    if (conform(ensureChild(paragraph, 'a:pPr'), look, inherited)) this.note(paragraph);
  }

  private renumber({ paragraph, style, numbering }: PlannedItem): void {
    if (!numbering) return;
    // A house font is chosen for its bullets; a number that inherits a symbol font shows pictures.
    const inheritsSymbols = this.house.changesFont && isSymbolFont(fontIn(style));
    const wanted = [
      ...(isSame(style.bullet.marker, numbering) ? [] : [numbering]),
      ...(inheritsSymbols ? [TEXT_FONT] : []),
    ];
    for (const data of wanted) if (putChild(ensureChild(paragraph, 'a:pPr'), data)) this.note(paragraph);
  }

  private cutMarker({ paragraph, typed }: Item): void {
    if (!typed) return;
    cutStart(paragraph, typed.length);
    this.part.tally('converted', typed.numbered ? 'numbers' : 'bullets');
    this.note(paragraph);
  }
}
