import type { Element, ElementData, ParagraphStyle, Part, ShapeStyle } from '../../lib/index.js';
import { ensureChild, isSame, LIST_LEVELS, putChild } from '../shared/schema-order.js';
import { aboutShape } from '../shared/about-shape.js';
import { conform, hasLook } from './conform.js';
import { fontIn, isPlainBullet, isSymbolFont } from './glyphs.js';
import { TEXT_FONT, type HouseStyle, type Look } from './house-style.js';
import { keepGlyphs } from './keep-glyphs.js';
import { planNumbers, type PlannedItem } from './plan-numbers.js';
import { firstRun, firstRunProperties, readItems } from './read-items.js';

/** PowerPoint's own hanging indent for 18 pt text is this many times the size. */
const HANG = 1.25;
const NUMBER_HANG = 1.5;
const PLAIN_BULLET = {
  marker: { name: 'a:buChar', attributes: { char: '•' } },
  font: TEXT_FONT,
  size: { name: 'a:buSzTx' },
  color: { name: 'a:buClrTx' },
};
const TEXT_COLORS = ['a:solidFill', 'a:gradFill'];

/** Brings the bullets of one shape or table cell in line with the template. */
export class ShapeBullets {
  private readonly style: ShapeStyle;
  private items: readonly PlannedItem[] = [];
  private largestSize: number | undefined;

  constructor(
    private readonly shape: Element,
    private readonly part: Part,
    private readonly house: HouseStyle,
  ) {
    this.style = part.inherited.shape(shape);
  }

  normalize(): void {
    if (this.house.changesFont) keepGlyphs(this.shape, this.part);
    const items = readItems(this.style, this.part.inherited);
    // The template's own numbering may have been given the house scheme already.
    const asRead =
      this.house.scheme(0) === undefined ? undefined : this.part.inheritedAsRead.shape(this.shape);
    const markers = items.map(({ paragraph, style }) => {
      const read = style.bullet.marker.name === 'a:buAutoNum' ? asRead?.paragraph(paragraph) : undefined;
      return (read ?? style).bullet.marker;
    });
    const { planned, complete } = planNumbers(items, markers, this.house);
    this.items = planned;
    if (!complete) {
      this.part.warn(
        'list-left',
        'a list is left as it is, as changing it would change its numbers',
        aboutShape(this.shape),
      );
    }
    this.clearListStyle(planned.filter(({ style }) => !isPlainBullet(style)).map(({ level }) => level));
    for (const item of planned) {
      const { paragraph, typed } = item;
      if (typed) {
        this.part.tally('converted', typed.numbered ? 'numbers' : 'bullets');
        cutStart(paragraph, typed.length);
      }
      if (this.restyleItem(item) || typed) this.part.count();
    }
  }

  /** A pasted shape brings the list style of the deck that it came from. Levels that others rely on stay. */
  private clearListStyle(reliedOn: number[]): void {
    const list = this.style.textBody?.child('a:lstStyle');
    if (!list || !this.style.placeholder) return;
    for (const properties of list.children()) {
      const level = LIST_LEVELS.indexOf(properties.name);
      if (level < 0 || reliedOn.includes(level)) continue;
      const [template, own] = [this.style.templateLevel(level), this.style.level(level)];
      if (!givesBullet(template) || !isPlainBullet(own)) continue;
      const hasOwnColor = TEXT_COLORS.some((fill) => properties.child('a:defRPr', fill));
      const look = hasOwnColor
        ? { ...template, bullet: { ...template.bullet, color: own.bullet.color } }
        : template;
      if (conform(properties, look, template)) this.part.count();
    }
  }

  private restyleItem(item: PlannedItem): boolean {
    const { paragraph, style, typed, level, numbering } = item;
    const wasNumbered = style.bullet.marker.name === 'a:buAutoNum';
    const hadNone = style.bullet.marker.name === 'a:buNone';
    if (numbering && wasNumbered) return this.restyleNumber(item, numbering);
    if (!numbering && !isPlainBullet(style) && !(typed && hadNone)) return false;

    const inherited = this.style.level(level);
    const look = numbering ? this.numberLook(item, numbering) : this.bulletLook(item);
    if (!paragraph.child('a:pPr') && level === 0 && hasLook(inherited, look)) return false;
    const properties = ensureChild(paragraph, 'a:pPr');
    if (level !== style.level) properties.set('lvl', level);
    return conform(properties, look, inherited);
  }

