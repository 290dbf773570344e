// Which bullet or number a paragraph gets.
import type { BulletStyle, Element, ElementData, ParagraphStyle, Part, ShapeStyle } from '../../lib/index.js';
import { isSame } from '../../lib/office/schema-order.js';
import { characterIn, fontIn, hasBullet, isPlainBullet, nameOfGlyph } from './glyphs.js';
import { TEXT_FONT, withBullet, type HouseStyle, type Look } from './house-style.js';
import type { PlannedItem } from './plan-numbers.js';
import { firstRunProperties, type Item } from './read-items.js';
import { listColorOf, TEXT_COLORS } from './set-level.js';

const PLAIN_BULLET: BulletStyle = {
  marker: { name: 'a:buChar', attributes: { char: '•' } },
  font: TEXT_FONT,
  size: { name: 'a:buSzTx' },
  color: { name: 'a:buClrTx' },
};

/** A new bullet with the template's margins, and whether those are made for it. */
export interface Choice {
  readonly look: Look;
  readonly follows: boolean;
}

export class ItemBullets {
  constructor(
    private readonly shape: Element,
    private readonly style: ShapeStyle,
    private readonly part: Part,
    private readonly house: HouseStyle,
  ) {}

  /** A plain bullet must not become the template's picture or tick, which would say something else. */
  mayFollow(template: ParagraphStyle): boolean {
    return (
      this.style.placeholder !== undefined && (isPlainBullet(template) || this.house.hasGlyphOf(template))
    );
  }

  /** An item that had no marker at all takes whatever bullet the template has. */
  bullet(item: PlannedItem, isAdded: boolean): Choice {
    const { level, style } = item;
    const template = this.style.templateLevel(level);
    if (isAdded && this.style.placeholder && hasBullet(template) && !this.mayFollow(template)) {
      return { look: template, follows: true };
    }
    const follows = this.mayFollow(template);
    const base = follows ? template : withBullet(template, this.masterBullet(level));
    const look = this.house.restyle(base, level, this.part);
    // Text with a colour of its own may lie on a ground against which the template's bullet would vanish.
    const keepsColor =
      this.house.color === undefined &&
      this.hasOwnColor(item) &&
      (!follows || !isSame(style.bullet.color, this.style.templateLevel(style.level).bullet.color));
    return {
      look: keepsColor ? withBullet(look, { ...look.bullet, color: style.bullet.color }) : look,
      follows,
    };
  }

  number(item: PlannedItem, marker: ElementData): Choice {
    const template = this.style.templateLevel(item.level);
    const color = this.hasOwnColor(item) ? PLAIN_BULLET.color : template.bullet.color;
    return {
      look: withBullet(template, { ...PLAIN_BULLET, color, marker }),
      follows: this.style.placeholder !== undefined,
    };
  }

  private masterBullet(level: number): BulletStyle {
    const master = this.part.inherited.masterLevel(level);
    if (!master || !isPlainBullet(master)) return PLAIN_BULLET;
    // A size in points is meant for the master's text size.
    return master.bullet.size.name === 'a:buSzPts'
      ? { ...master.bullet, size: PLAIN_BULLET.size }
      : master.bullet;
  }

  private hasOwnColor({ paragraph, level }: PlannedItem): boolean {
    const isFilled = this.shape.name === 'a:tc' || this.shape.child('p:style') !== undefined;
    return (
      (isFilled && !this.style.placeholder) ||
      listColorOf(this.style, level) !== undefined ||
      TEXT_COLORS.some((fill) => firstRunProperties(paragraph)?.child(fill))
    );
  }
}

/** Reports the ticks and pictures that a house style does not reach. */
export function tallyLeft(kept: readonly Item[], house: HouseStyle, part: Part): void {
  if (!house.changesBullets) return;
  for (const { style, text } of kept) {
    if (!hasBullet(style) || text.trim() === '' || house.hasGlyphOf(style)) continue;
    const isPicture = style.bullet.marker.name === 'a:buBlip';
    part.tally('left', isPicture ? 'picture' : nameOfGlyph(characterIn(style), fontIn(style)));
  }
}
