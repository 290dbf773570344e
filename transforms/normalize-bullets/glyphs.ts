// In a symbol font a bullet's character is only a position, so font and character are read together.
import type { ParagraphStyle } from '../../lib/index.js';
import { specialClassOf } from '../shared/font-classes.js';
import { attributeOf } from '../shared/schema-order.js';

type Bulleted = Pick<ParagraphStyle, 'bullet'>;

/** Ticks, crosses, hands and faces, by position. */
const MEANINGFUL_POSITIONS: [font: RegExp, positions: string][] = [
  [/^wingdings$/i, '\xfb\xfc\xfd\xfeCDJKLMN'],
  [/^wingdings 2$/i, 'OPQRSTUVWX'],
  [/^webdings$/i, 'ar'],
  [/^symbol$/i, '\xd6\xb4+'],
];
const MEANINGFUL = /[✓✔✕✖✗✘☐☑☒√×+!?※]|(?![▪▫◻◼◽◾▶◀♦➡↔™®©])\p{Extended_Pictographic}/u;

/** The Unicode look-alikes of the usual decorative Wingdings. */
const WINGDINGS: Record<string, string> = {
  '§': '▪',
  Ø: '➢',
  v: '❖',
  q: '❑',
  n: '■',
  l: '●',
  u: '◆',
  o: '□',
  à: '→',
  è: '➔',
};

export const isSymbolFont = (font: string): boolean => specialClassOf(font) === 'symbol';

/** Symbol fonts map their positions to U+F020 and up as well. */
const positionOf = (character: string): string => String.fromCharCode(character.charCodeAt(0) & 0xff);

export function carriesMeaning(character: string, font: string): boolean {
  const positions = MEANINGFUL_POSITIONS.find(([name]) => name.test(font.trim()))?.[1];
  if (positions !== undefined && /^[\0-\xff\uf000-\uf0ff]$/.test(character)) {
    return positions.includes(positionOf(character));
  }
  // Without its font, a private position is most likely the Wingdings one.
  return MEANINGFUL.test(character) || /^[\uf0fb-\uf0fe]$/.test(character);
}

export const fontIn = ({ bullet }: Bulleted): string => attributeOf(bullet.font, 'typeface') ?? '';

/** A character bullet that says nothing but "this is an item". */
export function isPlainBullet(style: Bulleted): boolean {
  const { marker } = style.bullet;
  return marker.name === 'a:buChar' && !carriesMeaning(attributeOf(marker, 'char') ?? '', fontIn(style));
}

/** A character that looks like this bullet in an ordinary font. */
export function inTextFont(character: string, font: string): string {
  if (isSymbolFont(font) || /[\uf000-\uf0ff]/.test(character)) {
    return (/^wingdings$/i.test(font) ? WINGDINGS[positionOf(character)] : undefined) ?? '•';
  }
  return character === 'o' ? '◦' : character;
}
