// A bullet's character and its font are inherited apart, so a new font is checked where the two meet.
import type {
  Element,
  ElementData,
  Inheritance,
  ParagraphStyle,
  Part,
  ShapeStyle,
  Visitor,
} from '../../lib/index.js';
import { paragraphsOf } from '../../lib/office/drawing/shapes.js';
import { warnOfSymbol } from '../../lib/office/fonts/font-use.js';
import { attributeOf, ensureChild, LIST_LEVELS, putChild } from '../../lib/office/schema-order.js';
import { hasSmallBullet, specialClassOf } from '../../lib/typography/fonts/classes.js';
import { fontKey } from '../../lib/typography/fonts/names.js';
import { needsTwins, unicodeTwin } from '../../lib/typography/fonts/symbol-twins.js';
import { aroundShapes } from './around-shapes.js';
import type { Renamer } from './renamer.js';
import { BULLET_FONT } from './rules.js';

interface Bullet {
  /** A paragraph, or a list level. */
  readonly owner: Element;
  readonly character: string;
  /** Its own, or else that of its text. */
  readonly font: string;
  /** Those of its `a:buFont`. */
  readonly attributes: ElementData['attributes'];
}

function bulletOf(owner: Element, style: ParagraphStyle, textFont: string, inherited: Inheritance): Bullet[] {
  const character = attributeOf(style.bullet.marker, 'char');
  const font = inherited.font(attributeOf(style.bullet.font, 'typeface') ?? textFont);
  return character === undefined
    ? []
    : [{ owner, character, font, attributes: style.bullet.font.attributes }];
}

function levelBullets(
  list: Element | undefined,
  styleOf: (level: number) => ParagraphStyle | undefined,
  inherited: Inheritance,
): Bullet[] {
  return (list?.children() ?? []).flatMap((level) => {
    const style =
      (level.child('a:buChar') ?? level.child('a:buFont'))
        ? styleOf(LIST_LEVELS.indexOf(level.name))
        : undefined;
    return style ? bulletOf(level, style, style.run.latin, inherited) : [];
  });
}

function bulletsIn(shape: ShapeStyle, inherited: Inheritance): Bullet[] {
  const paragraphs = paragraphsOf(shape).flatMap((paragraph) => {
    const style = shape.paragraph(paragraph);
    const first = style.bullet.marker.name === 'a:buChar' ? paragraph.child('a:r') : undefined;
    return first ? bulletOf(paragraph, style, shape.run(style, first.child('a:rPr')).latin, inherited) : [];
  });
  return [
    ...levelBullets(shape.textBody?.child('a:lstStyle'), (level) => shape.level(level), inherited),
    ...paragraphs,
  ];
}

export const statesBullet = (shape: Element): boolean =>
  ['a:buChar', 'a:buFont', 'a:buFontTx'].some((name) => shape.descendants(name).length > 0);

/** These come before the handlers that rename, as they read the old names. `embedded` has the keys of embedded fonts. */
export function bulletHandlers(
  part: Part,
  renamer: Renamer,
  embedded: readonly string[],
  isChecked: (shape: Element) => boolean = () => true,
): Visitor {
  const { inherited, inheritedAsRead } = part;
  const { replacesSymbols } = renamer.rules;

  function settle(was: Bullet, now: Bullet): void {
    const put = (name: string, attributes: Bullet['attributes']): unknown =>
      putChild(now.owner.name === 'a:p' ? ensureChild(now.owner, 'a:pPr') : now.owner, {
        name,
        attributes,
      }) && part.count();
    if (replacesSymbols && specialClassOf(was.font) === 'symbol') {
      // A template has given it a new character for the new font already.
      if (needsTwins(was.font, now.font) && now.character !== was.character) return;
      const twin = needsTwins(was.font, now.font) ? unicodeTwin(was.character, was.font) : was.character;
      if (now.character !== (twin ?? was.character)) put('a:buChar', { char: twin ?? was.character });
      if (twin !== undefined) return;
      put('a:buFont', { typeface: was.font });
      warnOfSymbol(part, was.font);
      return;
    }
    // The template's character may have become a twin, which was not meant for this font.
    if (replacesSymbols && now.character !== was.character) put('a:buChar', { char: was.character });
    if (now.font !== was.font && renamer.sparesBullet(was.font, now.character)) {
      // An embedded font goes with the text that used it.
      const typeface = embedded.includes(fontKey(was.font)) ? BULLET_FONT : was.font;
      put('a:buFont', { ...was.attributes, typeface });
      renamer.noteSpared(part, typeface, 'bullet');
      return;
    }
    if (now.character !== '•' || !hasSmallBullet(now.font) || hasSmallBullet(was.font)) return;
    const verdict = renamer.judge({ name: was.font, slot: 'bullet' });
    const wasAskedFor = typeof verdict === 'object' && (verdict.slot ?? !verdict.isPattern);
    if (!wasAskedFor && renamer.judge({ name: BULLET_FONT, slot: 'bullet' }) === 'bullet') {
      put('a:buFont', { typeface: BULLET_FONT });
    }
  }

  /** What is put on a level reaches its paragraphs, so those are read afterwards. */
  function around(read: (inheritance: Inheritance) => Bullet[]): (() => void) | undefined {
    const before = new Map(read(inheritedAsRead).map((bullet) => [bullet.owner, bullet]));
    const settleAll = (areParagraphs: boolean): void => {
      for (const now of read(inherited)) {
        const was = before.get(now.owner);
        if (was && (now.owner.name === 'a:p') === areParagraphs) settle(was, now);
      }
    };
    const kinds = new Set([...before.keys()].map(({ name }) => name === 'a:p'));
    return () => kinds.forEach(settleAll);
  }

  let afterStyles: (() => void) | undefined;
  return {
    ...aroundShapes((shape) =>
      isChecked(shape)
        ? around((inheritance) => bulletsIn(inheritance.shape(shape), inheritance))
        : undefined,
    ),
    'p:txStyles'(styles) {
      const list = styles.child('p:bodyStyle');
      afterStyles = around((inheritance) => {
        const levels = inheritance.listStyle(list);
        return levelBullets(list, (level) => levels[level], inheritance);
      });
    },
    'p:bodyStyle': { end: () => afterStyles?.() },
  };
}
