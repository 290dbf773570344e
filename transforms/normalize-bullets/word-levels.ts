// The levels of Word's list definitions, in numbering.xml.
import type { Element, ElementData } from '../../lib/index.js';
import { dropChild, ensureChild, putChild, setAttributes } from '../../lib/office/schema-order.js';
import { twips } from '../../lib/office/values.js';
import type { WordPalette } from '../../lib/office/word/colors.js';
import { Level } from '../../lib/office/word/numbering.js';
import { carriesMeaning, nameOfGlyph } from './glyphs.js';
import type { HouseStyle } from './house-style.js';
import { wordNumbering } from './schemes.js';
import type { Outline } from './word-outlines.js';

/** Word's own, in twips. */
const LEVEL_STEP = 720;
const HANG = 360;
/** An outline's numbers get longer with each level. */
const OUTLINE_HANG = 432;
const OUTLINE_HANG_STEP = 216;

export const valued = (name: string, value: string | number): ElementData => ({
  name,
  attributes: { 'w:val': value },
});

/** With no scheme, a bullet. */
export function newLevel(level: number, scheme: string | undefined, strict: boolean): ElementData {
  const { format, text } =
    scheme === undefined
      ? { format: 'bullet', text: level % 2 === 0 ? '•' : '–' }
      : wordNumbering(scheme, level);
  return levelData(level, { format, text, start: 1, left: LEVEL_STEP * (level + 1), hanging: HANG }, strict);
}

/** A level whose number holds those of all the levels above it. */
export function outlineLevel(level: number, { starts, periods }: Outline, strict: boolean): ElementData {
  const numbers = Array.from({ length: level + 1 }, (_, above) => `%${above + 1}`).join('.');
  const text = (periods[level] ?? periods.at(-1)) ? `${numbers}.` : numbers;
  const hanging = OUTLINE_HANG + OUTLINE_HANG_STEP * level;
  return levelData(
    level,
    { format: 'decimal', text, start: starts[level] ?? 1, left: HANG * level + hanging, hanging },
    strict,
  );
}

type LevelSpec = Record<'format' | 'text', string> & Record<'start' | 'left' | 'hanging', number>;

function levelData(
  level: number,
  { format, text, start, left, hanging }: LevelSpec,
  strict: boolean,
): ElementData {
  const side = strict ? 'start' : 'left';
  const indent = { name: 'w:ind', attributes: { [`w:${side}`]: left, 'w:hanging': hanging } };
  return {
    name: 'w:lvl',
    attributes: { 'w:ilvl': level },
    children: [
      valued('w:start', start),
      valued('w:numFmt', format),
      valued('w:lvlText', text),
      valued('w:lvlJc', side),
      { name: 'w:pPr', children: [indent] },
    ],
  };
}

/** What a level's new style depends on, of its document. */
export interface LevelContext {
  /** In points. Word has no bullet size relative to the text. */
  readonly bodySize: number;
  readonly palette: WordPalette;
  readonly strict: boolean;
}

/** The name of a level's bullet, if it is one that a house style leaves. */
export function keptBullet(level: Element, house: HouseStyle): string | undefined {
  const { format, text, font } = new Level(level);
  if (format !== 'bullet') return undefined;
  if (level.child('w:lvlPicBulletId')) return 'picture';
  const isHouseGlyph = house.hasGlyph(Number(level.get('w:ilvl')) || 0, text);
  return carriesMeaning(text, font) && !isHouseGlyph ? nameOfGlyph(text, font) : undefined;
}

/** Returns whether anything changed. */
export function restyleLevel(
  level: Element,
  house: HouseStyle,
  { bodySize, palette, strict }: LevelContext,
): boolean {
  const index = Number(level.get('w:ilvl')) || 0;
  const { format, text, font } = new Level(level);
  if (format !== 'bullet') return format !== 'none' && restyleNumber(level, index, text, house);

  if (text.trim() === '' || keptBullet(level, house) !== undefined) return false;
  const { size, color, indent } = house;
  const glyph = house.glyph(index, text, font);
  const changes: boolean[] = [];
  const setRunProperty = (name: string, attributes?: ElementData['attributes']): unknown =>
    changes.push(
      attributes
        ? putChild(ensureChild(level, 'w:rPr'), { name, attributes })
        : dropChild(level.child('w:rPr'), name),
    );

  if (glyph) {
    const { character, font: name } = glyph;
    changes.push(putChild(level, valued('w:lvlText', character)));
    setRunProperty('w:rFonts', name ? { 'w:ascii': name, 'w:hAnsi': name, 'w:hint': 'default' } : undefined);
  }
  if (size === 'text') setRunProperty('w:sz');
  else if (size) {
    setRunProperty('w:sz', {
      'w:val': Math.round(2 * ('share' in size ? size.share * bodySize : size.points)),
    });
  }
  if (color === 'text') setRunProperty('w:color');
  else if (color) setRunProperty('w:color', { 'w:val': palette(color), 'w:themeColor': color.word.theme });
  if (indent !== undefined) {
    const hang = twips(indent);
    const properties = ensureChild(level, 'w:pPr');
    const side = strict ? 'w:start' : 'w:left';
    // The old tab stop would catch the text before it reached the new indent.
    changes.push(
      putChild(properties, {
        name: 'w:ind',
        attributes: { [side]: hang * (index + 1), 'w:hanging': hang },
      }),
      dropChild(properties, 'w:tabs'),
    );
  }
  return changes.includes(true);
}

/** "1.2.3", "Article 4" and the numbers of headings say more than a scheme can, and stay. */
function restyleNumber(level: Element, index: number, text: string, house: HouseStyle): boolean {
  const scheme = house.scheme(index);
  const isHeading = /^(heading|.*berschrift|titre|kop)\d/i.test(level.child('w:pStyle')?.get('w:val') ?? '');
  const quotes = (other: Element): unknown =>
    other
      .child('w:lvlText')
      ?.get('w:val')
      ?.includes(`%${index + 1}`);
  const isQuoted = level.parent?.children('w:lvl').some((other) => other !== level && quotes(other));
  const isPlain = new RegExp(`^\\(?%${index + 1}[.)．-]?$`).test(text);
  if (scheme === undefined || isHeading || isQuoted || !isPlain) return false;
  const { format, text: pattern } = wordNumbering(scheme, index);
  const formatChanged = setAttributes(ensureChild(level, 'w:numFmt'), { 'w:val': format });
  return putChild(level, valued('w:lvlText', pattern)) || formatChanged;
}
