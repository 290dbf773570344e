// A bullet character often takes its font from the template. When a house style changes that font,
// a Wingdings tick would turn into a letter, so the character is given the font that it had.
import type { Element, ElementData, OfficeFile, ParagraphStyle, Part } from '../../lib/index.js';
import { paragraphsOf } from '../../lib/office/drawing/shapes.js';
import { isSame, LIST_LEVELS, putChild } from '../../lib/office/schema-order.js';
import { isPosition } from '../../lib/typography/fonts/symbol-twins.js';
import { characterIn, fontIn, isSymbolFont } from './glyphs.js';

/** The font to write, if the style's character no longer has the one that showed it. */
function lostFont(now: ParagraphStyle, asRead: ParagraphStyle): ElementData | undefined {
  const [font, before] = [fontIn(now), fontIn(asRead)];
  const sameCharacter =
    now.bullet.marker.name === 'a:buChar' && isSame(now.bullet.marker, asRead.bullet.marker);
  // An earlier transform may have replaced the symbol font, and the character with its Unicode twin.
  if (isSymbolFont(before) && !isPosition(characterIn(now))) return undefined;
  return sameCharacter && font !== before && (isSymbolFont(before) || isSymbolFont(font))
    ? asRead.bullet.font
    : undefined;
}

/** For the characters that a shape states itself, in its list style and in its paragraphs. */
export function keepGlyphs(shape: Element, part: Part): void {
  const [now, asRead] = [part.inherited.shape(shape), part.inheritedAsRead.shape(shape)];
  function keep(properties: Element | undefined, font: () => ElementData | undefined): void {
    const lost = properties?.child('a:buChar') && font();
    if (properties && lost && putChild(properties, lost)) part.count();
  }
  for (const [level, name] of LIST_LEVELS.entries()) {
    keep(now.textBody?.child('a:lstStyle', name), () => lostFont(now.level(level), asRead.level(level)));
  }
  for (const paragraph of paragraphsOf(now)) {
    keep(paragraph.child('a:pPr'), () => lostFont(now.paragraph(paragraph), asRead.paragraph(paragraph)));
  }
}

/** Slides and layouts outside the scope inherit the change all the same. */
export function keepGlyphsOutOfScope(file: OfficeFile): void {
  const ofKinds = (...kinds: string[]) => file.parts.filter(({ kind = '' }) => kinds.includes(kind));
  if (!ofKinds('masters', 'layouts').some((part) => file.isSelected(part))) return;
  for (const left of ofKinds('slides', 'layouts').filter((part) => !file.isSelected(part))) {
    file.edit(left, (part) => ({ 'p:sp': (shape) => keepGlyphs(shape, part) }));
  }
}
