// Writes a house style into masters and layouts, so that new slides follow it too.
import type { Element, ParagraphStyle, Part, Visitor } from '../../lib/index.js';
import { ensureChild, LIST_LEVELS, putChild } from '../../lib/office/schema-order.js';
import { emu } from '../../lib/office/values.js';
import { conform, hasLook } from './conform.js';
import { jams, widened } from './gaps.js';
import { isEmptyBox, isPlainBullet } from './glyphs.js';
import type { HouseStyle } from './house-style.js';
import { keepGlyphs } from './keep-glyphs.js';

/** In points. */
const LEVEL_STEP = 36;

export function templateHandlers(part: Part, house: HouseStyle): Visitor {
  const levelIn = (list: Element, level: number): Element => ensureChild(list, LIST_LEVELS[level] ?? '');

  /** Some themes give all body text a hollow square. Only a layout that departs from its master means a checklist. */
  function isThemeBox(style: ParagraphStyle): boolean {
    if (!house.changesFont || !isEmptyBox(style)) return false;
    const master = part.kind === 'layouts' ? part.inheritedAsRead.masterLevel(style.level) : style;
    return master !== undefined && isEmptyBox(master);
  }

  function restyle(list: Element, style: ParagraphStyle, inherited: ParagraphStyle | undefined): void {
    const { level, bullet } = style;
    const scheme = house.scheme(level);
    const { name, attributes } = bullet.marker;
    if (name === 'a:buAutoNum' && scheme !== undefined && scheme !== attributes?.type) {
      putChild(levelIn(list, level), { name, attributes: { ...attributes, type: scheme } });
      part.count();
    } else if (isPlainBullet(style) || isThemeBox(style)) {
      const restyled = house.restyle(style, level, part);
      const size = Math.round(style.run.size);
      const look =
        house.indent === undefined && jams(restyled, style, size) ? widened(restyled, size) : restyled;
      if (!hasLook(style, look) && conform(levelIn(list, level), look, inherited)) part.count();
    }
  }

  return {
    'p:bodyStyle'(list) {
      continueLevels(list, part, (style) => isPlainBullet(style) || isThemeBox(style));
      const blank = part.inherited.listStyle(undefined);
      for (const style of part.inherited.listStyle(list)) restyle(list, style, blank[style.level]);
    },
    'p:sp'(shape) {
      const style = part.inherited.shape(shape);
      const list = style.textBody?.child('a:lstStyle');
      if (!list || !style.placeholder) return;
      if (house.changesFont) keepGlyphs(shape, part);
      for (const level of LIST_LEVELS.keys()) {
        // A master's text styles come after its shapes, so what these inherit is not known yet.
        restyle(list, style.level(level), part.kind === 'masters' ? undefined : style.templateLevel(level));
      }
    },
  };
}

/** A master may stop at the fifth level. Where its last one has a bullet, the missing ones go on like it. */
function continueLevels(list: Element, part: Part, isRestyled: (style: ParagraphStyle) => boolean): void {
  for (const [level, name] of LIST_LEVELS.entries()) {
    const above = list.child(name) ? undefined : list.child(LIST_LEVELS[level - 1] ?? '');
    const style = above && part.inherited.listStyle(list)[level - 1];
    if (!style || !isRestyled(style)) continue;
    const { attributes, children = [] } = above.toJSON();
    const marL = emu(style.marginLeft + LEVEL_STEP);
    putChild(list, { name, attributes: { ...attributes, marL }, children });
    part.count();
  }
}
