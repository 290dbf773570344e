// Writes a house style into masters and layouts, so that new slides follow it too.
import type { Element, ParagraphStyle, Part, ShapeStyle, Visitor } from '../../lib/index.js';
import { attributeOf, ensureChild, LIST_LEVELS, putChild } from '../shared/schema-order.js';
import { conform, hasLook } from './conform.js';
import { isSymbolFont } from './glyphs.js';
import type { HouseStyle, Look } from './house-style.js';
import { fontIn, isPlainBullet } from './shape-bullets.js';

/** In points, for a level that a master leaves out. */
const DEFAULT_HANG = 18;

export function templateHandlers(part: Part, house: HouseStyle): Visitor {
  const levelIn = (list: Element, level: number): Element => ensureChild(list, LIST_LEVELS[level] ?? '');

  function restyle(
    list: Element,
    style: ParagraphStyle,
    inherited: ParagraphStyle | undefined,
    base: Look = style,
  ): void {
    const { level, bullet } = style;
    const scheme = house.scheme(level);
    if (
      bullet.marker.name === 'a:buAutoNum' &&
      scheme !== undefined &&
      scheme !== attributeOf(bullet.marker, 'type')
    ) {
      putChild(levelIn(list, level), {
        name: 'a:buAutoNum',
        attributes: { ...bullet.marker.attributes, type: scheme },
      });
      part.count();
    } else if (isPlainBullet(base)) {
      const look = house.restyle(base, level, part);
      if (!hasLook(style, look) && conform(levelIn(list, level), look, inherited)) part.count();
    }
  }

  /** A layout's own character goes with the symbol font that it used to inherit. */
  function keepFont(list: Element, level: number, now: ShapeStyle, asRead: ShapeStyle): void {
    const before = asRead.level(level);
    if (!list.child(LIST_LEVELS[level] ?? '', 'a:buChar') || fontIn(before) === fontIn(now.level(level)))
      return;
    if (isSymbolFont(fontIn(before)) || isSymbolFont(fontIn(now.level(level))))
      putChild(levelIn(list, level), before.bullet.font);
  }

  return {
    'p:bodyStyle'(list) {
      const blank = part.inherited.listStyle(undefined);
      for (const style of part.inherited.listStyle(list)) {
        const { level } = style;
        // A level that is left out has no bullet, though nobody chose that.
        const filledIn = {
          bullet: { ...style.bullet, marker: { name: 'a:buChar', attributes: { char: '•' } } },
          marginLeft: DEFAULT_HANG * (2 * level + 1),
          indent: -DEFAULT_HANG,
        };
        restyle(list, style, blank[level], list.child(LIST_LEVELS[level] ?? '') ? style : filledIn);
      }
    },
    'p:sp'(shape) {
      const style = part.inherited.shape(shape);
      const list = style.textBody?.child('a:lstStyle');
      if (!list || !style.placeholder) return;
      for (const level of LIST_LEVELS.keys()) {
        if (house.changesFont) keepFont(list, level, style, part.inheritedAsRead.shape(shape));
        // A master's text styles come after its shapes, so what these inherit is not known yet.
        restyle(list, style.level(level), part.kind === 'masters' ? undefined : style.templateLevel(level));
      }
    },
  };
}