  private bulletLook(item: PlannedItem): Look {
    const { level, style } = item;
    const template = this.style.templateLevel(level);
    const follows = this.style.placeholder !== undefined && givesBullet(template);
    const base = follows ? template : { ...this.hanging(item, HANG), bullet: this.freeBullet(level) };
    const look = this.house.restyle(base, level, this.part);
    // Text with a colour of its own may lie on a ground against which the template's bullet would vanish.
    const keepsColor =
      this.hasOwnColor(item) &&
      (!follows || !isSame(style.bullet.color, this.style.templateLevel(style.level).bullet.color));
    return keepsColor && this.house.color === undefined
      ? { ...look, bullet: { ...look.bullet, color: style.bullet.color } }
      : look;
  }

  private freeBullet(level: number): Look['bullet'] {
    const master = this.part.inherited.masterLevel(level);
    if (!master || !isPlainBullet(master)) return PLAIN_BULLET;
    // A size in points is meant for the master's text size.
    return master.bullet.size.name === 'a:buSzPts'
      ? { ...master.bullet, size: PLAIN_BULLET.size }
      : master.bullet;
  }

  private hasOwnColor({ paragraph, level }: PlannedItem): boolean {
    const { shape } = this;
    const defaults = this.style.textBody?.child('a:lstStyle', LIST_LEVELS[level] ?? '', 'a:defRPr');
    const isFilled = shape.name === 'a:tc' || shape.child('p:style') !== undefined;
    return (
      (isFilled && !this.style.placeholder) ||
      TEXT_COLORS.some((fill) => firstRunProperties(paragraph)?.child(fill) ?? defaults?.child(fill))
    );
  }

  private hanging(item: PlannedItem, hang: number): Omit<Look, 'bullet'> {
    const { style, level, typed } = item;
    const size = this.sizeOf(item);
    // Baking shrinks text and leaves indents, as PowerPoint does. Such an indent still fits its former size.
    const formerSize = -style.indent / hang;
    const isFixed = this.style.textBody?.child('a:bodyPr', 'a:noAutofit') !== undefined;
    if (
      !typed &&
      isFixed &&
      Math.abs(formerSize - Math.round(formerSize)) < 0.001 &&
      formerSize > size + 0.5
    ) {
      return style;
    }
    // One step for all levels, or small text would start to the left of the large text that it belongs to.
    this.largestSize ??= this.items.reduce(
      (most, each) => ((each.typed ?? isPlainBullet(each.style)) ? Math.max(most, this.sizeOf(each)) : most),
      0,
    );
    return { marginLeft: HANG * this.largestSize * level + hang * size, indent: -hang * size };
  }

  private sizeOf({ paragraph, style, level }: PlannedItem): number {
    return Math.round(
      firstRun(paragraph, level === style.level ? style : this.style.level(level), this.style).size,
    );
  }

  private numberLook(item: PlannedItem, marker: ElementData): Look {
    const template = this.style.templateLevel(item.level);
    const own = this.hanging(item, NUMBER_HANG);
    // The number starts where the template's bullet would, and gets the room that it needs.
    const start =
      this.style.placeholder && givesBullet(template)
        ? template.marginLeft + template.indent
        : own.marginLeft + own.indent;
    const width = Math.max(-own.indent, this.style.placeholder ? -template.indent : 0);
    const color = this.hasOwnColor(item) ? PLAIN_BULLET.color : template.bullet.color;
    return {
      bullet: { ...PLAIN_BULLET, color, marker },
      marginLeft: Math.max(0, start) + width,
      indent: -width,
    };
  }

  private restyleNumber({ paragraph, style }: PlannedItem, numbering: ElementData): boolean {
    const renumbered =
      !isSame(style.bullet.marker, numbering) && putChild(ensureChild(paragraph, 'a:pPr'), numbering);
    // A house font is chosen for its bullets; a number that inherits a symbol font shows pictures.
    const inheritsSymbols = this.house.changesFont && isSymbolFont(fontIn(style));
    return (inheritsSymbols && putChild(ensureChild(paragraph, 'a:pPr'), TEXT_FONT)) || renumbered;
  }
}

function givesBullet({ bullet }: ParagraphStyle): boolean {
  return bullet.marker.name === 'a:buChar' || bullet.marker.name === 'a:buBlip';
}

/** The marker may be spread over several runs. */
function cutStart(paragraph: Element, length: number): void {
  let left = length;
  for (const run of paragraph.children('a:r')) {
    const text = run.child('a:t');
    if (left <= 0 || !text) continue;
    const kept = text.text.slice(left);
    left -= text.text.length;
    if (kept === '') run.remove();
    else text.text = kept;
  }
}
