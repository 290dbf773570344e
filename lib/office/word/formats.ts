// What Word's run and paragraph properties say about the room that text takes. Lengths are in points.
import type { Element } from '../../engine/xml/element.js';
import type { Indents } from '../../typography/lines/paragraph.js';
import { lengthOf, numberOf, TWIPS_PER_POINT } from '../values.js';
import { isOn, twipsIn, valueOf } from './elements.js';
import { BARE_FONT, fontIn, WORD_FONTS } from './fonts.js';

/** A font may be a theme link, as DrawingML writes it. */
export interface RunFormat {
  readonly style: string;
  readonly latin: string;
  readonly ea: string;
  readonly cs: string;
  readonly size: number;
  /** For scripts such as Arabic, Hebrew and Thai. */
  readonly complexSize: number;
  readonly bold: boolean;
  readonly italic: boolean;
  readonly caps: boolean;
  readonly smallCaps: boolean;
  readonly isHidden: boolean;
  readonly isRaised: boolean;
  readonly letterSpacing: number;
  /** How far the letters are stretched: 1 is not at all. */
  readonly stretch: number;
  /** The least size at which pairs are kerned; 0 for never. */
  readonly kerningFrom: number;
}

/** With the rule `auto`, the value is in lines. */
export interface LineSpacing {
  readonly rule: 'auto' | 'atLeast' | 'exact';
  readonly value: number;
}

export interface ParagraphFormat extends Omit<Indents, 'tabSize'> {
  readonly style: string;
  readonly lineSpacing: LineSpacing;
  readonly spaceBefore: number;
  readonly spaceAfter: number;
  readonly list: string;
  readonly level: number;
  readonly isHeading: boolean;
  readonly startsPage: boolean;
  /** Of the frame that it stands in; Infinity for one that follows its text. */
  readonly frameWidth: number | undefined;
}

/** What one element says. The rest is inherited. */
export type Stated<Format> = { -readonly [Key in keyof Format]?: Format[Key] };

/** The id by which a paragraph says that it is in no list. */
export const NO_LIST = '0';

export const BARE_RUN: RunFormat = {
  style: '',
  latin: BARE_FONT,
  ea: '',
  cs: '',
  size: 10,
  complexSize: 10,
  bold: false,
  italic: false,
  caps: false,
  smallCaps: false,
  isHidden: false,
  isRaised: false,
  letterSpacing: 0,
  stretch: 1,
  kerningFrom: 0,
};

export const BARE_PARAGRAPH: ParagraphFormat = {
  style: '',
  marginLeft: 0,
  marginRight: 0,
  indent: 0,
  tabs: [],
  lineSpacing: { rule: 'auto', value: 1 },
  spaceBefore: 0,
  spaceAfter: 0,
  list: NO_LIST,
  level: 0,
  isHeading: false,
  startsPage: false,
  frameWidth: undefined,
};

/** `w:line` counts in 240ths of a line. */
export const PARTS_OF_LINE = 240;
const BODY_TEXT_LEVEL = '9';
const TAB_ALIGNMENTS = new Map([
  ['center', 'ctr'],
  ['right', 'r'],
  ['end', 'r'],
  ['decimal', 'dec'],
  ['clear', 'clear'],
]);
const [ASCII, , EAST_ASIAN, COMPLEX] = WORD_FONTS;

const halfPoints = (element: Element): number | undefined => lengthOf(valueOf(element), 2);

type Readers<Format> = ReadonlyMap<string, (property: Element) => Stated<Format>>;

const RUN_READERS: Readers<RunFormat> = new Map(
  Object.entries<(property: Element) => Stated<RunFormat>>({
    'w:rStyle': (style) => ({ style: valueOf(style) }),
    'w:rFonts': ({ parent }) =>
      parent
        ? { latin: fontIn(parent, ASCII), ea: fontIn(parent, EAST_ASIAN), cs: fontIn(parent, COMPLEX) }
        : {},
    'w:sz': (size) => ({ size: halfPoints(size) || undefined }),
    'w:szCs': (size) => ({ complexSize: halfPoints(size) || undefined }),
    'w:b': (flag) => ({ bold: isOn(flag) }),
    'w:i': (flag) => ({ italic: isOn(flag) }),
    'w:caps': (flag) => ({ caps: isOn(flag) }),
    'w:smallCaps': (flag) => ({ smallCaps: isOn(flag) }),
    'w:vanish': (flag) => ({ isHidden: isOn(flag) }),
    'w:vertAlign': (align) => ({ isRaised: valueOf(align) !== 'baseline' }),
    'w:spacing': (spacing) => ({ letterSpacing: twipsIn(spacing, 'w:val') }),
    'w:w': (stretch) => ({ stretch: parseFloat(valueOf(stretch) ?? '') / 100 || undefined }),
    'w:kern': (kerning) => ({ kerningFrom: halfPoints(kerning) }),
  }),
);

