// A list level that names no font shows its bullet in the font of the text.
import type { OfficeFile, Part, Visitor } from '../../lib/index.js';
import { ensureChild, setAttributes } from '../../lib/office/schema-order.js';
import { cascadeOf } from '../../lib/office/word/cascade.js';
import { BARE_FONT, WORD_FONTS } from '../../lib/office/word/fonts.js';
import { Level, numberingOf } from '../../lib/office/word/numbering.js';
import { isShapeBullet } from '../../lib/typography/fonts/classes.js';
import type { Renamer } from './renamer.js';

const [LATIN] = WORD_FONTS;

/** The font of Normal text, which may be a theme link. Undefined if no list has a shape for its bullet. */
export async function readListFont(file: OfficeFile): Promise<string | undefined> {
  const { levels } = await numberingOf(file);
  if (!levels.some(({ text }) => isShapeBullet(text))) return undefined;
  return (await cascadeOf(file)).font(undefined, undefined, LATIN) ?? BARE_FONT;
}

/** Names the old font on each level whose bullet is a shape, so that it goes on looking as it did. */
export function wordBulletHandlers(part: Part, renamer: Renamer, textFont: string): Visitor {
  const name = part.inheritedAsRead.font(textFont);
  return {
    'w:lvl'(level) {
      const { format, text, run } = new Level(level);
      if (format !== 'bullet' || run.latin !== undefined) return;
      if (name === '' || !renamer.sparesBullet(name, text)) return;
      const fonts = ensureChild(ensureChild(level, 'w:rPr'), 'w:rFonts');
      setAttributes(fonts, { 'w:ascii': name, 'w:hAnsi': name });
      part.count();
    },
  };
}
