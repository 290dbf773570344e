// In a symbol font a bullet's character is only a position, so font and character are read together.
import type { ParagraphStyle } from '../../lib/index.js';
import { memoized } from '../../lib/memoize.js';
import { attributeOf } from '../../lib/office/schema-order.js';
import { specialClassOf } from '../../lib/typography/fonts/classes.js';
import { isPosition, twinOf } from '../../lib/typography/fonts/symbol-twins.js';

type Bulleted = Pick<ParagraphStyle, 'bullet'>;

const EMPTY_BOXES = /[☐□❏❐❑❒]/;
const MARKS = /[✓✔✕✖✗✘☑☒⊗⦸√×+!?※]/;
/** Hands, faces and other emoji, but for the plain shapes that Unicode counts among them. */
const PICTOGRAPHS = /(?![▪▫◻◼◽◾▶◀♦➡↔™®©])\p{Extended_Pictographic}/u;
const PRIVATE_POSITION = /^[\uf000-\uf0ff]$/;

const isMeaningful = memoized((seen) => [EMPTY_BOXES, MARKS, PICTOGRAPHS].some((kind) => kind.test(seen)));

export const isSymbolFont = (font: string): boolean => specialClassOf(font) === 'symbol';

/** What a reader sees, in Unicode. Undefined for a position that is not known here. */
export function lookAlikeOf(character: string, font: string): string | undefined {
  const isPrivate = PRIVATE_POSITION.test(character);
  if (!isPrivate && !(isSymbolFont(font) && isPosition(character))) return character;
  // Symbol fonts map their positions to U+F020 and up as well. Without such a font, Wingdings is the likeliest.
  return twinOf(character, isSymbolFont(font) ? font : 'Wingdings');
}

export function carriesMeaning(character: string, font: string): boolean {
  return isMeaningful(lookAlikeOf(character, font) ?? character);
}

export const fontIn = ({ bullet }: Bulleted): string => attributeOf(bullet.font, 'typeface') ?? '';
export const characterIn = ({ bullet }: Bulleted): string => attributeOf(bullet.marker, 'char') ?? '';

export const hasMarker = ({ bullet }: Bulleted): boolean => bullet.marker.name !== 'a:buNone';

/** A character or a picture, as opposed to a number. */
export const hasBullet = ({ bullet }: Bulleted): boolean =>
  bullet.marker.name === 'a:buChar' || bullet.marker.name === 'a:buBlip';

/** A character bullet that says nothing but "this is an item". */
export function isPlainBullet(style: Bulleted): boolean {
  return style.bullet.marker.name === 'a:buChar' && !carriesMeaning(characterIn(style), fontIn(style));
}

export function isEmptyBox(style: Bulleted): boolean {
  return EMPTY_BOXES.test(lookAlikeOf(characterIn(style), fontIn(style)) ?? '');
}

/** A character that looks like this bullet in an ordinary font. */
export function inTextFont(character: string, font: string): string {
  const seen = lookAlikeOf(character, font);
  if (seen === character && isSymbolFont(font)) return '•';
  return seen === 'o' ? '◦' : (seen ?? '•');
}

/** How a report names a bullet. */
export const nameOfGlyph = (character: string, font: string): string =>
  lookAlikeOf(character, font) ?? character;