const PARAGRAPH_READERS: Readers<ParagraphFormat> = new Map(
  Object.entries<(property: Element) => Stated<ParagraphFormat>>({
    'w:pStyle': (style) => ({ style: valueOf(style) }),
    'w:ind': indentsOf,
    'w:tabs': (tabs) => ({ tabs: tabsOf(tabs) }),
    'w:spacing': (spacing) => ({
      lineSpacing: lineSpacingOf(spacing),
      spaceBefore: twipsIn(spacing, 'w:before'),
      spaceAfter: twipsIn(spacing, 'w:after'),
    }),
    'w:numPr': (list) => ({
      list: valueOf(list.child('w:numId')),
      level: numberOf(valueOf(list.child('w:ilvl'))),
    }),
    'w:outlineLvl': (level) => ({ isHeading: valueOf(level) !== BODY_TEXT_LEVEL }),
    'w:pageBreakBefore': (flag) => ({ startsPage: isOn(flag) }),
    'w:framePr': (frame) => ({ frameWidth: twipsIn(frame, 'w:w') || Infinity }),
  }),
);

export const statedRun = (properties: Element | undefined): Stated<RunFormat> =>
  stated(properties, RUN_READERS);

export const statedParagraph = (properties: Element | undefined): Stated<ParagraphFormat> =>
  stated(properties, PARAGRAPH_READERS);

/** It has no key for what is not stated, so that it can be spread over what is inherited. */
function stated<Format>(properties: Element | undefined, readers: Readers<Format>): Stated<Format> {
  const format: Stated<Format> = {};
  for (const property of properties?.children() ?? []) {
    const read = readers.get(property.name)?.(property);
    for (const key in read) if (read[key] !== undefined && read[key] !== '') format[key] = read[key];
  }
  return format;
}

function indentsOf(indents: Element): Stated<ParagraphFormat> {
  const hanging = twipsIn(indents, 'w:hanging');
  return {
    marginLeft: twipsIn(indents, 'w:left') ?? twipsIn(indents, 'w:start'),
    marginRight: twipsIn(indents, 'w:right') ?? twipsIn(indents, 'w:end'),
    indent: hanging === undefined ? twipsIn(indents, 'w:firstLine') : -hanging,
  };
}

function tabsOf(tabs: Element): Indents['tabs'] {
  return tabs
    .children('w:tab')
    .filter((tab) => valueOf(tab) !== 'bar')
    .map((tab) => ({
      position: twipsIn(tab, 'w:pos') ?? 0,
      align: TAB_ALIGNMENTS.get(valueOf(tab) ?? '') ?? 'l',
    }));
}

function lineSpacingOf(spacing: Element): LineSpacing | undefined {
  const points = twipsIn(spacing, 'w:line');
  const rule = spacing.get('w:lineRule');
  if (points === undefined) return undefined;
  if (points < 0 || rule === 'exact') return { rule: 'exact', value: Math.abs(points) };
  if (rule === 'atLeast') return { rule, value: points };
  return { rule: 'auto', value: (points * TWIPS_PER_POINT) / PARTS_OF_LINE || 1 };
}

/** Tab stops add up, and a later one may clear an earlier. */
export function overrideParagraph(base: ParagraphFormat, own: Stated<ParagraphFormat>): ParagraphFormat {
  const { tabs } = own;
  if (!tabs) return { ...base, ...own };
  const inherited = base.tabs.filter(({ position }) => !tabs.some((tab) => tab.position === position));
  const all = [...inherited, ...tabs.filter(({ align }) => align !== 'clear')];
  return { ...base, ...own, tabs: all.sort((one, other) => one.position - other.position) };
}

/** The height of a line whose tallest font needs `natural`. */
export function pitchOf({ rule, value }: LineSpacing, natural: number): number {
  return rule === 'auto' ? natural * value : rule === 'exact' ? value : Math.max(value, natural);
}
